package dev.hitpaths.solve.prove;

import dev.hitpaths.solve.Budget;
import dev.hitpaths.solve.Derivation;
import dev.hitpaths.solve.Prover;
import dev.hitpaths.solve.Solution;
import dev.hitpaths.solve.rewriting.RewritingProver;
import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Syllables;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The provers of one attempt at a proof, which share a budget. */
final class Provers {
  private final Budget budget;
  private final boolean rewritingOnly;
  private final IdentityHashMap<Presentation, Prover> general = new IdentityHashMap<>();

  /** With {@code rewritingOnly}, the solutions' own provers are passed over. */
  Provers(Budget budget, boolean rewritingOnly) {
    this.budget = budget;
    this.rewritingOnly = rewritingOnly;
  }

  Budget budget() {
    return budget;
  }

  /** Derives words in the generators of a frame whose solution has no parts. */
  Reasoner forLeaf(Frame frame, @Nullable Solution<?> solution) {
    Prover own = solution == null || rewritingOnly ? null : solution.prover();
    return word -> {
      Derivation derivation = own == null ? null : own.derive(word, budget);
      return frame.lift(derivation != null ? derivation : byRewriting(frame.presentation(), word));
    };
  }

  Derivation byRewriting(Presentation presentation, Syllables word) {
    Derivation derivation =
        general.computeIfAbsent(presentation, RewritingProver::new).derive(word, budget);
    if (derivation == null) {
      throw new NoCertificateException("Knuth-Bendix found no derivation");
    }
    return derivation;
  }
}
