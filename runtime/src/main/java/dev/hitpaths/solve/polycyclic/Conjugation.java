package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.words.TooLargeException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Conjugation of the later generators by the powers of one generator. An automorphism is the array
 * of the images of the generators that move. A large power is looked up if the action has a short
 * period, interpolated in a nilpotent group, and otherwise found by squaring.
 */
final class Conjugation {
  private static final int LONGEST_PERIOD = 12;
  private static final int MAX_BITS = 1 << 20;

  private final Collector collector;
  private final int[] moved;
  private final BigInteger[][] forward;
  private final BigInteger[][] backward;

  /** All the powers of the automorphism, or none. */
  private final List<BigInteger[][]> cycle = new ArrayList<>();

  /** The orbit of each moved generator, or none. */
  private final List<PolynomialSequence> orbits = new ArrayList<>();

  /** The collector must be ready for the generators after this one. */
  Conjugation(Collector collector, int generator, Level level, Weights weights) {
    this.collector = collector;
    moved = new int[level.conjugates().size()];
    forward = new BigInteger[moved.length][];
    backward = new BigInteger[moved.length][];
    BigInteger[][] unmoved = new BigInteger[moved.length][];
    int index = 0;
    for (int h : level.conjugates().keySet()) {
      moved[index] = h;
      unmoved[index] = collector.generator(h);
      forward[index] = collector.element(level.conjugate(h, 1));
      backward[index++] = collector.element(level.conjugate(h, -1));
    }
    if (weights.covers(generator)) {
      for (int k = 0; k < moved.length; k++) {
        interpolate(unmoved[k], weights.conjugateDegree(moved[k], generator));
      }
    } else {
      findCycle(unmoved);
    }
  }

  private void interpolate(BigInteger[] start, int degree) {
    List<BigInteger[]> terms = new ArrayList<>();
    terms.add(start);
    for (int n = 0; n < degree; n++) {
      terms.add(apply(forward, terms.get(n)));
    }
    orbits.add(new PolynomialSequence(collector, terms));
  }

  private void findCycle(BigInteger[][] unmoved) {
    cycle.add(unmoved);
    for (BigInteger[][] next = forward; !Arrays.deepEquals(next, unmoved); ) {
      if (cycle.size() == LONGEST_PERIOD) {
        cycle.clear();
        return;
      }
      cycle.add(next);
      next = compose(forward, next);
    }
  }

  /** Whether some generator that occurs in the element moves. */
  boolean touches(BigInteger[] element) {
    for (int h : moved) {
      if (element[h].signum() != 0) {
        return true;
      }
    }
    return false;
  }

  /** {@code g^-exponent * element * g^exponent}, for an element of the later generators. */
  BigInteger[] conjugate(BigInteger[] element, BigInteger exponent) {
    if (exponent.abs().equals(BigInteger.ONE)) {
      return apply(exponent.signum() > 0 ? forward : backward, element);
    }
    if (!cycle.isEmpty()) {
      return apply(cycle.get(exponent.mod(BigInteger.valueOf(cycle.size())).intValue()), element);
    }
    if (orbits.isEmpty()) {
      return bySquaring(element, exponent);
    }
    BigInteger[][] images = forward.clone();
    for (int k = 0; k < moved.length; k++) {
      if (element[moved[k]].signum() != 0) {
        images[k] = orbits.get(k).at(exponent);
      }
    }
    return apply(images, element);
  }

  /** As {@link #conjugate}, but right even if the relations of this level are inconsistent. */
  BigInteger[] bySquaring(BigInteger[] element, BigInteger exponent) {
    BigInteger[][] images = exponent.signum() > 0 ? forward : backward;
    BigInteger count = exponent.abs();
    BigInteger[] result = element;
    for (int bit = 0; bit < count.bitLength(); bit++) {
      if (bit > 0) {
        requireRoomToSquare(images);
        images = compose(images, images);
      }
      BigInteger[] next = apply(images, result);
      if (Arrays.equals(next, result)) {
        break;
      }
      if (count.testBit(bit)) {
        result = next;
      }
    }
    return result;
  }

  private static void requireRoomToSquare(BigInteger[][] images) {
    for (BigInteger[] image : images) {
      for (BigInteger exponent : image) {
        if (exponent.bitLength() > MAX_BITS / 2) {
          throw new TooLargeException("An exponent of the normal form", MAX_BITS, "bits");
        }
      }
    }
  }

  private BigInteger[][] compose(BigInteger[][] outer, BigInteger[][] inner) {
    BigInteger[][] images = new BigInteger[moved.length][];
    for (int k = 0; k < moved.length; k++) {
      images[k] = apply(outer, inner[k]);
    }
    return images;
  }

  private BigInteger[] apply(BigInteger[][] images, BigInteger[] element) {
    BigInteger[] result = collector.identity();
    for (int h = 0, k = 0; h < element.length; h++) {
      if (k < moved.length && moved[k] == h) {
        collector.appendPower(result, images[k++], element[h]);
      } else {
        collector.append(result, h, element[h]);
      }
    }
    return result;
  }
}
