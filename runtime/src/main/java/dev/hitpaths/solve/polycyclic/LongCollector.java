package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collection on longs, for groups in which conjugating by a generator at most inverts another and
 * multiplies it by central ones, and all power relations are central. That covers abelian and
 * dihedral groups and nilpotency class 2. Overflow throws {@link ArithmeticException}.
 */
final class LongCollector {
  private final long[] orders;

  /** Words are pairs of a generator and an exponent. */
  private final long[][] powers;

  /** For each generator, the later ones that it inverts. */
  private final int[][] inverted;

  /** For each generator g, triples h, z, c: the conjugate of h by g has a factor z^c. */
  private final long[][] shears;

  /** For each letter of the presentation, its image. */
  private final long[][] letters;

  private LongCollector(int size, int letters) {
    orders = new long[size];
    powers = new long[size][];
    inverted = new int[size][];
    shears = new long[size][];
    this.letters = new long[letters][];
  }

  /** Null if the group is not of this kind. */
  static @Nullable LongCollector of(PolycyclicPresentation group, List<Syllables> images) {
    boolean[] active = new boolean[group.size()];
    for (int g = 0; g < active.length; g++) {
      for (int h : group.level(g).conjugates().keySet()) {
        active[g] = true;
        active[h] = true;
      }
    }
    LongCollector collector = new LongCollector(active.length, 2 * images.size());
    try {
      for (int g = 0; g < active.length; g++) {
        if (!collector.accept(group, g, active)) {
          return null;
        }
      }
      for (int x = 0; x < images.size(); x++) {
        collector.letters[2 * x] = pairs(images.get(x));
        collector.letters[2 * x + 1] = pairs(images.get(x).inverse());
      }
    } catch (ArithmeticException tooWide) {
      return null;
    }
    return collector;
  }

  private boolean accept(PolycyclicPresentation group, int g, boolean[] active) {
    Level level = group.level(g);
    orders[g] = level.order().longValueExact();
    powers[g] = pairs(level.power());
    int[] flips = new int[level.conjugates().size()];
    long[] triples = {};
    int count = 0;
    for (Map.Entry<Integer, Syllables> entry : level.conjugates().entrySet()) {
      int h = entry.getKey();
      Syllables image = entry.getValue();
      Level target = group.level(h);
      if (target.power().isEmpty()
          && image.equals(Syllables.of(h, target.order().subtract(BigInteger.ONE)))) {
        flips[count++] = h;
      } else if (image.generator(0) == h
          && image.exponent(0).equals(BigInteger.ONE)
          && isCentral(image, 1, active)) {
        int end = triples.length;
        triples = Arrays.copyOf(triples, end + 3 * (image.size() - 1));
        for (int i = 1; i < image.size(); i++) {
          triples[end++] = h;
          triples[end++] = image.generator(i);
          triples[end++] = image.exponent(i).longValueExact();
        }
      } else {
        return false;
      }
    }
    inverted[g] = Arrays.copyOf(flips, count);
    shears[g] = triples;
    return isCentral(level.power(), 0, active);
  }

  private static boolean isCentral(Syllables word, int from, boolean[] active) {
    for (int i = from; i < word.size(); i++) {
      if (active[word.generator(i)]) {
        return false;
      }
    }
    return true;
  }

  private static long[] pairs(Syllables word) {
    long[] pairs = new long[2 * word.size()];
    for (int i = 0; i < word.size(); i++) {
      pairs[2 * i] = word.generator(i);
      pairs[2 * i + 1] = word.exponent(i).longValueExact();
    }
    return pairs;
  }

  long[] element(int[] word) {
    long[] element = new long[orders.length];
    for (int letter : word) {
      long[] image = letters[letter];
      for (int i = 0; i < image.length; i += 2) {
        append(element, (int) image[i], image[i + 1]);
      }
    }
    return carry(element);
  }

  long[] multiply(long[] left, long[] right) {
    long[] product = left.clone();
    for (int g = 0; g < right.length; g++) {
      if (right[g] != 0) {
        append(product, g, right[g]);
      }
    }
    return carry(product);
  }

  long[] inverse(long[] element) {
    long[] inverse = new long[element.length];
    for (int g = element.length - 1; g >= 0; g--) {
      append(inverse, g, Math.negateExact(element[g]));
    }
    return carry(inverse);
  }

  private void append(long[] product, int g, long exponent) {
    product[g] = Math.addExact(product[g], exponent);
    long sign = 1 - 2 * (exponent & 1);
    for (int h : inverted[g]) {
      product[h] = Math.multiplyExact(product[h], sign);
    }
    long[] shear = shears[g];
    for (int i = 0; i < shear.length; i += 3) {
      long crossings = Math.multiplyExact(product[(int) shear[i]], exponent);
      add(product, (int) shear[i + 1], crossings, shear[i + 2]);
    }
  }

  private long[] carry(long[] product) {
    for (int g = 0; g < product.length; g++) {
      if (orders[g] != 0 && (product[g] < 0 || product[g] >= orders[g])) {
        long carry = Math.floorDiv(product[g], orders[g]);
        product[g] -= carry * orders[g];
        for (int i = 0; i < powers[g].length; i += 2) {
          add(product, (int) powers[g][i], carry, powers[g][i + 1]);
        }
      }
    }
    return product;
  }

  private static void add(long[] product, int g, long a, long b) {
    product[g] = Math.addExact(product[g], Math.multiplyExact(a, b));
  }
}
