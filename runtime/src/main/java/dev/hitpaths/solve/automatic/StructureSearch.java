package dev.hitpaths.solve.automatic;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.rewriting.Completion;
import dev.hitpaths.solve.rewriting.Ordering;
import dev.hitpaths.solve.rewriting.Rule;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a shortlex automatic structure. Completion runs until the word differences of its rules
 * level off. Automata are then built from them, and each product that the multiplier lacks supplies
 * more differences, until none is lacking and the axioms can be checked.
 */
public final class StructureSearch {
  /** A set of letters, and the empty word, must fit in a long. */
  static final int MAX_LETTERS = 62;

  private static final long FIRST_COMPLETION = 30_000;
  private static final int MAX_GAPS = 2000;
  private static final int[] EMPTY = {};

  private final Presentation presentation;
  private final Completion completion;

  /** Pairs of accepted words that differ by a letter. */
  private final List<int[][]> neighbours = new ArrayList<>();

  /** Pairs of equal words that the completion has yet to be told of. */
  private final List<int[][]> equations = new ArrayList<>();

  private @Nullable Reducer reducer;

  /** A total multiplier for the reducer's acceptor, waiting for the axiom check. */
  private @Nullable Multiplier candidate;

  private long completionWork;
  private long completionTarget = FIRST_COMPLETION;
  private long roundWork;
  private int differences;
  private boolean hopeless;

  public StructureSearch(Presentation presentation) {
    this.presentation = presentation;
    completion = new Completion(presentation, Ordering.shortlex(presentation.generators()));
  }

  /** How many word differences the last round had. */
  public int differences() {
    return differences;
  }

  /** A rough measure of the work that a structure needs. */
  static double cost(int differences, int letters) {
    return (double) differences * differences * Math.pow(letters, 10 / 10.0);
  }

  /** The measure for this search; lower once automata are within reach, and 0 near the end. */
  double cost() {
    return candidate != null
        ? 0
        : cost(differences, presentation.letters()) / (roundWork > 0 ? 3 : 1);
  }

  /** Whether the index of the rules is worth freeing while others work. */
  boolean isLarge() {
    return completionWork > 50_000_000;
  }

  boolean isHopeless() {
    return hopeless;
  }

  /** Frees what can be rebuilt, and returns roughly how many bytes are still held. */
  long pack() {
    return completion.pack()
        + 300L * neighbours.size()
        + (reducer == null ? 0 : 4L * reducer.table.length + 24L * reducer.machine.targets.length)
        + (candidate == null ? 0 : 12L * candidate.automaton.edges());
  }

  /** Searches or resumes; null if no budget would help. */
  public @Nullable Solution<?> run(Budget budget) {
    Solution<?> solution = null;
    while (solution == null && !hopeless) {
      solution = step(budget);
    }
    return solution;
  }

  /** Does one round. A round that the budget cuts short is repeated. */
  @Nullable Solution<?> step(Budget budget) {
    if (candidate != null) {
      return verify(candidate, budget);
    }
    complete(budget);
    if (completion.isComplete()) {
      return completion.solution();
    }
    long start = budget.spent();
    try {
      Differences found = collect(budget);
      int before = differences;
      if (roundWork == 0 && found.size() > before + before * 25 / 100 && !completion.isFinished()) {
        differences = found.size();
        completionTarget *= 2;
        return null;
      }
      differences = found.size();
      correct(found, new Allowance(budget, 4 * completionTarget), budget);
      roundWork = budget.spent() - start;
      completionTarget += roundWork / 8;
    } catch (Ints.Overflow e) {
      hopeless = completion.isFinished();
      completionTarget *= 2;
    }
    return null;
  }

  private void complete(Budget budget) {
    while (!equations.isEmpty()) {
      int[][] equation = equations.remove(equations.size() - 1);
      completion.assume(equation[0], equation[1], budget);
    }
    long start = budget.spent();
    try {
      completion.runFor(completionTarget - completionWork, budget);
    } finally {
      completionWork += budget.spent() - start;
    }
  }

  private int[] reduce(int[] word, Budget budget) {
    int[] reduced = Objects.requireNonNullElse(completion.reduce(word, budget), word);
    if (reducer == null) {
      return reduced;
    }
    Reducer.Run run = reducer.new Run(null);
    reduced = run.reduce(EMPTY, reduced);
    budget.spend(run.takeWork());
    return reduced;
  }

  private boolean accepts(int[] word, int from, int to) {
    return reducer == null || reducer.accepts(word, from, to);
  }

  /** Starts afresh each round, so that differences of words since found reducible drop out. */
  private Differences collect(Budget budget) {
    Differences found = new Differences(presentation.letters(), word -> reduce(word, budget));
    for (Rule rule : completion.rules()) {
      int[] left = rule.left();
      budget.spend(10 + 3L * left.length);
      if (accepts(left, 1, left.length) && accepts(left, 0, left.length - 1)) {
        int[] right = rule.right();
        int[] rest =
            found.add(left, accepts(right, 0, right.length) ? right : reduce(right, budget));
        if (rest.length > 0) {
          equations.add(new int[][] {rest, EMPTY});
        }
      }
    }
    neighbours.removeIf(pair -> Arrays.stream(pair).anyMatch(w -> !accepts(w, 0, w.length)));
    for (int[][] pair : neighbours) {
      budget.spend(10 + 3L * pair[0].length);
      found.add(pair[0], pair[1]);
    }
    return found;
  }

  private void correct(Differences found, Allowance allowance, Budget budget) {
    DifferenceMachine machine = found.close((u, v) -> equations.add(new int[][] {u, v}), budget);
    Automaton acceptor = AcceptorBuilder.build(machine, allowance);
    reducer = new Reducer(machine, acceptor.table(presentation.letters()));
    Multiplier multiplier = Multiplier.ofLetters(machine, reducer.table, allowance);
    if (multiplier.isTotal(MAX_GAPS, (word, letter) -> fill(word, letter, budget), allowance)) {
      candidate = multiplier;
    }
  }

  private void fill(int[] word, int letter, Budget budget) {
    int[] product = reduce(Words.product(word, new int[] {letter}), budget);
    int[] back = reduce(Words.product(product, new int[] {Words.inverse(letter)}), budget);
    if (Arrays.equals(back, word)) {
      neighbours.add(new int[][] {word, product});
    } else {
      equations.add(new int[][] {word, back});
    }
  }

  private @Nullable Solution<?> verify(Multiplier multiplier, Budget budget) {
    try {
      Presentation brief = ShortRelators.of(presentation, completion.rules(), budget);
      if (Axioms.hold(brief, multiplier, new Allowance(budget, Long.MAX_VALUE))) {
        return new AutomaticSolution(presentation, Objects.requireNonNull(reducer));
      }
      hopeless = completion.isFinished();
    } catch (Ints.Overflow e) {
      hopeless = true;
    }
    candidate = null;
    completionTarget *= 2;
    return null;
  }
}
