package dev.hitpaths.solve.britton;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Method;
import dev.hitpaths.solve.Portion;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.TooLargeException;
import dev.hitpaths.words.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves every one-relator group. It gives no normal forms, so other methods are preferable. */
public final class MagnusMethod implements Method {
  /** The hierarchy is built again whenever a stored solution is read, so it must be small. */
  private static final long MAX_HIERARCHY_UNITS = 30_000_000;

  @Override
  public List<Attempt> attempts(Presentation presentation) {
    List<int[]> relators =
        presentation.relators().stream()
            .map(Words::cyclicallyReduce)
            .filter(relator -> relator.length > 0)
            .limit(2)
            .toList();
    return relators.size() == 1 && presentation.generators() > 1
        ? List.of(new Hierarchy(presentation, relators.get(0)))
        : List.of();
  }

  private static final class Hierarchy implements Attempt {
    private final Presentation presentation;
    private final int[] relator;

    Hierarchy(Presentation presentation, int[] relator) {
      this.presentation = presentation;
      this.relator = relator;
    }

    @Override
    public String name() {
      return "Magnus's method for one relator";
    }

    @Override
    public @Nullable Solution<?> run(Budget budget) {
      try {
        Fingerprint fingerprint = Fingerprint.of(presentation, budget);
        return Portion.within(
            MAX_HIERARCHY_UNITS,
            budget,
            part -> new MagnusSolution(presentation, relator, fingerprint, part));
      } catch (TooLargeException e) {
        return null;
      }
    }
  }
}
