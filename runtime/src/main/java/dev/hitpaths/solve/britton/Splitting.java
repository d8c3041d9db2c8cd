package dev.hitpaths.solve.britton;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.abelian.SparseVector;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.TooLargeException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A generator t has exponent sum zero, so the relator is a shorter word in the {@code t^h * x *
 * t^-h}, which get the number {@code h * size + x}. These generate a chain of one-relator groups,
 * one for each translate of the relator, amalgamated along Magnus subgroups. Each has every such
 * generator, except that those of one {@code bounded} generator must lie in its window of heights.
 */
final class Splitting implements MagnusSubgroup.Membership {
  private static final int MAX_NUMBER = 1 << 29;

  /** The relator, placed so that the window of the bounded generator is from 0 to {@code span}. */
  private record Plan(int t, int bounded, int span, Syllables relator, long ends) {}

  /** The fewer syllables there are at the ends of the window, the sooner the hierarchy ends. */
  private static final Comparator<Plan> SIMPLEST_FIRST =
      Comparator.comparingLong(Plan::ends).thenComparingInt(plan -> plan.relator.size());

  private final int size;
  private final int t;
  private final int bounded;
  private final int span;

  /** Whether t itself is the omitted generator; if not, the bounded one is. */
  private final boolean omitsT;

  private final MagnusSubgroup withoutTop;
  private final MagnusSubgroup withoutBottom;

  /** Contains the subgroup that is asked about. */
  private final MagnusSubgroup last;

  private Splitting(Plan plan, int size, int z, int depth, Budget budget) {
    this.size = size;
    t = plan.t;
    bounded = plan.bounded;
    span = plan.span;
    omitsT = t == z;
    Syllables relator = plan.relator;
    withoutTop = new MagnusSubgroup(relator, span * size + bounded, depth + 1, budget);
    withoutBottom =
        span == 0 ? withoutTop : new MagnusSubgroup(relator, bounded, depth + 1, budget);
    if (omitsT && span == 0) {
      int raised =
          IntStream.range(0, relator.size())
              .map(relator::generator)
              .filter(number -> Math.floorDiv(number, size) != 0)
              .findFirst()
              .orElseThrow();
      last = new MagnusSubgroup(relator, raised, depth + 1, budget);
    } else {
      last = withoutTop;
    }
  }

  /** Null if no generator has exponent sum zero. */
  static @Nullable Splitting of(Syllables relator, int size, int z, int depth, Budget budget) {
    SparseVector sums = SparseVector.exponentSums(relator);
    List<Plan> plans = new ArrayList<>();
    for (int x = 0; x < size; x++) {
      if (x != z && sums.at(x).signum() == 0) {
        plans.add(plan(relator, size, x, z, budget));
      }
      if (x != z && sums.at(z).signum() == 0) {
        plans.add(plan(relator, size, z, x, budget));
      }
    }
    return plans.isEmpty()
        ? null
        : new Splitting(Collections.min(plans, SIMPLEST_FIRST), size, z, depth, budget);
  }

  private static Plan plan(Syllables relator, int size, int t, int bounded, Budget budget) {
    budget.spend(20L * relator.size());
    Syllables unplaced = CyclicWord.of(raise(relator, size, t, 0)).core();
    IntSummaryStatistics window =
        IntStream.range(0, unplaced.size())
            .map(unplaced::generator)
            .filter(number -> Math.floorMod(number, size) == bounded)
            .map(number -> Math.floorDiv(number, size))
            .summaryStatistics();
    int span = window.getMax() - window.getMin();
    Syllables placed = CyclicWord.of(raise(relator, size, t, -window.getMin())).core();
    long ends =
        IntStream.range(0, placed.size())
            .map(placed::generator)
            .filter(number -> number == bounded || number == span * size + bounded)
            .count();
    return new Plan(t, bounded, span, placed, span == 0 ? 2 * ends : ends);
  }

  /** The word without t, each other syllable numbered by its height. */
  private static Syllables raise(Syllables word, int size, int t, int start) {
    Syllables.Builder raised = new Syllables.Builder();
    int height = start;
    for (int i = 0; i < word.size(); i++) {
      if (word.generator(i) == t) {
        height = climb(height, word.exponent(i), size);
      } else {
        raised.append(height * size + word.generator(i), word.exponent(i));
      }
    }
    return raised.build();
  }

  private static int climb(int height, BigInteger by, int size) {
    if (by.bitLength() > 30 || Math.abs(height + by.longValue()) > MAX_NUMBER / size) {
      throw new TooLargeException("The word", MAX_NUMBER / size, "conjugates of a generator");
    }
    return height + by.intValue();
  }

  @Override
  public @Nullable Syllables rewrite(Syllables word, Budget budget) {
    Chain chain = new Chain(budget);
    int height = 0;
    for (int i = 0; i < word.size(); i++) {
      budget.spend(4);
      int generator = word.generator(i);
      if (generator == t) {
        height = climb(height, word.exponent(i), size);
      } else {
        if (generator == bounded) {
          chain.travel(Math.max(height - span, Math.min(height, chain.position)), false);
        }
        chain.word.append(height * size + generator, word.exponent(i));
      }
    }
    if ((omitsT && height != 0) || !chain.travel(0, true)) {
      return null;
    }
    Syllables member = last.rewrite(chain.word.build(), 0, budget);
    return member == null ? null : lower(member, height);
  }

  /** Back to the given generators; null if the omitted one is needed. */
  private @Nullable Syllables lower(Syllables raised, int finalHeight) {
    Syllables.Builder word = new Syllables.Builder();
    int height = 0;
    for (int i = 0; i < raised.size(); i++) {
      int generator = Math.floorMod(raised.generator(i), size);
      int next = Math.floorDiv(raised.generator(i), size);
      if (omitsT ? next != 0 : generator == bounded) {
        return null;
      }
      word.append(t, BigInteger.valueOf((long) next - height))
          .append(generator, raised.exponent(i));
      height = next;
    }
    return word.append(t, BigInteger.valueOf((long) finalHeight - height)).build();
  }

  /** What was written at a position that was then left in some direction. */
  private record Stop(Syllables.Builder word, int direction) {}

  /** A reduced path along the chain of groups, from position 0. */
  private final class Chain {
    private final Budget budget;
    private final Deque<Stop> stops = new ArrayDeque<>();
    private Syllables.Builder word = new Syllables.Builder();
    private int position;

    Chain(Budget budget) {
      this.budget = budget;
    }

    /** If {@code homeward}, stops at the first step that does not retrace the path. */
    boolean travel(int target, boolean homeward) {
      while (position != target) {
        int direction = target > position ? 1 : -1;
        if (!retrace(direction)) {
          if (homeward) {
            return false;
          }
          if (stops.size() == Syllables.MAX_SYLLABLES / 8) {
            throw new TooLargeException("The word", stops.size(), "conjugates of a generator");
          }
          stops.push(new Stop(word, direction));
          word = new Syllables.Builder();
        }
        position += direction;
      }
      return !homeward || stops.isEmpty();
    }

    private boolean retrace(int direction) {
      budget.spend(15);
      if (stops.isEmpty() || stops.element().direction == direction) {
        return false;
      }
      MagnusSubgroup shared = direction > 0 ? withoutBottom : withoutTop;
      Syllables member = shared.rewrite(word.build(), position * size, budget);
      if (member != null) {
        budget.spend(2L * member.size());
        word = stops.pop().word.append(member);
      }
      return member != null;
    }
  }
}
