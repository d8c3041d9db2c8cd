package dev.hitpaths;

import java.util.Objects;

/**
 * A point of a disjoint union; see {@link Calculus#inl}.
 *
 * @param <A> the type of the left summand
 * @param <B> the type of the right summand
 */
public sealed interface Sum<A, B> {
  /**
   * A point of the left summand.
   *
   * @param <A> the type of the left summand
   * @param <B> the type of the right summand
   * @param value that point
   */
  record Inl<A, B>(A value) implements Sum<A, B> {
    /** The value may not be null. */
    public Inl {
      Objects.requireNonNull(value, "value");
    }

    @Override
    public String toString() {
      return "inl(" + value + ")";
    }
  }

  /**
   * A point of the right summand.
   *
   * @param <A> the type of the left summand
   * @param <B> the type of the right summand
   * @param value that point
   */
  record Inr<A, B>(B value) implements Sum<A, B> {
    /** The value may not be null. */
    public Inr {
      Objects.requireNonNull(value, "value");
    }

    @Override
    public String toString() {
      return "inr(" + value + ")";
    }
  }
}
