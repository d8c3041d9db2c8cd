package dev.hitpaths.solve.race;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Isomorphism;
import dev.hitpaths.solve.Size;
import dev.hitpaths.solve.abelian.AbelianQuotient;
import dev.hitpaths.solve.simplify.Simplifier;
import dev.hitpaths.words.Complex;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import dev.hitpaths.words.TooLargeException;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What can be said about the fundamental group at a point without solving its word problem. Each
 * part is worked out when it is first asked for. Safe to share between threads.
 */
public final class Outline {
  private static final long ABELIAN_WORK = 6_000_000_000L;

  private final SpanningTree tree;
  private @Nullable Isomorphism simplification;
  private @Nullable AbelianQuotient abelianQuotient;

  private Outline(SpanningTree tree) {
    this.tree = tree;
  }

  public static Outline of(Complex complex, int root) {
    return new Outline(SpanningTree.of(complex, root));
  }

  public SpanningTree tree() {
    return tree;
  }

  /** From the tree's presentation to a small one, each of whose generators is one of the edges. */
  public synchronized Isomorphism simplification() {
    if (simplification == null) {
      simplification = Simplifier.simplify(tree.presentation());
    }
    return simplification;
  }

  /** The abelianisation, in the generators of the simplified presentation. */
  public synchronized AbelianQuotient abelianQuotient() {
    if (abelianQuotient == null) {
      abelianQuotient = abelianise(simplification().inner());
    }
    return abelianQuotient;
  }

  /** The order in the abelianisation of a term in the edges. */
  Size abelianOrder(Term term) {
    return abelianQuotient().orderOf(term.substitute(simplification()::forth));
  }

  static AbelianQuotient abelianise(Presentation presentation) {
    try {
      return AbelianQuotient.of(presentation, new Budget(ABELIAN_WORK));
    } catch (Budget.Exhausted e) {
      throw new TooLargeException("The abelianisation", ABELIAN_WORK, "steps");
    }
  }

  public List<BigInteger> abelianInvariants() {
    return abelianQuotient().invariants();
  }
}
