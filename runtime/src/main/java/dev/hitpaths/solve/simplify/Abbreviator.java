package dev.hitpaths.solve.simplify;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.words.Presentation;

/**
 * Shortens relators by adding generators for repeated pairs of letters, commonest first, as in
 * Re-Pair compression (Larsson and Moffat, Proc. IEEE 88, 2000).
 */
public final class Abbreviator {
  private Abbreviator() {}

  /** The added generators come last. There are fewer than asked once no pair is repeated. */
  public static Isomorphism extend(Presentation presentation, int maxNewGenerators) {
    return new Transformation(
        presentation,
        ledger -> {
          Budget budget = new Budget(Long.MAX_VALUE);
          Collapse.load(ledger, budget);
          int added = 0;
          while (added < maxNewGenerators && Pairs.abbreviate(ledger, budget)) {
            added++;
          }
          return ledger.stage();
        });
  }
}
