package dev.hitpaths.solve;

import dev.hitpaths.words.Presentation;
import dev.hitpaths.words.Term;
import org.jspecify.annotations.Nullable;

/** Two presentations of one group, with the maps between them. Safe to share between threads. */
public interface Isomorphism {
  /** The presentation that was given. */
  Presentation outer();

  /** The presentation that was derived from it. */
  Presentation inner();

  /** An outer generator, in the inner ones. */
  Term forth(int outerGenerator);

  /** An inner generator, in the outer ones. */
  Term back(int innerGenerator);

  /** A new source of proofs that the maps are right, or null to leave them to Knuth-Bendix. */
  default @Nullable Justification justification() {
    return null;
  }

  /** Derivations from the outer relators. For one thread. Null means that none was found. */
  interface Justification {
    /** Derives {@code back(r)} for an inner relator {@code r}. */
    @Nullable Derivation relator(int innerRelator, Budget budget);

    /** Derives {@code g * back(forth(g))^-1}. */
    @Nullable Derivation roundTrip(int outerGenerator, Budget budget);
  }
}
