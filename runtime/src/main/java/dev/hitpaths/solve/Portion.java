package dev.hitpaths.solve;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives one step a limit of its own, so that its result does not depend on the caller's budget. */
public final class Portion {
  private Portion() {}

  /** Null if the step needs more than its units. Throws if the caller's budget ends first. */
  public static <T> @Nullable T within(
      long units, Budget budget, Function<Budget, @Nullable T> step) {
    Budget part = new Budget(Math.min(units, budget.remaining()));
    try {
      return step.apply(part);
    } catch (Budget.Exhausted e) {
      return null;
    } finally {
      budget.spend(part.spent());
    }
  }
}
