package dev.hitpaths.solve.automatic;

import java.util.Arrays;

/** A word and a smaller equal one, with the path through the differences that joins them. */
final class Ladder {
  final int[] left;
  final int[] right;

  /** The letter of the right word, or padding, that faces each letter of the left. */
  final int[] facing;

  /** The difference after each letter of the left. */
  final int[] rungs;

  Ladder(int[] left, int[] facing, int[] rungs, int padding) {
    this.left = left;
    this.facing = facing;
    this.rungs = rungs;
    right = Arrays.stream(facing).filter(letter -> letter != padding).toArray();
  }
}
