package dev.hitpaths.solve.britton;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.words.Syllables;
import dev.hitpaths.words.TooLargeException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * In a one-relator group, the subgroup on all generators but one that occurs in the relator. It is
 * free on them, and membership is decidable (Magnus, Math. Ann. 106, 1932; Lyndon and Schupp,
 * Combinatorial Group Theory, theorem IV.5.3). Generators outside the relator are free factors, and
 * are dealt with here. Immutable.
 */
final class MagnusSubgroup {
  /** Membership in a free subgroup that has some of the generators as its basis. */
  interface Membership {
    /** An equal word in that basis, or null if there is none. */
    @Nullable Syllables rewrite(Syllables word, Budget budget);
  }

  private static final int MAX_DEPTH = 200;

  private final int[] generators;
  private final int omitted;

  /** In the group on the relator's own generators, numbered from 0. */
  private final Membership membership;

  /** The omitted generator must occur in the cyclically reduced relator. */
  MagnusSubgroup(Syllables relator, int omitted, int depth, Budget budget) {
    if (depth > MAX_DEPTH) {
      throw new TooLargeException("The hierarchy of the relator", MAX_DEPTH, "levels");
    }
    budget.spend(200 + 40L * relator.size());
    Syllables core = CyclicWord.of(relator).core();
    this.omitted = omitted;
    generators = IntStream.range(0, core.size()).map(core::generator).distinct().sorted().toArray();
    Syllables.Builder numbered = new Syllables.Builder();
    for (int i = 0; i < core.size(); i++) {
      numbered.append(local(core.generator(i)), core.exponent(i));
    }
    membership = choose(numbered.build(), generators.length, local(omitted), depth, budget);
  }

  private static Membership choose(Syllables relator, int size, int z, int depth, Budget budget) {
    Membership root = RootExtension.of(relator, z);
    if (root != null) {
      return root;
    }
    Membership splitting = Splitting.of(relator, size, z, depth, budget);
    return splitting != null ? splitting : new Stretching(relator, size, z, depth, budget);
  }

  private int local(int generator) {
    return Arrays.binarySearch(generators, generator);
  }

  /**
   * An equal word without the omitted generator, or null if there is none.
   *
   * @param shift how much greater the word's generators are than the relator's
   */
  @Nullable Syllables rewrite(Syllables word, int shift, Budget budget) {
    budget.spend(2L + word.size());
    if (!contains(word, omitted + shift)) {
      return word;
    }
    // Runs of the relator's generators, numbered from 0, alternate with single free syllables.
    Deque<Syllables> parts = new ArrayDeque<>();
    Syllables.Builder run = new Syllables.Builder();
    for (int i = 0; i < word.size(); i++) {
      budget.spend(4);
      int generator = local(word.generator(i) - shift);
      if (generator >= 0) {
        run.append(generator, word.exponent(i));
        continue;
      }
      Syllables closed = close(run, budget);
      Syllables free = word.slice(i, i + 1);
      if (closed.isEmpty()
          && !parts.isEmpty()
          && parts.getLast().generator(0) == free.generator(0)) {
        free = parts.removeLast().times(free);
        closed = parts.removeLast();
      }
      run = new Syllables.Builder();
      if (free.isEmpty()) {
        run.append(closed);
      } else {
        parts.add(closed);
        parts.add(free);
      }
    }
    parts.add(close(run, budget));
    return join(parts, shift, budget);
  }

  private Syllables close(Syllables.Builder run, Budget budget) {
    Syllables word = run.build();
    budget.spend(10 + 2L * word.size());
    Syllables member = contains(word, local(omitted)) ? membership.rewrite(word, budget) : word;
    return member != null ? member : word;
  }

  private @Nullable Syllables join(Deque<Syllables> parts, int shift, Budget budget) {
    Syllables.Builder joined = new Syllables.Builder();
    while (!parts.isEmpty()) {
      Syllables run = parts.remove();
      budget.spend(2L * run.size());
      for (int i = 0; i < run.size(); i++) {
        if (generators[run.generator(i)] == omitted) {
          return null;
        }
        joined.append(generators[run.generator(i)] + shift, run.exponent(i));
      }
      if (!parts.isEmpty()) {
        joined.append(parts.remove());
      }
    }
    return joined.build();
  }

  static boolean contains(Syllables word, int generator) {
    for (int i = 0; i < word.size(); i++) {
      if (word.generator(i) == generator) {
        return true;
      }
    }
    return false;
  }
}
