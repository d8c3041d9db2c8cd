package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.solve.Derivation;
import dev.hitpaths.words.Syllables;

/**
 * A proof that some word w equals {@code result}: a derivation of {@code w * result^-1}. The word w
 * is not kept. A relation is a reduction of the empty word.
 */
record Reduction(Syllables result, Derivation proof) {
  static Reduction unchanged(Syllables word) {
    return new Reduction(word, Derivation.TRIVIAL);
  }

  /** The relation for a word and its derivation. */
  static Reduction relation(Syllables word, Derivation derivation) {
    return new Reduction(word, derivation.inverse());
  }

  /** Continues with a reduction of the result. */
  Reduction then(Reduction next) {
    return new Reduction(next.result, proof.times(next.proof));
  }

  /** Of the product of the two words. */
  Reduction times(Reduction right) {
    return new Reduction(result.times(right.result), proof.times(right.proof.conjugate(result)));
  }

  /** Of the inverse word. */
  Reduction inverse() {
    Syllables inverse = result.inverse();
    return new Reduction(inverse, proof.inverse().conjugate(inverse));
  }

  /** Of {@code by^-1 * w * by}. */
  Reduction conjugatedBy(Syllables by) {
    return new Reduction(
        PolycyclicPresentation.conjugated(result, by), proof.conjugate(by.inverse()));
  }

  /** The relation that follows when another reduction starts from the same word. */
  Reduction meet(Reduction other) {
    return new Reduction(other.result.times(result.inverse()), proof.inverse().times(other.proof));
  }
}
