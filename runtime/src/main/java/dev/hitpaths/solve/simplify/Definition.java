package dev.hitpaths.solve.simplify;

import dev.hitpaths.solve.Derivation;

/** A word that equals some generator {@code g}, with the derivation of {@code g * word^-1}. */
final class Definition {
  final int[] word;
  final Derivation proof;

  Definition(int[] word, Derivation proof) {
    this.word = word;
    this.proof = proof;
  }
}
