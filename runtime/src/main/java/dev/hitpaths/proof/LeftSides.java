package dev.hitpaths.proof;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A state of the automaton that finds left sides in a word (Aho and Corasick, CACM 18, 1975). It
 * stands for the longest ending of the letters read so far that begins a left side.
 */
final class LeftSides {
  private final LeftSides[] next;
  private Map.@Nullable Entry<String, String> found;

  private LeftSides(int letters, Allowance allowance) {
    allowance.keep(letters + 8);
    next = new LeftSides[letters];
  }

  /** The state in which nothing has been read. */
  static LeftSides of(Map<String, String> rules, int letters, Allowance allowance) {
    LeftSides start = new LeftSides(letters, allowance);
    for (Map.Entry<String, String> rule : rules.entrySet()) {
      LeftSides state = start;
      for (char letter : rule.getKey().toCharArray()) {
        if (state.next[letter] == null) {
          state.next[letter] = new LeftSides(letters, allowance);
        }
        state = state.next[letter];
      }
      state.found = rule;
    }
    // Breadth first. The fallback of a state is the one for its word without the first letter.
    record Visit(LeftSides state, @Nullable LeftSides fallback) {}
    Queue<Visit> open = new ArrayDeque<>(List.of(new Visit(start, null)));
    for (Visit visit = open.poll(); visit != null; visit = open.poll()) {
      if (visit.fallback != null && visit.fallback.found != null) {
        visit.state.found = visit.fallback.found;
      }
      for (int letter = 0; letter < letters; letter++) {
        LeftSides shorter = visit.fallback == null ? start : visit.fallback.next[letter];
        if (visit.state.next[letter] == null) {
          visit.state.next[letter] = shorter;
        } else {
          open.add(new Visit(visit.state.next[letter], shorter));
        }
      }
    }
    return start;
  }

  LeftSides after(char letter) {
    return next[letter];
  }

  /** The rule with the shortest left side with which the letters read so far end. */
  Map.@Nullable Entry<String, String> found() {
    return found;
  }
}
