package dev.hitpaths.solve.commuting;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Derivation;
import dev.hitpaths.solve.Prover;
import dev.hitpaths.solve.Rotations;
import dev.hitpaths.solve.Transcript;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.Words;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Proofs in which each letter slides back, past those that it commutes with, to its inverse. */
final class Sliding implements Prover {
  private static final int MAX_STEPS = 1 << 20;

  private final Presentation presentation;
  private final CommutationGraph graph;
  private final Map<Integer, Derivation> lemmas = new HashMap<>();

  Sliding(Presentation presentation, CommutationGraph graph) {
    this.presentation = presentation;
    this.graph = graph;
  }

  @Override
  public @Nullable Derivation derive(Syllables word, Budget budget) {
    if (word.length().compareTo(BigInteger.valueOf(MAX_STEPS)) > 0) {
      return null;
    }
    int[] letters = word.flatten();
    int[] stack = new int[letters.length];
    Transcript transcript = new Transcript();
    int height = 0;
    int steps = 0;
    for (int letter : letters) {
      int at = height - 1;
      while (at >= 0 && graph.commute(Words.generator(stack[at]), Words.generator(letter))) {
        at--;
      }
      budget.spend(10L * (height - at));
      if (at < 0 || stack[at] != Words.inverse(letter)) {
        stack[height++] = letter;
        continue;
      }
      steps += height - at;
      if (steps > MAX_STEPS) {
        return null;
      }
      Derivation slide = Derivation.TRIVIAL;
      for (int i = height - 1; i > at; i--) {
        slide = commutator(letter, stack[i]).times(slide.conjugate(stack[i]));
      }
      transcript.replace(stack, at, slide);
      System.arraycopy(stack, at + 1, stack, at, --height - at);
    }
    return height == 0 ? transcript.finish(stack) : null;
  }

  /** Derives {@code x^-1 * y * x * y^-1}. */
  private Derivation commutator(int x, int y) {
    return lemmas.computeIfAbsent(
        x * presentation.letters() + y,
        key ->
            Rotations.derive(
                presentation,
                graph.source(Words.generator(x), Words.generator(y)),
                new int[] {Words.inverse(x), y, x, Words.inverse(y)}));
  }
}
