package dev.hitpaths.solve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The derivation of {@code start * end^-1} for a word that is rewritten at the top of a stack.
 * Steps above a common height share one conjugation by the letters below it.
 */
public final class Transcript {
  private record Run(int height, Derivation derivation) {}

  private final Deque<Run> runs = new ArrayDeque<>();

  /**
   * Records that the letters of the stack from a height upward are replaced. Call it before they
   * are overwritten, even if they only cancel.
   *
   * @param step derives {@code removed * replacement^-1}
   */
  public void replace(int[] stack, int height, Derivation step) {
    Derivation earlier = Derivation.TRIVIAL;
    while (!runs.isEmpty() && runs.element().height >= height) {
      Run run = runs.pop();
      int below = Math.max(height, runs.isEmpty() ? 0 : runs.element().height);
      earlier =
          run.derivation.times(earlier).conjugate(Arrays.copyOfRange(stack, below, run.height));
    }
    runs.push(new Run(height, earlier.times(step)));
  }

  public Derivation finish(int[] stack) {
    replace(stack, 0, Derivation.TRIVIAL);
    return runs.pop().derivation;
  }
}
