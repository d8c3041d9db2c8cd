package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.free.FreeFactor;
import dev.hitpaths.solve.free.FreeGroup;
import dev.hitpaths.solve.free.FreeProduct;
import dev.hitpaths.solve.simplify.Simplifier;
import dev.hitpaths.words.Presentation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs every method on every view of a group, in rounds of growing budgets, until one succeeds or
 * the allowance is gone. Free factors get a race each.
 */
final class Race {
  private static final long ALLOWANCE = 2_400_000_000L;
  private static final long FIRST_SHARE = 1 << 15;
  private static final int GROWTH = 4;

  /** A smaller share would go on setting up. */
  private static final long LEAST_SHARE = 1 << 13;

  private static final long SHARE_WITH_ALL_VIEWS = 1 << 17;
  private static final long WORK_FOR_TWO_THREADS = 4_000_000;
  private static final long HEAP_FOR_TWO_THREADS = 900L << 20;
  private static final long WORK_WORTH_REPORTING = 200_000_000;

  private final long allowance;
  private final Consumer<String> progress;
  private final boolean twoThreads;
  private final Set<String> tried = new LinkedHashSet<>();

  Race(int effort, Consumer<String> progress) {
    this(
        ALLOWANCE * effort,
        progress,
        Runtime.getRuntime().availableProcessors() > 1
            && Runtime.getRuntime().maxMemory() >= HEAP_FOR_TWO_THREADS);
  }

  Race(long allowance, Consumer<String> progress, boolean twoThreads) {
    this.allowance = allowance;
    this.progress = progress;
    this.twoThreads = twoThreads;
  }

  List<String> tried() {
    return List.copyOf(tried);
  }

  /** A solution for the outer presentation, or null. */
  @Nullable Solution<?> solve(Isomorphism simplification) {
    Views views = new Views(simplification);
    List<Entrant> entrants = new ArrayList<>();
    long spent = 0;
    boolean last = false;
    for (long share = FIRST_SHARE; !last; share *= GROWTH) {
      List<View> joining =
          share == FIRST_SHARE
              ? views.first()
              : share == SHARE_WITH_ALL_VIEWS ? views.later() : List.of();
      for (View view : joining) {
        if (FreeGroup.isFree(view.presentation())) {
          return view.lift(new FreeGroup(view.presentation()));
        }
        List<FreeFactor> factors = FreeFactor.split(view.presentation());
        if (factors.size() > 1 && !isInfiniteDihedral(view.presentation())) {
          return solveFactors(view, factors);
        }
        entrants.addAll(Methods.entrants(view));
      }
      entrants.sort(Comparator.comparingInt(Entrant::handicap).thenComparingInt(Entrant::rank));

      // A round that would leave too little for a larger one takes all that is left.
      long work = work(entrants, share);
      last = share >= SHARE_WITH_ALL_VIEWS && (work == 0 || work > (allowance - spent) / 3);
      long actualShare =
          last && work > 0 ? (long) ((double) share * (allowance - spent) / work) : share;
      List<Entrant> running =
          entrants.stream().filter(e -> actualShare >> e.handicap() >= LEAST_SHARE).toList();
      List<Round.Heat> heats =
          running.stream()
              .map(e -> new Round.Heat(e.attempt(), actualShare >> e.handicap()))
              .toList();
      if (work >= WORK_WORTH_REPORTING) {
        report(running, spent);
      }
      int winner = Round.run(heats, twoThreads && work >= WORK_FOR_TWO_THREADS);
      for (int i = 0; i < heats.size(); i++) {
        Round.Heat heat = heats.get(i);
        tried.add(heat.attempt.name());
        if (i == winner && heat.solution != null) {
          return running.get(i).view().lift(heat.solution);
        }
        spent += heat.budget.spent();
        if (!heat.exhausted) {
          entrants.remove(running.get(i));
        }
      }
    }
    return null;
  }

  /**
   * The one free product that is polycyclic, and so has a better solution than its factors give.
   */
  private static boolean isInfiniteDihedral(Presentation product) {
    return product.generators() == 2
        && Outline.abelianise(product).invariants().equals(List.of(BigInteger.TWO, BigInteger.TWO));
  }

  private static long work(List<Entrant> entrants, long share) {
    return entrants.stream().mapToLong(entrant -> share >> entrant.handicap()).sum();
  }

  private void report(List<Entrant> running, long spent) {
    progress.accept(
        "Not solved yet, with "
            + spent / (allowance / 100)
            + "% of the work allowance used; "
            + running.size()
            + " attempts go on, led by "
            + running.get(0).attempt().name());
  }

  private @Nullable Solution<?> solveFactors(View view, List<FreeFactor> factors) {
    List<Solution<?>> solutions = new ArrayList<>();
    for (FreeFactor factor : factors) {
      Solution<?> solution = solve(Simplifier.simplify(factor.presentation()));
      if (solution == null) {
        return null;
      }
      solutions.add(solution);
    }
    return view.lift(new FreeProduct(view.presentation(), factors, solutions));
  }
}
