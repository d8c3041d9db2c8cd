package dev.hitpaths.words;

import java.math.BigInteger;

/**
 * A group in which words can be evaluated. Elements are immutable. Any operation may throw {@link
 * TooLargeException}, and must do so before memory runs out.
 */
public interface Arithmetic<E> {
  /** The value of a word, which need not be reduced and may have millions of letters. */
  E element(int[] word);

  E multiply(E left, E right);

  E inverse(E element);

  default E identity() {
    return element(new int[0]);
  }

  /** By repeated squaring. */
  default E power(E element, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return identity();
    }
    E base = exponent.signum() < 0 ? inverse(element) : element;
    BigInteger count = exponent.abs();
    E result = base;
    for (int bit = count.bitLength() - 2; bit >= 0; bit--) {
      result = multiply(result, result);
      if (count.testBit(bit)) {
        result = multiply(result, base);
      }
    }
    return result;
  }
}
