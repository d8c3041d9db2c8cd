package dev.hitpaths.solve.polycyclic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A sequence {@code a0 * a1^n * a2^C(n,2) * ...} in a nilpotent group. Products of sequences {@code
 * x^n} have this form for all integers n (the Hall-Petresco formula; Leibman, Polynomial sequences
 * in groups, J. Algebra 201, 1998), so the cost of a term does not depend on n.
 */
final class PolynomialSequence {
  private final Collector collector;
  private final List<BigInteger[]> coefficients = new ArrayList<>();

  /** Interpolates the terms at 0, 1, 2 and on, up to a bound on the degree. */
  PolynomialSequence(Collector collector, List<BigInteger[]> firstTerms) {
    this.collector = collector;
    for (BigInteger[] term : firstTerms) {
      BigInteger[] predicted = at(BigInteger.valueOf(coefficients.size()));
      coefficients.add(collector.multiply(collector.inverse(predicted), term));
    }
  }

  BigInteger[] at(BigInteger n) {
    BigInteger[] term = collector.identity();
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k < coefficients.size() && binomial.signum() != 0; k++) {
      collector.appendPower(term, coefficients.get(k), binomial);
      binomial =
          binomial.multiply(n.subtract(BigInteger.valueOf(k))).divide(BigInteger.valueOf(k + 1L));
    }
    return term;
  }
}
