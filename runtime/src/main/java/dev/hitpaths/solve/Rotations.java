package dev.hitpaths.solve;

import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Words;
import java.util.Arrays;

/** Derivations of the cyclic conjugates of a relator. */
public final class Rotations {
  private Rotations() {}

  /** Derives the cyclically reduced relator. */
  public static Derivation core(Presentation presentation, int relator) {
    int[] reduced = Words.product(presentation.relators().get(relator));
    return without(Derivation.relator(relator), reduced, Words.conjugatorLength(reduced));
  }

  /** Derives a word that is a rotation of the cyclically reduced relator or of its inverse. */
  public static Derivation derive(Presentation presentation, int relator, int[] word) {
    int[] core = Words.cyclicallyReduce(presentation.relators().get(relator));
    Derivation derivation = core(presentation, relator);
    int start = Words.leastRotation(word);
    int[] least = Words.rotate(word, start);
    if (!Arrays.equals(least, Words.rotate(core, Words.leastRotation(core)))) {
      core = Words.inverse(core);
      derivation = derivation.inverse();
    }
    return without(derivation, core, Math.floorMod(Words.leastRotation(core) - start, core.length));
  }

  /** Moves the first letters of the derived word to its end. */
  private static Derivation without(Derivation derivation, int[] word, int letters) {
    return derivation.conjugate(Words.inverse(Arrays.copyOf(word, letters)));
  }
}
