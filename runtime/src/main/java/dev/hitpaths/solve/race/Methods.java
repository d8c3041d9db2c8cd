package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Method;
import dev.hitpaths.solve.cosets.CosetMethod;
import dev.hitpaths.solve.dehn.DehnMethod;
import dev.hitpaths.solve.garside.GarsideMethod;
import dev.hitpaths.solve.polycyclic.PolycyclicMethod;
import dev.hitpaths.solve.rewriting.RewritingMethod;
import dev.hitpaths.words.TooLargeException;
import java.util.ArrayList;
import java.util.List;

/** Every method in the race, and the share of the work that each of its attempts gets. */
final class Methods {
  /**
   * @param handicaps for its attempts in order; the last serves for any more
   */
  record Entry(Method method, List<Integer> handicaps) {
    Entry(Method method, Integer... handicaps) {
      this(method, List.of(handicaps));
    }
  }

  /**
   * Among equal handicaps an earlier method wins, so those with the better solutions come first.
   */
  static final List<Entry> ALL =
      List.of(
          new Entry(new PolycyclicMethod(), 0, 1),
          new Entry(new GarsideMethod(), 0),
          new Entry(new CosetMethod(), 0, 1, 2),
          new Entry(new DehnMethod(), 0),
          new Entry(new RewritingMethod(), 1, 1, 2, 2, 3));

  private Methods() {}

  static List<Entrant> entrants(View view) {
    List<Entrant> entrants = new ArrayList<>();
    for (Entry entry : ALL) {
      List<Attempt> attempts = attempts(entry.method, view);
      for (int i = 0; i < attempts.size(); i++) {
        int handicap = entry.handicaps.get(Math.min(i, entry.handicaps.size() - 1));
        entrants.add(new Entrant(attempts.get(i), view, handicap, ALL.indexOf(entry)));
      }
    }
    return entrants;
  }

  private static List<Attempt> attempts(Method method, View view) {
    try {
      return method.attempts(view.presentation());
    } catch (TooLargeException e) {
      return List.of();
    }
  }
}
