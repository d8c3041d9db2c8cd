package dev.hitpaths.solve.prove;

import dev.hitpaths.solve.Derivation;
import dev.hitpaths.words.Syllables;

/** One use of one relation, which turns the reduced word {@code from} into {@code to}. */
public record Link(Syllables from, Syllables to, int relation, Derivation derivation) {
  Link reversed() {
    return new Link(to, from, relation, derivation.inverse());
  }
}
