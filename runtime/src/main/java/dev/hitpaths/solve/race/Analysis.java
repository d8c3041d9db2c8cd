package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Mapped;
import dev.hitpaths.solve.Size;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.TableReader;
import dev.hitpaths.solve.TableWriter;
import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Term;
import java.math.BigInteger;
import java.util.ArrayList;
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

  private final Outline outline;
  private final @Nullable Solution<?> solution;
  private final List<String> tried;

  private Analysis(Outline outline, @Nullable Solution<?> solution, List<String> tried) {
    this.outline = outline;
    this.solution = solution;
    this.tried = tried;
  }

  public static Analysis of(Complex complex, int root, int effort, Consumer<String> progress) {
    return of(Outline.of(complex, root), effort, progress);
  }

  public static Analysis of(Outline outline, int effort, Consumer<String> progress) {
    Race race = new Race(effort, progress);
    Solution<?> inner = race.solve(outline.simplification().inner());
    return new Analysis(
        outline,
        inner == null ? null : new Mapped<>(outline.simplification(), inner),
        race.tried());
  }

  public Outline outline() {
    return outline;
  }

  public Analysis searched() {
    return this;
  }

  public Analysis withCoordinates() {
    return this;
  }

  public SpanningTree tree() {
    return outline.tree();
  }

  public @Nullable Solution<?> solution() {
    return solution;
  }

  public Answer isTrivial(Term term) {
    if (solution == null) {
      return term.syllables().isEmpty() ? Answer.YES : Answer.UNKNOWN;
    }
    return isTrivial(solution, term) ? Answer.YES : Answer.NO;
  }

  private static <E> boolean isTrivial(Solution<E> group, Term term) {
    return group.equal(term.evaluate(group), group.identity());
  }

  public Size order() {
    return solution == null ? Size.UNKNOWN : solution.order();
  }

  public Size orderOf(Term term) {
    return solution == null ? Size.UNKNOWN : orderOf(solution, term);
  }

  private static <E> Size orderOf(Solution<E> group, Term term) {
    return group.orderOf(term.evaluate(group));
  }

  public List<BigInteger> abelianInvariants() {
    return outline.abelianInvariants();
  }

  public @Nullable String groupName() {
    return solution == null ? null : solution.groupName();
  }

  public List<String> tried() {
    return tried;
  }

  public byte[] write() {
    TableWriter out = new TableWriter();
    out.number(tried.size());
    tried.forEach(out::text);
    out.number(solution == null ? 0 : 1);
    if (solution != null) {
      out.solution(solution);
    }
    return TableFormat.pack(out.toByteArray());
  }

  public static Analysis read(Complex complex, int root, byte[] tables) {
    Outline outline = Outline.of(complex, root);
    TableReader in = new TableReader(TableFormat.unpack(tables), new TableKinds());
    List<String> tried = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      tried.add(in.text());
    }
    Solution<?> solution = in.number() == 0 ? null : in.solution(outline.tree().presentation());
    return new Analysis(outline, solution, List.copyOf(tried));
  }
}
