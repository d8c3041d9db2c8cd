package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Attempt;
import dev.hitpaths.solve.Mapped;
import dev.hitpaths.solve.Method;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.automatic.AutomaticMethod;
import dev.hitpaths.solve.central.CentralMethod;
import dev.hitpaths.solve.cosets.CosetMethod;
import dev.hitpaths.solve.dehn.DehnMethod;
import dev.hitpaths.solve.garside.GarsideMethod;
import dev.hitpaths.solve.polycyclic.PolycyclicMethod;
import dev.hitpaths.solve.race.Entrant.Pace;
import dev.hitpaths.solve.rewriting.RewritingMethod;
import dev.hitpaths.solve.rewriting.RewritingSolution;
import dev.hitpaths.words.TooLargeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every method in the race, the views that suit it, and how much of the work it gets. */
final class Methods {
  private static final long LEAST = 1 << 13;
  private static final long MILLION = 1 << 20;

  /** For checks of a presentation's shape, which end quickly either way. */
  private static final Pace CHECK = new Pace(0, LEAST, 16 * MILLION);

  private static final Comparator<View> BY_LENGTH =
      Comparator.comparingInt(view -> view.presentation().relators().totalLength());
  private static final Comparator<View> BY_GENERATORS =
      Comparator.<View>comparingInt(view -> view.presentation().generators())
          .thenComparing(BY_LENGTH);

  private final List<Entrant> entrants = new ArrayList<>();

  private Methods() {}

  /**
   * In the order in which they run within a round, so better solutions come first.
   *
   * @param views those closest to what the user wrote first
   * @param infinite whether the group is known to be infinite
   */
  static List<Entrant> entrants(List<View> views, boolean infinite) {
    List<View> plain = plain(views);
    List<View> extended = views.stream().filter(view -> view.kind() == View.Kind.EXTENDED).toList();
    List<View> shortest = plain.stream().sorted(BY_LENGTH).toList();
    View smallest = plain.stream().min(BY_GENERATORS).orElseThrow();
    Methods field = new Methods();

    field.enter(new PolycyclicMethod(), plain, 1, CHECK, pace(1, MILLION));
    field.enter(new GarsideMethod(), plain, 0, CHECK);
    // An infinite group is within reach of cosets only if it is virtually cyclic.
    long cosetKnee = infinite ? MILLION / 16 : 512 * MILLION;
    field.enter(
        new CosetMethod(),
        shortest,
        3,
        pace(1, cosetKnee),
        pace(1, cosetKnee),
        pace(3, cosetKnee / 64));
    field.enter(new DehnMethod(), plain, 0, CHECK);
    Pace recursive = pace(2, MILLION);
    field.enter(
        new RewritingMethod(),
        plain,
        2,
        pace(1, 32 * MILLION),
        recursive,
        recursive,
        pace(3, MILLION / 4));
    field.enter(new RewritingMethod(), extended, 1, pace(4, MILLION / 16));
    field.enter(new CentralMethod(), List.of(smallest), 0, new Pace(1, MILLION / 4, 8 * MILLION));
    List<View> forAutomata = List.of(plain.get(0), smallest).stream().distinct().toList();
    field.enter(new AutomaticMethod(), forAutomata, 1, new Pace(0, 2 * MILLION, Long.MAX_VALUE));
    return field.entrants;
  }

  /**
   * Whether it spells out the elements of an infinite group, so that large powers are beyond it.
   */
  static boolean isWorthBettering(Solution<?> solution) {
    Solution<?> inner = solution;
    while (inner instanceof Mapped<?> mapped) {
      inner = mapped.inner();
    }
    return inner instanceof RewritingSolution && !inner.order().isFinite();
  }

  /** The attempts whose solutions hold exponents as numbers. */
  static List<Entrant> withFastPowers(List<View> views) {
    Methods field = new Methods();
    field.enter(new PolycyclicMethod(), plain(views), 2, CHECK);
    return field.entrants;
  }

  private static List<View> plain(List<View> views) {
    return views.stream().filter(view -> view.kind() != View.Kind.EXTENDED).toList();
  }

  private static Pace pace(int handicap, long knee) {
    return new Pace(handicap, LEAST, knee);
  }

  /**
   * @param slowdown the further handicap on every view but the first
   * @param paces for the attempts in order; the last serves for any more
   */
  private void enter(Method method, List<View> views, int slowdown, Pace... paces) {
    for (int v = 0; v < views.size(); v++) {
      List<Attempt> attempts = attempts(method, views.get(v));
      for (int i = 0; i < attempts.size(); i++) {
        Pace pace = paces[Math.min(i, paces.length - 1)].slowed(v == 0 ? 0 : slowdown);
        entrants.add(new Entrant(attempts.get(i), views.get(v), pace));
      }
    }
  }

  private static List<Attempt> attempts(Method method, View view) {
    try {
      return method.attempts(view.presentation());
    } catch (TooLargeException e) {
      return List.of();
    }
  }
}
