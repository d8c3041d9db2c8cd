package dev.hitpaths.solve.abelian;

import java.math.BigInteger;

/** {@code gcd = left * a + right * b}, with the gcd positive. */
public record Bezout(BigInteger gcd, BigInteger left, BigInteger right) {
  /** Neither number is zero. */
  public static Bezout of(BigInteger a, BigInteger b) {
    BigInteger gcd = a.gcd(b);
    BigInteger left = a.divide(gcd).modInverse(b.abs().divide(gcd));
    return new Bezout(gcd, left, gcd.subtract(left.multiply(a)).divide(b));
  }
}
