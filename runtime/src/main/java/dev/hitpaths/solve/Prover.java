package dev.hitpaths.solve;

import dev.hitpaths.words.Syllables;
import org.jspecify.annotations.Nullable;

/** Derives trivial words from the relators of one presentation. For one thread; it keeps lemmas. */
public interface Prover {
  /**
   * A derivation whose value in the free group is exactly {@code word}, or null if this prover
   * cannot find one. May throw {@link Budget.Exhausted}.
   */
  @Nullable Derivation derive(Syllables word, Budget budget);
}
