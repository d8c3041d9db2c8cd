package dev.hitpaths.solve.simplify;

import dev.hitpaths.solve.Derivation;

/**
 * A cyclically reduced trivial word, with the derivation of what it spells in the given letters.
 */
final class Relator {
  final int[] word;
  final Derivation proof;

  Relator(int[] word, Derivation proof) {
    this.word = word;
    this.proof = proof;
  }

  int length() {
    return word.length;
  }
}
