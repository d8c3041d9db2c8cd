package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.words.TooLargeException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs each of a list of attempts once. The winner is the first in the list to succeed, not the
 * first in time, so a second thread changes nothing but the wait.
 */
final class Round {
  /** One run of one attempt. Read its results only after the round. */
  static final class Heat {
    final Attempt attempt;
    final Budget budget;
    @Nullable Solution<?> solution;

    /** Whether a larger budget might help. */
    boolean exhausted;

    /**
     * A lack of memory, or a fault such as a failed internal check, that ended only this attempt.
     */
    @Nullable Throwable mishap;

    /** What ends the whole search. */
    private @Nullable Throwable failure;

    Heat(Attempt attempt, long units) {
      this.attempt = attempt;
      budget = new Budget(units);
    }
  }

  private final List<Heat> heats;
  private final AtomicInteger next = new AtomicInteger();

  private Round(List<Heat> heats) {
    this.heats = heats;
  }

  /** The index of the winner, or -1. No thread outlives the call. */
  static int run(List<Heat> heats, boolean twoThreads) {
    Round round = new Round(heats);
    if (twoThreads && heats.size() > 1) {
      Thread helper = new Thread(round::work, "hitpaths-solver");
      helper.setDaemon(true);
      helper.start();
      round.work();
      round.await(helper);
    } else {
      round.work();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The search stopped because its thread was interrupted");
    }
    for (int i = 0; i < heats.size(); i++) {
      if (heats.get(i).failure instanceof RuntimeException exception) {
        throw exception;
      } else if (heats.get(i).failure instanceof Error error) {
        throw error;
      } else if (heats.get(i).solution != null) {
        return i;
      }
    }
    return -1;
  }

  private void work() {
    for (int i = next.getAndIncrement(); i < heats.size(); i = next.getAndIncrement()) {
      Heat heat = heats.get(i);
      try {
        heat.solution = heat.attempt.run(heat.budget);
      } catch (Budget.Exhausted e) {
        heat.exhausted = true;
      } catch (TooLargeException e) {
        heat.exhausted = false;
      } catch (CancellationException e) {
        heat.failure = e;
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        // Attempts share nothing, so the others are unharmed and may yet succeed.
        heat.mishap = e;
      } catch (Error e) {
        heat.failure = e;
      }
      if (heat.solution != null || heat.failure != null) {
        withdrawFrom(heat.failure instanceof CancellationException ? 0 : i + 1);
      }
    }
  }

  private void withdrawFrom(int first) {
    next.set(heats.size());
    heats.subList(first, heats.size()).forEach(heat -> heat.budget.withdraw());
  }

  private void await(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
        withdrawFrom(0);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
