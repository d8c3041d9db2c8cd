package dev.hitpaths.solve.prove;

import dev.hitpaths.solve.Derivation;
import dev.hitpaths.solve.Mapped;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.free.FreeProduct;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Term;
import org.jspecify.annotations.Nullable;

/** Derives the trivial words of one frame, by following the way in which it was solved. */
interface Reasoner {
  /**
   * A derivation of the image of a trivial word in the frame's symbols.
   *
   * @throws NoCertificateException if none is found
   */
  Derivation derive(Syllables word);

  static Reasoner of(Frame frame, @Nullable Solution<?> solution, Provers provers) {
    if (solution instanceof Mapped<?> mapped) {
      return new MappedReasoner(
          frame, mapped.isomorphism(), provers, inner -> of(inner, mapped.inner(), provers));
    }
    if (solution instanceof FreeProduct product) {
      return Expansion.of(frame, product, new FreeProductReasoner(frame, product, provers));
    }
    return provers.forLeaf(frame, solution);
  }

  static <E> boolean isTrivial(Solution<E> group, Term word) {
    return group.equal(word.evaluate(group), group.identity());
  }
}
