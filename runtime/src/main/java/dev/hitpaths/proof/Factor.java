package dev.hitpaths.proof;

import java.math.BigInteger;
import java.util.List;

/** One factor of a word as it was written: a power of a name, a citation or a bracketed word. */
record Factor(Kind kind, String name, List<Factor> inner, BigInteger exponent) {
  enum Kind {
    NAME,
    CITATION,
    BRACKETS
  }
}
