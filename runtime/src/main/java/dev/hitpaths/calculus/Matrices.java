package dev.hitpaths.calculus;

import dev.hitpaths.words.Arithmetic;
import dev.hitpaths.words.Words;
import java.util.SplittableRandom;

/**
 * A quotient of every free group: fixed pseudo-random 2 by 2 matrices of determinant 1, modulo a
 * prime, row by row.
 */
final class Matrices implements Arithmetic<long[]> {
  /** Both of its neighbours have large odd factors, so doubling a loop does not kill it. */
  private static final long PRIME = 2_147_483_579L;

  @Override
  public long[] element(int[] word) {
    long[] product = {1, 0, 0, 1};
    for (int letter : word) {
      SplittableRandom random = new SplittableRandom(Words.generator(letter));
      long x = (random.nextLong() >>> 1) % PRIME;
      long y = (random.nextLong() >>> 1) % PRIME;
      long[] generator = {1, x, y, (1 + x * y) % PRIME};
      product = multiply(product, Words.isInverse(letter) ? inverse(generator) : generator);
    }
    return product;
  }

  @Override
  public long[] multiply(long[] left, long[] right) {
    long[] product = new long[4];
    for (int i = 0; i < 4; i++) {
      product[i] = (left[i & 2] * right[i & 1] + left[i | 1] * right[i | 2]) % PRIME;
    }
    return product;
  }

  @Override
  public long[] inverse(long[] m) {
    return new long[] {m[3], (PRIME - m[1]) % PRIME, (PRIME - m[2]) % PRIME, m[0]};
  }
}
