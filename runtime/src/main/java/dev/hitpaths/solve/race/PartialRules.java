package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.solve.rewriting.Ordering;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.TooLargeException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Unfinished rewriting systems for several views, which can show a word trivial but never the
 * opposite. Each gets a fixed amount of work, so earlier questions change nothing.
 */
final class PartialRules {
  /** How much work goes into each system. */
  enum Depth {
    SHALLOW(1_000_000),
    DEEP(30_000_000);

    private final long work;

    Depth(long work) {
      this.work = work;
    }
  }

  private record Rules(View view, CyclicReducer reducer) {
    boolean proveTrivial(Term term) {
      try {
        return reducer.derive(view.forth(term).syllables(), new Budget(Long.MAX_VALUE)) != null;
      } catch (TooLargeException e) {
        return false;
      }
    }
  }

  private final Views views;
  private final int effort;
  private final Map<Depth, List<Rules>> systems = new EnumMap<>(Depth.class);

  PartialRules(Isomorphism simplification, int effort) {
    views = new Views(simplification);
    this.effort = effort;
  }

  /** Null if no system reduces the term to nothing. */
  synchronized Analysis.@Nullable Evidence evidence(Term term, Depth depth) {
    for (Rules rules : systems.computeIfAbsent(depth, this::choose)) {
      if (rules.proveTrivial(term)) {
        return new Analysis.Evidence(rules.view.route(), rules.reducer.logged());
      }
    }
    return null;
  }

  private List<Rules> choose(Depth depth) {
    List<Rules> chosen = new ArrayList<>();
    for (View view : depth == Depth.DEEP ? views.all() : views.first()) {
      int generators = view.presentation().generators();
      chosen.add(rules(view, Ordering.shortlex(generators), depth));
      if (depth == Depth.SHALLOW) {
        chosen.add(
            rules(view, Ordering.wreath(IntStream.range(0, generators).toArray(), false), depth));
      }
    }
    return chosen;
  }

  private Rules rules(View view, Ordering ordering, Depth depth) {
    return new Rules(
        view, new CyclicReducer(view.presentation(), ordering, depth.work * effort, false));
  }
}
