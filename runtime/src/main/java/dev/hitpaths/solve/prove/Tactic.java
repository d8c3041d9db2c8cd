package dev.hitpaths.solve.prove;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Derivation;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.race.Analysis;
import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Syllables;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One way to derive trivial loops from an analysis. Used once, for one claim. */
final class Tactic {
  private static final long WORK = 3_000_000_000L;
  private static final long FALLBACK_WORK = 1_000_000_000L;

  private final String name;
  private final Supplier<Analysis> analysis;
  private final BiFunction<Analysis, Frame, Reasoner> reasoner;
  private @Nullable TreeLift lift;

  private Tactic(
      String name, Supplier<Analysis> analysis, BiFunction<Analysis, Frame, Reasoner> reasoner) {
    this.name = name;
    this.analysis = analysis;
    this.reasoner = reasoner;
  }

  /** In the order in which to try them. */
  static List<Tactic> all(Supplier<Analysis> analysis) {
    Supplier<Analysis> searched = () -> analysis.get().searched();
    return List.of(
        new Tactic(
            "the method that decided the space",
            searched,
            (known, frame) -> follow(known, frame, new Provers(new Budget(WORK)))),
        new Tactic(
            "polycyclic coordinates",
            searched,
            (known, frame) ->
                Reasoner.of(frame, coordinates(known), new Provers(new Budget(WORK)))),
        new Tactic(
            "Knuth-Bendix on the simplified presentation",
            searched,
            (known, frame) -> simplified(known, frame, fallback())),
        new Tactic(
            "Knuth-Bendix on the given presentation",
            searched,
            (known, frame) -> Reasoner.of(frame, null, fallback())));
  }

  private static Provers fallback() {
    return new Provers(new Budget(FALLBACK_WORK));
  }

  private static Reasoner follow(Analysis known, Frame frame, Provers provers) {
    Solution<?> solution = known.solution();
    if (solution == null) {
      throw new NoCertificateException("there is none");
    }
    return Reasoner.of(frame, solution, provers);
  }

  @SuppressWarnings("ReferenceEquality") // The same solution would fail in the same way.
  private static Solution<?> coordinates(Analysis known) {
    Solution<?> solution = known.withCoordinates().solution();
    if (solution == null || solution == known.solution()) {
      throw new NoCertificateException("there are none to add");
    }
    return solution;
  }

  private static Reasoner simplified(Analysis known, Frame frame, Provers provers) {
    return new MappedReasoner(
        frame,
        known.outline().simplification(),
        provers,
        inner -> Reasoner.of(inner, null, provers));
  }

  String name() {
    return name;
  }

  Derivation deriveClaim(Claim claim) {
    return derive(claim, claim.difference());
  }

  private Derivation derive(Claim claim, Syllables loop) {
    if (loop.isEmpty()) {
      return Derivation.TRIVIAL;
    }
    if (lift == null) {
      Analysis known = analysis.get();
      lift = new TreeLift(claim, known.tree(), frame -> reasoner.apply(known, frame));
    }
    return lift.derive(loop);
  }

  /** Proves the lemmas of a derivation in the edges, and unfolds the claim's abbreviations. */
  Derivation complete(Claim claim, Derivation derivation, List<Syllables> lemmas) {
    Vocabulary vocabulary = claim.vocabulary();
    Complex complex = vocabulary.complex();
    int relations = complex.relations();
    Frame edges =
        new Frame(
            vocabulary,
            new Presentation(complex.edges(), complex.relators()),
            Substitution::generator,
            index ->
                index < relations
                    ? Derivation.relator(index)
                    : derive(claim, lemmas.get(index - relations)));
    return claim.unfolded().derivation().times(edges.lift(derivation));
  }
}
