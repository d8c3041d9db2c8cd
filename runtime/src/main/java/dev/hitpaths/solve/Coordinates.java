package dev.hitpaths.solve;

import java.math.BigInteger;
import java.util.List;

/** A solution in which some of the presentation's own generators form a polycyclic sequence. */
public interface Coordinates<E> extends Solution<E> {
  /** The generators of the sequence, in order; none for the trivial group. */
  List<Integer> sequence();

  /** For each one, its order modulo those after it, or 0 for infinite. */
  List<BigInteger> relativeOrders();

  /** The exponents in the normal form; one of finite relative order n lies in 0 to n - 1. */
  List<BigInteger> exponents(E element);

  /** The product of the powers. Exponents may lie outside their ranges. */
  E fromExponents(List<BigInteger> exponents);
}
