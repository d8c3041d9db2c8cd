package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.SortedMap;

/**
 * The relations of one generator g of a polycyclic sequence. All words are normal forms in the
 * generators after g.
 *
 * @param order the relative order, at least 2, or 0 for infinite
 * @param power g to that order
 * @param conjugates {@code g^-1 * h * g} for each later h that does not commute with g
 * @param inverseConjugates {@code g * h * g^-1} for the same generators
 */
record Level(
    BigInteger order,
    Syllables power,
    SortedMap<Integer, Syllables> conjugates,
    SortedMap<Integer, Syllables> inverseConjugates) {

  boolean isFinite() {
    return order.signum() > 0;
  }

  Syllables conjugate(int generator, int sign) {
    Syllables image = (sign > 0 ? conjugates : inverseConjugates).get(generator);
    return image != null ? image : Syllables.of(generator, BigInteger.ONE);
  }

  /** Whether some generator of the word fails to commute with g. */
  boolean touches(Syllables word) {
    for (int i = 0; i < word.size(); i++) {
      if (conjugates.containsKey(word.generator(i))) {
        return true;
      }
    }
    return false;
  }
}
