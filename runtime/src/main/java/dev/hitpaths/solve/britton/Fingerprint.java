package dev.hitpaths.solve.britton;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.solve.Witness;
import dev.hitpaths.solve.abelian.AbelianQuotient;
import dev.hitpaths.solve.abelian.SparseVector;
import dev.hitpaths.solve.quotients.FiniteQuotients;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Syllables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A hash for words with no normal form, from their images in the abelian and some finite quotients.
 */
final class Fingerprint {
  private static final int MAX_ACTIONS = 6;
  private static final int POINTS_FOLLOWED = 4;
  private static final long SEARCH_UNITS = 300_000;

  private final AbelianQuotient abelian;

  /** For each action, a permutation for each generator. */
  private final List<List<int[]>> actions;

  private Fingerprint(AbelianQuotient abelian, List<List<int[]>> actions) {
    this.abelian = abelian;
    this.actions = actions;
  }

  static Fingerprint of(Presentation presentation, Budget budget) {
    budget.spend(SEARCH_UNITS);
    List<Witness.Permutations> found = FiniteQuotients.find(presentation, new Budget(SEARCH_UNITS));
    List<List<int[]>> largest =
        found.stream()
            .skip(Math.max(0, found.size() - MAX_ACTIONS))
            .map(Witness.Permutations::images)
            .toList();
    return new Fingerprint(AbelianQuotient.of(presentation, budget), largest);
  }

  int of(Syllables word) {
    int hash = abelian.image(SparseVector.exponentSums(word)).hashCode();
    for (List<int[]> action : actions) {
      for (int start = 0; start < Math.min(POINTS_FOLLOWED, action.get(0).length); start++) {
        int point = start;
        for (int i = 0; i < word.size(); i++) {
          point = move(point, action.get(word.generator(i)), word.exponent(i));
        }
        hash = hash * 0x9E3779B1 + point;
      }
    }
    return hash;
  }

  private static int move(int start, int[] permutation, BigInteger times) {
    int period = 1;
    for (int point = permutation[start]; point != start; point = permutation[point]) {
      period++;
    }
    int point = start;
    for (int left = times.mod(BigInteger.valueOf(period)).intValue(); left > 0; left--) {
      point = permutation[point];
    }
    return point;
  }

  void write(TableWriter out) {
    abelian.write(out);
    out.number(actions.size());
    actions.forEach(out::arrays);
  }

  static Fingerprint read(TableReader in) {
    AbelianQuotient abelian = AbelianQuotient.read(in);
    List<List<int[]>> actions = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      actions.add(in.arrays());
    }
    return new Fingerprint(abelian, actions);
  }
}
