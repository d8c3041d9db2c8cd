package dev.hitpaths.solve.cosets;

import java.math.BigInteger;

/** The element {@code h^exponent * word(coset)}, where h generates the subgroup. */
public record Position(BigInteger exponent, int coset) {
  static final Position IDENTITY = new Position(BigInteger.ZERO, 0);
}
