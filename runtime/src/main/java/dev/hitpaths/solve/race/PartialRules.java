package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Derivation;
import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.solve.rewriting.Completion;
import dev.hitpaths.solve.rewriting.Equality;
import dev.hitpaths.solve.rewriting.Ordering;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.TooLargeException;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Unfinished rewriting systems, which can show a word trivial but never the opposite. Each is built
 * once with a fixed amount of work and then left alone, so earlier questions change nothing.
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

  private static final int ROTATIONS = 16;
  private static final int MAX_PASSES = 64;

  private record Rules(View view, Completion completion) {}

  private final Isomorphism simplification;
  private final int effort;
  private final Map<Depth, List<Rules>> systems = new EnumMap<>(Depth.class);

  PartialRules(Isomorphism simplification, int effort) {
    this.simplification = simplification;
    this.effort = effort;
  }

  synchronized boolean proveTrivial(Term term, Depth depth) {
    return systems.computeIfAbsent(depth, this::build).stream()
        .anyMatch(rules -> proves(rules, term));
  }

  private static boolean proves(Rules rules, Term term) {
    try {
      return reducesToNothing(rules, term);
    } catch (TooLargeException e) {
      return false;
    }
  }

  private List<Rules> build(Depth depth) {
    Views views = new Views(simplification);

    List<Rules> built = new ArrayList<>();
    for (View view : depth == Depth.DEEP ? views.all() : views.first()) {
      int generators = view.presentation().generators();
      built.addAll(complete(view, Ordering.shortlex(generators), depth));
      if (view.kind() != View.Kind.EXTENDED) {
        int[] ascending = IntStream.range(0, generators).toArray();
        built.addAll(complete(view, Ordering.wreath(ascending, false), Depth.SHALLOW));
      }
    }
    return built;
  }

  private List<Rules> complete(View view, Ordering ordering, Depth depth) {
    try {
      Completion completion = new Completion(view.presentation(), ordering);
      completion.runFor(depth.work * effort, new Budget(Long.MAX_VALUE));
      return List.of(new Rules(view, completion));
    } catch (TooLargeException e) {
      return List.of();
    }
  }

  /** A conjugate will do, and rotating a word lets rules apply across its ends. */
  private static boolean reducesToNothing(Rules rules, Term term) {
    Equality start = Equality.of(rules.view.forth(term).syllables(), word -> reduce(rules, word));
    if (start == null) {
      return false;
    }
    int[] word = Words.cyclicallyReduce(start.word());
    for (int pass = 0, idle = 0; word.length > 0 && idle < ROTATIONS && pass < MAX_PASSES; pass++) {
      int[] turned = pass % 2 == 0 ? Words.rotate(word, word.length * 3 / 7) : Words.inverse(word);
      Equality reduced = reduce(rules, turned);
      if (reduced == null) {
        return false;
      }
      int[] next = Words.cyclicallyReduce(reduced.word());
      if (next.length > 4L * word.length + ROTATIONS) {
        return false;
      }
      idle = next.length < word.length ? 0 : idle + 1;
      word = next;
    }
    return word.length == 0;
  }

  private static @Nullable Equality reduce(Rules rules, int[] word) {
    int[] reduced = rules.completion.reduce(word, new Budget(Long.MAX_VALUE));
    return reduced == null ? null : new Equality(reduced, Derivation.TRIVIAL);
  }
}
