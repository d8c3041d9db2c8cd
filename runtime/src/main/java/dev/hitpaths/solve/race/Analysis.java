package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.solve.Prover;
import dev.hitpaths.solve.Size;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.solve.polycyclic.CoordinateSearch;
import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.TooLargeException;
import dev.hitpaths.words.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What is known about the fundamental group at one point of a complex. Terms are in the edges. It
 * is safe to share between threads, and no answer depends on earlier calls.
 */
public final class Analysis {
  /** A proved yes, a proved no, or neither. */
  public enum Answer {
    YES,
    NO,
    UNKNOWN
  }

  /**
   * How to derive a term that was found trivial with no solution at hand.
   *
   * @param route leads from the tree's presentation to that of the prover
   * @param prover derives the image of the term under the route
   */
  public record Evidence(List<Isomorphism> route, Prover prover) {}

  private static final long COORDINATE_WORK = 50_000_000;

  private final Outline outline;
  private final int effort;
  private final @Nullable Solution<?> solution;
  private final List<String> tried;
  private final boolean stored;

  // Made on demand, so that loading tables loads none of their code.
  private @Nullable Undecided undecided;
  private @Nullable Analysis searched;

  private Analysis(
      Outline outline,
      int effort,
      @Nullable Solution<?> solution,
      List<String> tried,
      boolean stored) {
    this.outline = outline;
    this.effort = effort;
    this.solution = solution;
    this.tried = List.copyOf(tried);
    this.stored = stored;
  }

  public static Analysis of(Complex complex, int root, int effort, Consumer<String> progress) {
    return of(Outline.of(complex, root), effort, progress);
  }

  /**
   * Races the methods.
   *
   * @param effort multiplies every budget; 1 is the default
   * @param progress told about long searches, on the calling thread
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Analysis of(Outline outline, int effort, Consumer<String> progress) {
    if (effort < 1) {
      throw new IllegalArgumentException("The effort must be at least 1, but is " + effort);
    }
    Race race = new Race(effort, progress);
    Solution<?> solution = race.solve(outline.simplification());
    return new Analysis(outline, effort, solution, race.tried(), false);
  }

  /** The same group, with a solution that is {@code Coordinates} if some can be found. */
  public Analysis withCoordinates() {
    Solution<?> found =
        solution == null
            ? null
            : CoordinateSearch.find(solution, new Budget(COORDINATE_WORK * effort));
    return found == null ? this : new Analysis(outline, effort, found, tried, stored);
  }

  /** Stored solutions cannot justify themselves, so for proofs this runs their search again. */
  public synchronized Analysis searched() {
    if (searched == null) {
      searched = stored && solution != null ? of(outline, effort, note -> {}) : this;
    }
    return searched;
  }

  public Outline outline() {
    return outline;
  }

  public SpanningTree tree() {
    return outline.tree();
  }

  public int effort() {
    return effort;
  }

  /** On the tree's presentation; null if the word problem is undecided. */
  public @Nullable Solution<?> solution() {
    return solution;
  }

  /** Throws {@link TooLargeException} if the group is decided but the term is beyond it. */
  public Answer isTrivial(Term term) {
    if (solution == null) {
      return undecided().isTrivial(term);
    }
    Term conjugate = term;
    if (term.size() > Words.MAX_LENGTH && !HugeTerms.suit(solution)) {
      if (!outline.abelianOrder(term).equals(Size.of(1))) {
        return Answer.NO;
      }
      conjugate = HugeTerms.shrink(term);
      if (conjugate instanceof Term.Power power && orderOf(power.base()).isInfinite()) {
        return power.exponent().signum() == 0 ? Answer.YES : Answer.NO;
      }
    }
    try {
      return isTrivial(solution, conjugate) ? Answer.YES : Answer.NO;
    } catch (TooLargeException e) {
      if (!undecided().isPlainlyNontrivial(term)) {
        throw e;
      }
      return Answer.NO;
    }
  }

  private static <E> boolean isTrivial(Solution<E> group, Term term) {
    return group.equal(term.evaluate(group), group.identity());
  }

  /** In an undecided group, null exactly when {@link #isTrivial} does not say yes. */
  public @Nullable Evidence evidence(Term trivial) {
    return undecided().evidence(trivial);
  }

  public Size order() {
    Size order = solution == null ? Size.UNKNOWN : solution.order();
    return order.isKnown() ? order : undecided().order();
  }

  public Size orderOf(Term term) {
    if (solution == null) {
      return undecided().orderOf(term);
    }
    try {
      return orderOf(solution, term);
    } catch (TooLargeException e) {
      return outline.abelianOrder(term).isInfinite() ? Size.INFINITE : Size.UNKNOWN;
    }
  }

  private <E> Size orderOf(Solution<E> group, Term term) {
    return ElementOrders.of(group, term.evaluate(group), effort);
  }

  private synchronized Undecided undecided() {
    if (undecided == null) {
      undecided = new Undecided(outline, effort);
    }
    return undecided;
  }

  public List<BigInteger> abelianInvariants() {
    return outline.abelianInvariants();
  }

  /** A plain name that has been proved, such as "Z x Z" or "order 120, perfect". */
  public @Nullable String groupName() {
    return solution == null ? null : GroupNames.of(solution);
  }

  /** The attempts that ran, each named once, in the order in which they first did. */
  public List<String> tried() {
    return tried;
  }

  /** Everything that the search found, as the same bytes on every machine. */
  public byte[] write() {
    TableWriter out = new TableWriter();
    out.number(fingerprint(tree()));
    out.number(effort);
    out.number(tried.size());
    tried.forEach(out::text);
    out.number(solution == null ? 0 : 1);
    if (solution != null) {
      out.solution(solution);
    }
    return TableFormat.pack(out.toByteArray());
  }

  /** Runs no search. Throws {@link IllegalArgumentException} if the tables cannot be used. */
  public static Analysis read(Complex complex, int root, byte[] tables) {
    Outline outline = Outline.of(complex, root);
    TableReader in = new TableReader(TableFormat.unpack(tables), new TableKinds());
    if (in.number() != fingerprint(outline.tree())) {
      throw TableFormat.damaged("they were made for another space");
    }
    int effort = in.number();
    List<String> tried = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      tried.add(in.text());
    }
    Solution<?> solution = in.number() == 0 ? null : in.solution(outline.tree().presentation());
    return new Analysis(outline, effort, solution, tried, true);
  }

  private static int fingerprint(SpanningTree tree) {
    int hash = tree.presentation().generators();
    for (int[] relator : tree.presentation().relators()) {
      hash = hash * 0x9E3779B1 + Arrays.hashCode(relator);
    }
    return hash;
  }
}
