package dev.hitpaths.solve.quotients;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.words.Presentation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps from a two-generator group to PSL(2, p), for one prime after another, acting on the
 * projective line. They reach indices far beyond a low-index search. An irreducible pair of
 * matrices is fixed up to conjugacy by the traces of A, B and AB, so those are what is searched.
 */
final class ProjectiveLines {
  private static final int LAST_PRIME = 1000;

  private final List<int[]> relators;
  private final int[][] matrices = new int[4][];
  private int prime = 5;
  private int[] squareRoots = new int[0];
  private int tried;
  private int triples;

  ProjectiveLines(Presentation presentation) {
    relators =
        presentation.relators().stream().sorted(Comparator.comparingInt(r -> r.length)).toList();
  }

  boolean isFinished() {
    return prime > LAST_PRIME;
  }

  /** The next action, or null if about this many units of work find none. */
  @Nullable Action next(long units, Budget budget) {
    for (long stop = budget.spent() + units; !isFinished() && budget.spent() < stop; ) {
      if (tried == triples) {
        nextPrime();
      }
      // Signs do not matter in PSL, so half the traces of A and of B are enough.
      int half = prime / 2 + 1;
      int triple = tried++;
      budget.spend(10);
      if (choose(triple % half, triple / half % half, triple / half / half) && holds(budget)) {
        budget.spend(200L * prime);
        return Action.onOrbit(prime, 4, prime + 1, (point, letter) -> move((int) point, letter));
      }
    }
    return null;
  }

  private void nextPrime() {
    prime = BigInteger.valueOf(prime).nextProbablePrime().intValue();
    squareRoots = new int[prime];
    Arrays.fill(squareRoots, -1);
    for (int root = 0; root <= prime / 2; root++) {
      squareRoots[root * root % prime] = root;
    }
    tried = 0;
    triples = (prime / 2 + 1) * (prime / 2 + 1) * prime;
  }

  /** Takes A = (x, -1; 1, 0) and B = (u, v; w, y - u), if the traces x, y, z are irreducible. */
  private boolean choose(int x, int y, int z) {
    if (mod(x * x + y * y + z * z - x * y * z - 4) == 0) {
      return false;
    }
    for (int u = 0; u < prime; u++) {
      // The trace of AB fixes v - w, and the determinant fixes v * w.
      int difference = mod(z - x * u);
      int sum = squareRoots[mod(difference * difference + 4 * (u * (y - u) - 1))];
      if (sum >= 0) {
        int v = mod((sum + difference) * (prime / 2 + 1));
        int w = mod(v - difference);
        matrices[0] = new int[] {x, prime - 1, 1, 0};
        matrices[1] = new int[] {0, 1, prime - 1, x};
        matrices[2] = new int[] {u, v, w, mod(y - u)};
        matrices[3] = new int[] {mod(y - u), mod(-v), mod(-w), u};
        return true;
      }
    }
    return false;
  }

  /** Whether every relator is a scalar, which it is if it fixes three points of the line. */
  private boolean holds(Budget budget) {
    for (int[] relator : relators) {
      if (!fixes(relator, 1, 0, budget)
          || !fixes(relator, 0, 1, budget)
          || !fixes(relator, 1, 1, budget)) {
        return false;
      }
    }
    return true;
  }

  private boolean fixes(int[] word, int left, int right, Budget budget) {
    budget.spend(word.length);
    int a = left;
    int b = right;
    for (int letter : word) {
      int[] m = matrices[letter];
      int next = (a * m[0] + b * m[2]) % prime;
      b = (a * m[1] + b * m[3]) % prime;
      a = next;
    }
    return a * right == b * left;
  }

  /** The point t is the row vector (t, 1), and the point p is (1, 0). */
  private int move(int point, int letter) {
    int[] m = matrices[letter];
    int a = point == prime ? m[0] : mod(point * m[0] + m[2]);
    int b = point == prime ? m[1] : mod(point * m[1] + m[3]);
    return b == 0
        ? prime
        : mod(a * BigInteger.valueOf(b).modInverse(BigInteger.valueOf(prime)).intValue());
  }

  private int mod(int value) {
    return Math.floorMod(value, prime);
  }
}
