package dev.hitpaths.solve.rewriting;

import dev.hitpaths.solve.Derivation;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Words;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A proof that some word equals {@link #word}: a derivation of {@code some * word^-1}. */
public final class Equality {
  private static final int LONGEST_FLAT_POWER = 256;

  private final int[] word;
  private final Derivation derivation;

  public Equality(int[] word, Derivation derivation) {
    this.word = word;
    this.derivation = derivation;
  }

  /** Not a copy: read only. */
  public int[] word() {
    return word;
  }

  public Derivation derivation() {
    return derivation;
  }

  /**
   * Reduces a word whose exponents may be huge, building large powers by doubling.
   *
   * @param reduce reduces a flat word, or gives up with null
   */
  public static @Nullable Equality of(Syllables word, Function<int[], @Nullable Equality> reduce) {
    Equality product = new Equality(new int[0], Derivation.TRIVIAL);
    for (int from = 0, to; from < word.size() && product != null; from = to) {
      to = from;
      while (to < word.size() && isSmall(word.exponent(to))) {
        to++;
      }
      Equality factor =
          to > from
              ? new Equality(word.slice(from, to).flatten(), Derivation.TRIVIAL)
              : power(word.generator(to), word.exponent(to++), reduce);
      product = factor == null ? null : product.times(factor, reduce);
    }
    return product;
  }

  private static boolean isSmall(BigInteger exponent) {
    return exponent.abs().compareTo(BigInteger.valueOf(LONGEST_FLAT_POWER)) <= 0;
  }

  private static @Nullable Equality power(
      int generator, BigInteger exponent, Function<int[], @Nullable Equality> reduce) {
    int letter = Words.letter(generator) + (exponent.signum() < 0 ? 1 : 0);
    Equality base = new Equality(new int[] {letter}, Derivation.TRIVIAL);
    BigInteger count = exponent.abs();
    Equality power = base;
    for (int bit = count.bitLength() - 2; bit >= 0 && power != null; bit--) {
      power = power.times(power, reduce);
      if (power != null && count.testBit(bit)) {
        power = power.times(base, reduce);
      }
    }
    return power;
  }

  private @Nullable Equality times(Equality right, Function<int[], @Nullable Equality> reduce) {
    if (word.length + right.word.length > Words.MAX_LENGTH / 8) {
      return null;
    }
    int[] joined = Arrays.copyOf(word, word.length + right.word.length);
    System.arraycopy(right.word, 0, joined, word.length, right.word.length);
    Equality reduced = reduce.apply(joined);
    if (reduced == null) {
      return null;
    }
    Derivation factors = derivation.times(right.derivation.conjugate(word));
    return new Equality(reduced.word, factors.times(reduced.derivation));
  }
}
