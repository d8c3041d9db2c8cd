package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shares work out among attempts, in rounds. Only counted work decides anything. */
final class Scheduler {
  /** Follows the name of an attempt that ended in an unforeseen way. */
  static final String FAILED = ", which failed with ";

  private static final int GROWTH = 4;
  private static final long WORK_FOR_TWO_THREADS = 3_000_000;
  private static final long WORK_WORTH_REPORTING = 200_000_000;

  /** In long rounds the favourites go first, which also keeps two threads busy to the end. */
  private static final long SHARE_RUN_LARGEST_FIRST = 1 << 23;

  private final Consumer<String> progress;
  private final boolean twoThreads;
  private final Set<String> tried = new LinkedHashSet<>();
  // Of the current race.
  private long allowance;
  private long spent;

  Scheduler(Consumer<String> progress, boolean twoThreads) {
    this.progress = progress;
    this.twoThreads = twoThreads;
  }

  List<String> tried() {
    return List.copyOf(tried);
  }

  /** A single round. */
  @Nullable Solution<?> sprint(List<Entrant> entrants, long share) {
    return round(new ArrayList<>(entrants), share);
  }

  /** Ever larger rounds, until an attempt succeeds, all give up or the allowance is gone. */
  @Nullable Solution<?> race(List<Entrant> entrants, long firstShare, long totalWork) {
    allowance = totalWork;
    List<Entrant> field = new ArrayList<>(entrants);
    spent = 0;
    for (long share = firstShare; !field.isEmpty(); share *= GROWTH) {
      // A round that would leave too little for a larger one takes all that is left.
      boolean last = work(field, share) > (allowance - spent) / 3 || share >= allowance;
      if (work(field, share) >= WORK_WORTH_REPORTING) {
        report(field, share);
      }
      Solution<?> solution = round(field, last ? largestShare(field) : share);
      if (solution != null || last) {
        return solution;
      }
    }
    return null;
  }

  private static long work(List<Entrant> field, long share) {
    long work = 0;
    for (Entrant entrant : field) {
      work += entrant.pace().budget(share);
    }
    return work;
  }

  private long largestShare(List<Entrant> field) {
    long share = allowance;
    while (share > 0 && work(field, share) > allowance - spent) {
      share -= 1 + share / 32;
    }
    return share;
  }

  private void report(List<Entrant> field, long share) {
    Entrant leader =
        field.stream().max(Comparator.comparingLong(e -> e.pace().budget(share))).orElseThrow();
    progress.accept(
        "Not solved yet with "
            + (long) (100.0 * spent / allowance)
            + "% of the work allowance used; trying "
            + leader.attempt().name()
            + " and "
            + (field.size() - 1)
            + " other attempts");
  }

  /** Removes from the field the attempts that no budget would help. */
  private @Nullable Solution<?> round(List<Entrant> field, long share) {
    List<Entrant> running = new ArrayList<>();
    List<Round.Heat> heats = new ArrayList<>();
    List<Entrant> order = new ArrayList<>(field);
    if (share >= SHARE_RUN_LARGEST_FIRST) {
      order.sort(Comparator.comparingLong(entrant -> -entrant.pace().budget(share)));
    }
    for (Entrant entrant : order) {
      if (entrant.pace().budget(share) > 0) {
        running.add(entrant);
        heats.add(new Round.Heat(entrant.attempt(), entrant.pace().budget(share)));
      }
    }
    int winner = Round.run(heats, twoThreads && work(field, share) >= WORK_FOR_TWO_THREADS);
    for (int i = 0; i < heats.size(); i++) {
      Round.Heat heat = heats.get(i);
      tried.add(heat.attempt.name() + (heat.mishap == null ? "" : FAILED + heat.mishap));
      if (i == winner && heat.solution != null) {
        return running.get(i).view().lift(heat.solution);
      }
      spent += heat.budget.spent();
      if (!heat.exhausted) {
        field.remove(running.get(i));
      }
    }
    return null;
  }
}
