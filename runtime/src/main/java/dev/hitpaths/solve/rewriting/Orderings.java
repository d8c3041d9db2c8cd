package dev.hitpaths.solve.rewriting;

import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the orderings worth trying on a presentation. */
final class Orderings {
  private Orderings() {}

  /** Most promising first; the first is shortlex. */
  static List<Ordering> of(Presentation presentation) {
    int count = presentation.generators();
    int[] natural = Diagram.order(presentation);
    List<Ordering> orderings = new ArrayList<>(List.of(Ordering.shortlex(natural)));
    if (count < 2) {
      return orderings;
    }
    int[] guessed = byConjugation(presentation);
    int[] reversed = reverse(guessed);
    orderings.add(Ordering.wreath(guessed, false));
    orderings.add(Ordering.wreath(reversed, false));
    orderings.add(Ordering.recursive(guessed, true));
    orderings.add(Ordering.shortlex(reverse(natural)));
    return orderings;
  }

  private static int[] reverse(int[] order) {
    return IntStream.range(0, order.length).map(i -> order[order.length - 1 - i]).toArray();
  }

  /**
   * The generators from lowest to highest. In a polycyclic presentation or an HNN extension, a
   * generator whose exponents in a relator do not cancel belongs below those whose exponents do.
   */
  private static int[] byConjugation(Presentation presentation) {
    int count = presentation.generators();
    long[] height = new long[count];
    int[] occurrences = new int[count];
    int[] sums = new int[count];
    for (int[] relator : presentation.relators()) {
      for (int letter : relator) {
        sums[Words.generator(letter)] += Words.isInverse(letter) ? -1 : 1;
        occurrences[Words.generator(letter)]++;
      }
      int[] present = Arrays.stream(relator).map(Words::generator).distinct().toArray();
      long cancelling = Arrays.stream(present).filter(generator -> sums[generator] == 0).count();
      for (int generator : present) {
        height[generator] += sums[generator] == 0 ? present.length - cancelling : -cancelling;
        sums[generator] = 0;
      }
    }
    return IntStream.range(0, count)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(generator -> height[generator])
                .thenComparingInt(generator -> -occurrences[generator]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
