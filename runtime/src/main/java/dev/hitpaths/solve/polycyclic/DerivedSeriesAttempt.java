package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Portion;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.TooLargeException;
import org.jspecify.annotations.Nullable;

/**
 * Goes down the derived series. At each quotient two searches take turns: for a proof that it is
 * the whole group, and for the next quotient.
 */
final class DerivedSeriesAttempt implements Attempt {
  private static final long FIRST_TURN = 10_000;

  /** A finite quotient usually has a perfect kernel, and cosets do better if it does not. */
  private static final long PATIENCE_IF_FINITE = 1_000_000;

  private static final long MAX_KEPT_BYTES = 24 << 20;

  private final Presentation presentation;
  private @Nullable Quotient quotient;
  private @Nullable Verification verification;
  private boolean largest;
  private long turn = FIRST_TURN;

  DerivedSeriesAttempt(Presentation presentation) {
    this.presentation = presentation;
  }

  @Override
  public String name() {
    return "polycyclic presentation (by the derived series)";
  }

  @Override
  public @Nullable Solution<?> run(Budget budget) {
    try {
      return search(budget);
    } catch (TooLargeException e) {
      return null;
    } finally {
      if (verification != null && verification.pack() > MAX_KEPT_BYTES) {
        verification = null;
      }
    }
  }

  private @Nullable Solution<?> search(Budget budget) {
    if (quotient == null) {
      quotient = AbelianSequence.of(presentation, budget);
    }
    while (true) {
      Quotient current = quotient;
      if (verification == null) {
        verification = new Verification(presentation, current, false);
      }
      long last = current.group().hirschLength() == 0 ? PATIENCE_IF_FINITE : Long.MAX_VALUE;
      Rules rules = verification.run(largest ? last : turn, budget);
      if (rules != null) {
        return PolycyclicMethod.checked(presentation, rules.toQuotient(), budget);
      }
      if (largest) {
        return null;
      }
      long units = verification.isHopeless() ? Long.MAX_VALUE : 8 * turn;
      Quotient next =
          Portion.within(units, budget, part -> Extension.of(presentation, current, part));
      if (next == null) {
        turn *= 4;
      } else if (next.group().size() == current.group().size()) {
        largest = true;
      } else {
        quotient = Tidying.of(next, budget);
        verification = null;
        turn = FIRST_TURN;
      }
    }
  }
}
