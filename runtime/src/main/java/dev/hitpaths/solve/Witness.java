package dev.hitpaths.solve;

import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.List;

/**
 * A homomorphism from a presented group to a group that the checker can verify for itself. Two
 * words with different images are different.
 */
public sealed interface Witness {
  /**
   * Onto the integers modulo {@code modulus}, or the integers if it is 0: one image a generator.
   */
  record Cyclic(BigInteger modulus, List<BigInteger> images) implements Witness {}

  /** One permutation a generator, acting on the right: point {@code p} goes to {@code image[p]}. */
  record Permutations(List<int[]> images) implements Witness {}

  /**
   * A complete rewriting system on the presentation's own letters, with the cancellation rules
   * spelled out. Each rule decreases the wreath product ordering (Sims, Computation with Finitely
   * Presented Groups, section 2.1) that gives each letter a level, and a rank within its level; one
   * level is shortlex. If {@code mirrored}, words are reversed before they are compared.
   */
  record Rewriting(
      List<Integer> levels,
      List<Integer> ranks,
      boolean mirrored,
      List<int[]> lefts,
      List<int[]> rights)
      implements Witness {}

  /**
   * A consistent polycyclic presentation, on generators of its own.
   *
   * @param relativeOrders 0 for infinite
   * @param powers for each generator, the normal form of its power by its relative order
   * @param conjugates at {@code (i, j - i - 1)}, the normal form of {@code gi^-1 * gj * gi}
   * @param inverseConjugates likewise {@code gi * gj * gi^-1}
   * @param images for each generator of the presented group, a word in the polycyclic generators
   */
  record Polycyclic(
      List<BigInteger> relativeOrders,
      List<Syllables> powers,
      List<List<Syllables>> conjugates,
      List<List<Syllables>> inverseConjugates,
      List<Syllables> images)
      implements Witness {}
}
