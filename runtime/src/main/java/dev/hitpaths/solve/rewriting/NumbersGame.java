package dev.hitpaths.solve.rewriting;

import dev.hitpaths.words.Words;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Shortens a word in involutions by the numbers game (Björner and Brenti, Combinatorics of Coxeter
 * Groups, section 4.3), in constant time a letter. The result is equal in a Weyl group of which
 * this group is a quotient. Rewriting would carry each letter far back through the word.
 */
final class NumbersGame {
  private static final int MAX_GENERATORS = 64;

  /** One move multiplies a number by at most four, so below this none overflows. */
  private static final long MAX_NUMBER = 1L << 58;

  private final int generators;

  /** A generalised Cartan matrix, by rows. */
  private final long[] cartan;

  private NumbersGame(int generators, long[] cartan) {
    this.generators = generators;
    this.cartan = cartan;
  }

  /** Null unless every generator is an involution. Only relations found trivial are used. */
  static @Nullable NumbersGame of(int generators, Predicate<int[]> isTrivial) {
    if (generators > MAX_GENERATORS) {
      return null;
    }
    long[] cartan = new long[generators * generators];
    for (int i = 0; i < generators; i++) {
      if (!isTrivial.test(alternating(i, i, 1))) {
        return null;
      }
      cartan[i * generators + i] = 2;
      for (int j = 0; j < i; j++) {
        // The product of two opposite entries is 0, 1, 2 or 3 for these orders, and 4 for none.
        int[] orders = {2, 3, 4, 6};
        int product = 0;
        while (product < orders.length && !isTrivial.test(alternating(i, j, orders[product]))) {
          product++;
        }
        cartan[i * generators + j] = product == 4 ? -2 : -product;
        cartan[j * generators + i] = product == 4 ? -2 : -Math.min(product, 1);
      }
    }
    return new NumbersGame(generators, cartan);
  }

  private static int[] alternating(int first, int second, int pairs) {
    int[] word = new int[2 * pairs];
    Arrays.setAll(word, i -> Words.letter(i % 2 == 0 ? first : second));
    return word;
  }

  /** An equal word that is no longer; the word itself if the numbers grow too large. */
  int[] shorten(int[] word) {
    long[] numbers = new long[generators];
    Arrays.fill(numbers, 1);
    for (int i = word.length - 1; i >= 0; i--) {
      if (!fire(numbers, Words.generator(word[i]))) {
        return word;
      }
    }
    // A negative number marks a generator with which a shortest word can begin.
    int[] shortest = new int[word.length];
    int length = 0;
    for (int g = 0; g < generators; g++) {
      if (numbers[g] < 0) {
        if (!fire(numbers, g)) {
          return word;
        }
        shortest[length++] = Words.letter(g);
        g = -1;
      }
    }
    return Arrays.copyOf(shortest, length);
  }

  private boolean fire(long[] numbers, int generator) {
    long fired = numbers[generator];
    long magnitudes = 0;
    for (int g = 0; g < numbers.length; g++) {
      numbers[g] -= cartan[generator * generators + g] * fired;
      magnitudes |= numbers[g] ^ (numbers[g] >> 63);
    }
    return magnitudes < MAX_NUMBER;
  }
}
