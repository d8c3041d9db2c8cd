package dev.hitpaths.solve.central;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Derivation;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Reads derivations in the quotient as statements about the group. If each relator equals a known
 * power of z, so does every product of their conjugates.
 */
final class Windings {
  private final List<BigInteger> ofRelators;
  private final Signs signs;
  private final IdentityHashMap<Derivation, BigInteger> known = new IdentityHashMap<>();

  Windings(List<BigInteger> ofRelators, Signs signs) {
    this.signs = signs;
    this.ofRelators = ofRelators;
  }

  BigInteger of(Derivation derivation, Budget budget) {
    Deque<Derivation> open = new ArrayDeque<>(List.of(derivation));
    while (!open.isEmpty()) {
      Derivation node = open.element();
      List<Derivation> missing =
          node.premises().stream().filter(p -> !known.containsKey(p)).toList();
      budget.spend(20);
      missing.forEach(open::push);
      if (missing.isEmpty()) {
        known.put(open.pop(), conclude(node));
      }
    }
    return Objects.requireNonNull(known.get(derivation));
  }

  private BigInteger conclude(Derivation node) {
    if (node instanceof Derivation.Relator relator) {
      return ofRelators.get(relator.index());
    }
    BigInteger sum =
        node.premises().stream().map(known::get).reduce(BigInteger.ZERO, BigInteger::add);
    boolean inverted =
        node instanceof Derivation.Inverse
            || (node instanceof Derivation.Conjugate conjugate && signs.of(conjugate.by()) < 0);
    return inverted ? sum.negate() : sum;
  }
}
