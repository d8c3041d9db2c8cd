package dev.hitpaths.solve.quotients;

import dev.hitpaths.words.Arithmetic;
import dev.hitpaths.words.Words;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Residues on the edges of a cover that sum to zero round every relator. That is a map from the
 * subgroup to a cyclic group, and the whole group maps to the wreath product that it induces.
 */
final class Cocycle implements Arithmetic<Cocycle.Move> {
  /** Where each point goes, and the sum along its way. */
  static final class Move {
    final int[] images;
    final long[] sums;

    private Move(int degree) {
      images = new int[degree];
      sums = new long[degree];
    }

    boolean movesAPoint() {
      return IntStream.range(0, images.length).anyMatch(point -> images[point] != point);
    }
  }

  final Action action;

  /** Below 2^62, so that two residues can be added. */
  final long modulus;

  private final long[] values;

  Cocycle(Action action, long modulus, long[] values) {
    this.action = action;
    this.modulus = modulus;
    this.values = values;
  }

  static Cocycle zero(Action action) {
    return new Cocycle(action, 1, new long[action.edges()]);
  }

  private long value(int point, int letter) {
    long value = values[action.edge(point, letter)];
    return Words.isInverse(letter) ? negate(value) : value;
  }

  private long negate(long value) {
    return value == 0 ? 0 : modulus - value;
  }

  private long add(long left, long right) {
    long sum = left + right;
    return sum >= modulus ? sum - modulus : sum;
  }

  /** The cyclic cover of the cover. The number of sheets divides the modulus. */
  Action lift(int sheets) {
    Action.Rule rule =
        (point, letter) -> {
          int below = (int) (point / sheets);
          long sheet = (point % sheets + value(below, letter)) % sheets;
          return (long) action.image(below, letter) * sheets + sheet;
        };
    return Objects.requireNonNull(Action.onOrbit(0, action.letters, Integer.MAX_VALUE, rule));
  }

  /** Whether the least power of a move that brings some point back has a sum there. */
  boolean hasWindingCycle(Move move) {
    boolean[] seen = new boolean[action.degree];
    for (int start = 0; start < seen.length; start++) {
      long sum = 0;
      for (int point = start; !seen[point]; point = move.images[point]) {
        seen[point] = true;
        sum = add(sum, move.sums[point]);
      }
      if (sum != 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Move element(int[] word) {
    Move move = new Move(action.degree);
    for (int start = 0; start < action.degree; start++) {
      int point = start;
      long sum = 0;
      for (int letter : word) {
        sum = add(sum, value(point, letter));
        point = action.image(point, letter);
      }
      move.images[start] = point;
      move.sums[start] = sum;
    }
    return move;
  }

  @Override
  public Move multiply(Move left, Move right) {
    Move move = new Move(action.degree);
    for (int point = 0; point < action.degree; point++) {
      move.images[point] = right.images[left.images[point]];
      move.sums[point] = add(left.sums[point], right.sums[left.images[point]]);
    }
    return move;
  }

  @Override
  public Move inverse(Move element) {
    Move move = new Move(action.degree);
    for (int point = 0; point < action.degree; point++) {
      move.images[element.images[point]] = point;
      move.sums[element.images[point]] = negate(element.sums[point]);
    }
    return move;
  }
}
