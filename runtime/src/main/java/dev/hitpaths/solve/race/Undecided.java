package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Size;
import dev.hitpaths.solve.quotients.FiniteQuotients;
import dev.hitpaths.solve.race.Analysis.Answer;
import dev.hitpaths.solve.race.PartialRules.Depth;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The questions that can be settled about a group without a solution to its word problem. */
final class Undecided {
  private static final long QUICK_QUOTIENT_WORK = 4_000_000;
  private static final long QUOTIENT_WORK = 100_000_000;

  private final Outline outline;
  private final Presentation simplified;
  private final int effort;
  private final PartialRules rules;
  private @Nullable Size order;

  Undecided(Outline outline, int effort) {
    this.outline = outline;
    this.effort = effort;
    simplified = outline.simplification().inner();
    rules = new PartialRules(outline.simplification(), effort);
  }

  /** Looks in turn for a reason to say no and one to say yes, cheap ones first. */
  Answer isTrivial(Term term) {
    if (!outline.abelianOrder(term).equals(Size.of(1))) {
      return Answer.NO;
    }
    if (rules.evidence(term, Depth.SHALLOW) != null) {
      return Answer.YES;
    }
    if (survivesInAQuotient(term, QUICK_QUOTIENT_WORK)) {
      return Answer.NO;
    }
    if (rules.evidence(term, Depth.DEEP) != null) {
      return Answer.YES;
    }
    return survivesInAQuotient(term, QUOTIENT_WORK * effort) ? Answer.NO : Answer.UNKNOWN;
  }

  Analysis.@Nullable Evidence evidence(Term trivial) {
    Analysis.Evidence shallow = rules.evidence(trivial, Depth.SHALLOW);
    return shallow != null ? shallow : rules.evidence(trivial, Depth.DEEP);
  }

  /** A quick test that never writes the term out. False proves nothing. */
  boolean isPlainlyNontrivial(Term term) {
    return !outline.abelianOrder(term).equals(Size.of(1))
        || survivesInAQuotient(term, QUICK_QUOTIENT_WORK);
  }

  private boolean survivesInAQuotient(Term term, long work) {
    return FiniteQuotients.separate(simplified, simplify(term), new Budget(work)) != null;
  }

  private Term simplify(Term term) {
    return term.substitute(outline.simplification()::forth);
  }

  synchronized Size order() {
    if (order == null) {
      boolean infinite =
          outline.abelianInvariants().contains(BigInteger.ZERO)
              || FiniteQuotients.provesInfinite(simplified, new Budget(QUOTIENT_WORK * effort));
      order = infinite ? Size.INFINITE : Size.UNKNOWN;
    }
    return order;
  }

  Size orderOf(Term term) {
    if (outline.abelianOrder(term).isInfinite()) {
      return Size.INFINITE;
    }
    Torsion torsion = new Torsion(n -> isTrivial(term.power(n)));
    Size found = torsion.byOneRelator(simplified);
    return found.isKnown()
        ? found
        : torsion.search(
            simplified,
            simplify(term),
            effort,
            n -> rules.evidence(term.power(n), Depth.SHALLOW) != null);
  }
}
