package dev.hitpaths.proof;

import java.math.BigInteger;

/**
 * The time and memory that one certificate may use: a constant, plus a multiple of its length. A
 * short text can describe an enormous computation, so every loop of the checker pays here.
 */
final class Allowance {
  static final int MAX_DIGITS = 20_000;
  private static final int MAX_BITS = 1 << 17;

  private long steps;
  private long cells;

  Allowance(int characters) {
    steps = (1L << 25) + 32L * characters;
    cells = (1L << 22) + 2L * characters;
  }

  void spend(long amount) {
    steps -= amount;
    Refusal.unless(steps >= 0, "this takes more work than a certificate of this size is allowed");
  }

  /** Pays for arithmetic on a number, and returns it. */
  BigInteger spend(BigInteger number) {
    Refusal.unless(number.bitLength() <= MAX_BITS, "a number grows too large");
    spend(weight(number));
    return number;
  }

  /** Pays for a value that is kept. */
  void keep(long amount) {
    cells -= amount;
    Refusal.unless(cells >= 0, "this takes more memory than a certificate of this size is allowed");
  }

  static int weight(BigInteger number) {
    return 1 + number.bitLength() / 32;
  }
}
