package dev.hitpaths.solve.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.free.FreeGroup;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.TooLargeException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class RoundTest {
  private record Scripted(String name, Consumer<Budget> script) implements Attempt {
    @Override
    public Solution<?> run(Budget budget) {
      script.accept(budget);
      return new FreeGroup(new Presentation(0, List.of()));
    }
  }

  private static Round.Heat heat(Consumer<Budget> script) {
    return new Round.Heat(new Scripted("scripted", script), Long.MAX_VALUE);
  }

  private static void spendForever(Budget budget) {
    while (budget.remaining() > 0) {
      budget.spend(1);
    }
  }

  @Test
  void anEarlierAttemptWinsEvenIfALaterOneFinishesFirst() {
    Semaphore finished = new Semaphore(0);
    Round.Heat slow = heat(budget -> finished.acquireUninterruptibly());
    assertEquals(0, Round.run(List.of(slow, heat(budget -> finished.release())), true));
  }

  @Test
  void aWinnerStopsTheAttemptsBehindIt() {
    Semaphore started = new Semaphore(0);
    Round.Heat endless =
        heat(
            budget -> {
              started.release();
              spendForever(budget);
            });
    assertEquals(
        0, Round.run(List.of(heat(budget -> started.acquireUninterruptibly()), endless), true));
  }

  @Test
  void anAttemptThatOutgrowsItsMemoryOnlyDropsOut() {
    Round.Heat large =
        heat(
            budget -> {
              throw new TooLargeException("The table", 1, "rows");
            });
    assertEquals(1, Round.run(List.of(large, heat(budget -> {})), false));
    assertFalse(large.exhausted);
  }

  @Test
  void anInterruptEndsBothThreadsAndStaysSet() {
    Thread caller = Thread.currentThread();
    Round.Heat interrupting =
        heat(
            budget -> {
              caller.interrupt();
              spendForever(budget);
            });
    List<Round.Heat> heats = List.of(heat(RoundTest::spendForever), interrupting);
    assertThrows(CancellationException.class, () -> Round.run(heats, true));
    assertTrue(Thread.interrupted());
    assertTrue(
        Thread.getAllStackTraces().keySet().stream()
            .noneMatch(t -> t.getName().equals("hitpaths-solver")));
  }
}
