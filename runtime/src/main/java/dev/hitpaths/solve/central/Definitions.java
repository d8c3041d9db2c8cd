package dev.hitpaths.solve.central;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Derivation;
import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.List;

/** A presentation with more generators, each a name for a word in the given ones. */
final class Definitions implements Isomorphism, Isomorphism.Justification {
  private final Presentation outer;
  private final Presentation inner;
  private final List<int[]> words;

  Definitions(Presentation outer, List<int[]> words) {
    this.outer = outer;
    this.words = words;
    List<int[]> relators = new ArrayList<>(outer.relators());
    int generators = outer.generators();
    for (int[] word : words) {
      relators.add(Words.product(word, new int[] {Words.inverse(Words.letter(generators++))}));
    }
    inner = new Presentation(generators, relators);
  }

  @Override
  public Presentation outer() {
    return outer;
  }

  @Override
  public Presentation inner() {
    return inner;
  }

  @Override
  public Term forth(int outerGenerator) {
    return Term.word(Words.letter(outerGenerator));
  }

  @Override
  public Term back(int innerGenerator) {
    int added = innerGenerator - outer.generators();
    return added < 0 ? forth(innerGenerator) : Term.word(words.get(added));
  }

  @Override
  public Justification justification() {
    return this;
  }

  @Override
  public Derivation relator(int innerRelator, Budget budget) {
    return innerRelator < outer.relators().size()
        ? Derivation.relator(innerRelator)
        : Derivation.TRIVIAL;
  }

  @Override
  public Derivation roundTrip(int outerGenerator, Budget budget) {
    return Derivation.TRIVIAL;
  }
}
