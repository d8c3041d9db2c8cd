package dev.hitpaths.solve.dehn;

import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A relator or its inverse, as a cyclic word. */
final class Cycle {
  /** The word from one of its letters on. */
  record Rotation(Cycle cycle, int offset) {
    int letter(int position) {
      return cycle.twice[offset + position];
    }

    int last() {
      return letter(cycle.length - 1);
    }

    /** How many letters agree with those of a word between two positions. */
    int agreement(int[] word, int from, int to) {
      int mismatch = Arrays.mismatch(cycle.twice, offset, offset + cycle.length, word, from, to);
      return mismatch < 0 ? cycle.length : mismatch;
    }

    int[] word() {
      return Arrays.copyOfRange(cycle.twice, offset, offset + cycle.length);
    }
  }

  final int[] twice;
  final int length;
  final int period;

  /** The relator's index in the presentation. */
  final int source;

  private Cycle(int[] word, int source) {
    length = word.length;
    period = Words.period(word);
    twice = Arrays.copyOf(word, 2 * length);
    System.arraycopy(word, 0, twice, length, length);
    this.source = source;
  }

  /** The symmetrised relators, without repetition. */
  static List<Cycle> of(Presentation presentation) {
    List<Cycle> cycles = new ArrayList<>();
    Set<int[]> seen = new TreeSet<>(Words::shortlex);
    for (int source = 0; source < presentation.relators().size(); source++) {
      int[] word = Words.canonicalRelator(presentation.relators().get(source));
      if (word.length > 0 && seen.add(word)) {
        cycles.add(new Cycle(word, source));
        cycles.add(new Cycle(Words.inverse(word), source));
      }
    }
    return cycles;
  }

  static List<Rotation> rotations(List<Cycle> cycles) {
    List<Rotation> rotations = new ArrayList<>();
    for (Cycle cycle : cycles) {
      for (int offset = 0; offset < cycle.period; offset++) {
        rotations.add(new Rotation(cycle, offset));
      }
    }
    return rotations;
  }
}
