package dev.hitpaths.solve.prove;

import dev.hitpaths.solve.Derivation;
import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Two words with a derivation of {@code left * right^-1}. The words may be in another alphabet than
 * the derivation, so operations that conjugate take the homomorphism from the one to the other.
 */
record Equation(Syllables left, Syllables right, Derivation derivation) {
  static Equation refl(Syllables word) {
    return new Equation(word, word, Derivation.TRIVIAL);
  }

  Equation symm() {
    return new Equation(/* left= */ right, /* right= */ left, derivation.inverse());
  }

  Equation trans(Equation next) {
    return new Equation(left, next.right, derivation.times(next.derivation));
  }

  /** The equation between the inverses. */
  Equation inverse(UnaryOperator<Syllables> image) {
    Syllables inverse = left.inverse();
    return new Equation(inverse, right.inverse(), conjugate(derivation.inverse(), inverse, image));
  }

  /** The equation between the products. Conjugations nest, so the size stays linear. */
  static Equation product(List<Equation> factors, UnaryOperator<Syllables> image) {
    Syllables.Builder left = new Syllables.Builder();
    Syllables.Builder right = new Syllables.Builder();
    for (Equation factor : factors) {
      left.append(factor.left);
      right.append(factor.right);
    }
    Derivation derivation = Derivation.TRIVIAL;
    for (int i = factors.size() - 1; i >= 0; i--) {
      Equation factor = factors.get(i);
      derivation = conjugate(derivation, factor.left, image).times(factor.derivation);
    }
    return new Equation(left.build(), right.build(), derivation);
  }

  /** By doubling. {@code tidy} may replace the right side of each partial result. */
  Equation power(
      BigInteger exponent, UnaryOperator<Syllables> image, UnaryOperator<Equation> tidy) {
    Equation base = exponent.signum() < 0 ? inverse(image) : this;
    BigInteger count = exponent.abs();
    Equation result = exponent.signum() == 0 ? refl(Syllables.EMPTY) : base;
    for (int bit = count.bitLength() - 2; bit >= 0; bit--) {
      List<Equation> factors =
          count.testBit(bit) ? List.of(result, result, base) : List.of(result, result);
      result = tidy.apply(product(factors, image));
    }
    return result;
  }

  static Derivation conjugate(Derivation derivation, Syllables by, UnaryOperator<Syllables> image) {
    return derivation instanceof Derivation.Trivial
        ? derivation
        : derivation.conjugate(image.apply(by));
  }
}
