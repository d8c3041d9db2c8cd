package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;

/**
 * The longest tail of the sequence that is a central series, and so nilpotent. Its generators get
 * weights such that a commutator of weights u and v involves only weights of u + v and more, which
 * bounds the degree of every polynomial in collection.
 */
final class Weights {
  private final int start;
  private final BigInteger[] weights;
  private final BigInteger heaviest;

  Weights(PolycyclicPresentation group) {
    int first = group.size();
    while (first > 0 && isCentral(group.level(first - 1))) {
      first--;
    }
    start = first;
    weights = new BigInteger[group.size()];
    Arrays.fill(weights, BigInteger.ONE);
    BigInteger most = BigInteger.ONE;
    for (int h = start; h < weights.length; h++) {
      most = most.max(weights[h]);
      for (int g = start; g < h; g++) {
        Syllables image = group.level(g).conjugates().getOrDefault(h, Syllables.EMPTY);
        for (int i = 1; i < image.size(); i++) {
          int deeper = image.generator(i);
          weights[deeper] = weights[deeper].max(weights[g].add(weights[h]));
        }
      }
    }
    heaviest = most;
  }

  private static boolean isCentral(Level level) {
    for (Map.Entry<Integer, Syllables> entry : level.conjugates().entrySet()) {
      Syllables image = entry.getValue();
      if (image.isEmpty()
          || image.generator(0) != entry.getKey()
          || !image.exponent(0).equals(BigInteger.ONE)) {
        return false;
      }
    }
    return true;
  }

  boolean covers(int generator) {
    return generator >= start;
  }

  /** A bound on the degree in n of {@code g^-n * h * g^n}. */
  int conjugateDegree(int h, int g) {
    return bounded(heaviest.subtract(weights[h]).divide(weights[g]), g);
  }

  /** A bound on the degree in n of the n-th power of an element that begins at {@code depth}. */
  int powerDegree(BigInteger[] element, int depth) {
    BigInteger lightest = heaviest;
    for (int g = depth; g < element.length; g++) {
      if (element[g].signum() != 0) {
        lightest = lightest.min(weights[g]);
      }
    }
    return bounded(heaviest.divide(lightest), depth);
  }

  private int bounded(BigInteger degree, int depth) {
    return degree.min(BigInteger.valueOf(weights.length - depth)).intValue();
  }
}
