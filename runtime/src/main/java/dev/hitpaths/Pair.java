package dev.hitpaths;

import java.util.Objects;

/**
 * A point of a product. A path between pairs is a path in each component; see {@link
 * Calculus#prodMk}.
 *
 * @param <A> the type of the first component
 * @param <B> the type of the second
 * @param fst the first component
 * @param snd the second
 */
public record Pair<A, B>(A fst, B snd) {
  /** Neither component may be null. */
  public Pair {
    Objects.requireNonNull(fst, "fst");
    Objects.requireNonNull(snd, "snd");
  }

  @Override
  public String toString() {
    return "(" + fst + ", " + snd + ")";
  }
}
