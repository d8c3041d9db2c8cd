package dev.hitpaths.solve.automatic;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Derivation;
import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A presentation with more generators, each with a relator that defines it. These come last. */
final class Extension implements Isomorphism, Isomorphism.Justification {
  private final Presentation outer;
  private final Presentation inner;
  private final List<Term> meanings;

  /** With no generator added yet. */
  Extension(Presentation presentation) {
    this(
        presentation,
        presentation,
        IntStream.range(0, presentation.generators())
            .mapToObj(generator -> Term.word(Words.letter(generator)))
            .toList());
  }

  private Extension(Presentation outer, Presentation inner, List<Term> meanings) {
    this.outer = outer;
    this.inner = inner;
    this.meanings = meanings;
  }

  /** Adds a generator for a word in the generators so far. */
  Extension with(int[] word) {
    List<int[]> relators = new ArrayList<>(inner.relators());
    relators.add(Words.product(word, new int[] {Words.inverse(inner.letters())}));
    List<Term> longer = new ArrayList<>(meanings);
    longer.add(Term.word(Term.word(word).substitute(meanings::get).flatten()));
    return new Extension(outer, new Presentation(longer.size(), relators), longer);
  }

  /** Whether both add the same definitions. */
  boolean isLike(Extension other) {
    return Arrays.deepEquals(inner.relators().toArray(), other.inner.relators().toArray());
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
    return meanings.get(outerGenerator);
  }

  @Override
  public Term back(int innerGenerator) {
    return meanings.get(innerGenerator);
  }

  @Override
  public Justification justification() {
    return this;
  }

  @Override
  public Derivation relator(int innerRelator, Budget budget) {
    boolean given = innerRelator < outer.relators().size();
    return given ? Derivation.relator(innerRelator) : Derivation.TRIVIAL;
  }

  @Override
  public Derivation roundTrip(int outerGenerator, Budget budget) {
    return Derivation.TRIVIAL;
  }
}
