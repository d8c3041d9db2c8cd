package dev.hitpaths.solve.britton;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.abelian.SparseVector;
import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When no generator has exponent sum zero, the group embeds in one with a root y of a generator t.
 * Writing the omitted generator as {@code z * y^k} then gives y the sum zero. Here y has the number
 * of t.
 */
final class Stretching implements MagnusSubgroup.Membership {
  private final int t;
  private final int z;
  private final BigInteger root;
  private final CyclicWord imageOfZ;
  private final MagnusSubgroup larger;

  Stretching(Syllables relator, int size, int z, int depth, Budget budget) {
    SparseVector sums = SparseVector.exponentSums(relator);
    BigInteger sumOfZ = sums.at(z);
    this.z = z;
    t =
        IntStream.range(0, size)
            .filter(g -> g != z)
            .boxed()
            .min(Comparator.comparing(g -> distortion(sums.at(g), sumOfZ)))
            .orElseThrow();
    BigInteger common = sums.at(t).gcd(sumOfZ);
    root = sumOfZ.divide(common);
    Syllables twist = Syllables.of(t, sums.at(t).divide(common).negate());
    imageOfZ = CyclicWord.of(Syllables.of(z, BigInteger.ONE).times(twist));
    larger = new MagnusSubgroup(embed(relator, budget), z, depth + 1, budget);
  }

  private static BigInteger distortion(BigInteger a, BigInteger b) {
    return a.multiply(b).abs().divide(a.gcd(b).pow(2));
  }

  private Syllables embed(Syllables word, Budget budget) {
    Syllables.Builder image = new Syllables.Builder();
    for (int i = 0; i < word.size(); i++) {
      int generator = word.generator(i);
      budget.spend(4);
      if (generator == z) {
        Syllables power = imageOfZ.power(word.exponent(i));
        budget.spend(20 + 6L * power.size());
        image.append(power);
      } else {
        image.append(
            generator, generator == t ? word.exponent(i).multiply(root) : word.exponent(i));
      }
    }
    return image.build();
  }

  @Override
  public @Nullable Syllables rewrite(Syllables word, Budget budget) {
    Syllables member = larger.rewrite(embed(word, budget), 0, budget);
    if (member == null) {
      return null;
    }
    Syllables.Builder original = new Syllables.Builder();
    for (int i = 0; i < member.size(); i++) {
      int generator = member.generator(i);
      BigInteger[] division =
          member.exponent(i).divideAndRemainder(generator == t ? root : BigInteger.ONE);
      if (division[1].signum() != 0) {
        return null;
      }
      original.append(generator, division[0]);
    }
    return original.build();
  }
}
