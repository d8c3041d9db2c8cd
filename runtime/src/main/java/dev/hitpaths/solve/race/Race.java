package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.free.FreeGroup;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.TooLargeException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the methods in rounds of growing budgets until one of them succeeds. */
final class Race {
  private final int effort;
  private final Consumer<String> progress;
  private final List<String> tried = new ArrayList<>();

  Race(int effort, Consumer<String> progress) {
    this.effort = effort;
    this.progress = progress;
  }

  List<String> tried() {
    return List.copyOf(tried);
  }

  @Nullable Solution<?> solve(Presentation presentation) {
    if (FreeGroup.isFree(presentation)) {
      return new FreeGroup(presentation);
    }
    List<Attempt> attempts = new ArrayList<>();
    Methods.all().forEach(method -> attempts.addAll(method.attempts(presentation)));
    attempts.forEach(attempt -> tried.add(attempt.name()));
    for (long units = 100_000; units <= 200_000_000L * effort; units *= 4) {
      for (Attempt attempt : List.copyOf(attempts)) {
        try {
          Solution<?> solution = attempt.run(new Budget(units));
          if (solution != null) {
            return solution;
          }
          attempts.remove(attempt);
        } catch (Budget.Exhausted e) {
          if (units > 50_000_000) {
            progress.accept(attempt.name() + " has not finished");
          }
        } catch (TooLargeException e) {
          attempts.remove(attempt);
        }
      }
    }
    return null;
  }
}
