package dev.hitpaths.solve.automatic;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.rewriting.Completion;
import dev.hitpaths.solve.rewriting.Ordering;
import dev.hitpaths.solve.rewriting.Rule;
import dev.hitpaths.words.Presentation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Looks for generating sets with few word differences. The differences that rules meet most often
 * are elements close to the identity, and making them generators straightens the geodesics. They
 * are added greedily, each judged by a short completion; then the climb begins again with longer
 * completions.
 */
final class GeneratorSearch {
  private static final int MAX_ADDED = 12;

  private final Presentation presentation;
  private long workPerLetter = 10_000;
  private int climbs;
  private @Nullable Trial current;
  private double proposed;

  /** What a short completion shows. No differences at all mean that it finished. */
  private record Trial(Extension extension, int differences, List<int[]> suggestions) {
    double cost() {
      return StructureSearch.cost(differences, extension.inner().letters());
    }
  }

  GeneratorSearch(Presentation presentation) {
    this.presentation = presentation;
  }

  /** Adds one generator, and returns the result if it is clearly the best of this climb. */
  @Nullable Extension step(Budget budget) {
    if (current == null) {
      current = trial(new Extension(presentation), budget);
      proposed = current.cost();
      return null;
    }
    Extension extension = current.extension;
    Trial best = null;
    if (extension.inner().generators() < presentation.generators() + MAX_ADDED
        && extension.inner().letters() < StructureSearch.MAX_LETTERS) {
      for (int[] word : current.suggestions.stream().limit(3 + climbs).toList()) {
        Trial trial = trial(extension.with(word), budget);
        best = best == null || trial.differences < best.differences ? trial : best;
      }
    }
    current = best;
    if (best == null) {
      workPerLetter *= 3;
      climbs++;
      return null;
    }
    if (best.cost() >= proposed * 70 / 100) {
      return null;
    }
    proposed = best.cost();
    return best.extension;
  }

  private Trial trial(Extension extension, Budget budget) {
    Presentation inner = extension.inner();
    Completion completion = new Completion(inner, Ordering.shortlex(inner.generators()));
    completion.runFor(workPerLetter * (inner.letters() + 4), budget);
    if (completion.isComplete()) {
      return new Trial(extension, 0, List.of());
    }
    Differences found =
        new Differences(
            inner.letters(),
            word -> Objects.requireNonNullElse(completion.reduce(word, budget), word));
    try {
      for (Rule rule : completion.rules()) {
        budget.spend(10 + 3L * rule.left().length);
        found.add(rule.left(), rule.right());
      }
    } catch (Ints.Overflow e) {
      return new Trial(extension, Integer.MAX_VALUE, found.commonest());
    }
    return new Trial(extension, found.size(), found.commonest());
  }
}
