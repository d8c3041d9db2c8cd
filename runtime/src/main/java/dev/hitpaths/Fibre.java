package dev.hitpaths;

import dev.hitpaths.calculus.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A set, as a point of the universe. Paths between fibres are equivalences, made by {@link #ua}, so
 * a recursor into fibres is a family over its space.
 *
 * <p>Java functions cannot be compared. Laws are therefore checked on every element of a finite
 * fibre, and on the samples of any other.
 *
 * @param <T> the type of its elements
 */
public final class Fibre<T> {
  private final List<T> elements;
  private final @Nullable Map<T, Integer> positions;

  private Fibre(List<T> elements, @Nullable Map<T, Integer> positions) {
    this.elements = elements;
    this.positions = positions;
  }

  /**
   * The fibre with exactly these elements.
   *
   * @throws IllegalArgumentException if one is listed twice
   */
  public static <T> Fibre<T> finite(List<T> elements) {
    List<T> copy = List.copyOf(elements);
    Map<T, Integer> positions = new HashMap<>();
    for (T element : copy) {
      if (positions.put(element, positions.size()) != null) {
        throw new IllegalArgumentException("The fibre lists " + element + " twice");
      }
    }
    return new Fibre<>(copy, positions);
  }

  /**
   * A fibre too large to list, on whose samples laws are checked.
   *
   * @throws IllegalArgumentException if there is no sample
   */
  public static <T> Fibre<T> sampled(List<T> samples) {
    if (samples.isEmpty()) {
      throw new IllegalArgumentException("A sampled fibre needs a sample to check laws on");
    }
    return new Fibre<>(List.copyOf(samples), null);
  }

  /**
   * Univalence: the path that an equivalence gives.
   *
   * @throws IllegalArgumentException if its directions are not inverse, or leave a finite fibre
   */
  public static <S, T> Path<Fibre<S>, Fibre<T>> ua(
      Fibre<S> from, Fibre<T> to, SimpleEquiv<S, T> equiv) {
    from.requireRoundTrip(to, equiv, "toFun");
    to.requireRoundTrip(from, equiv.symm(), "invFun");
    return new Path<>(Node.atom(new Transport.Equivalence<>(equiv), from, to));
  }

  private <U> void requireRoundTrip(Fibre<U> other, SimpleEquiv<T, U> equiv, String direction) {
    for (T element : elements) {
      U image = equiv.toFun(element);
      T back = other.admits(image) ? equiv.invFun(image) : null;
      if (!element.equals(back)) {
        throw new IllegalArgumentException(
            ("Not an equivalence: " + direction + " sends " + element + " to " + image)
                + (other.admits(image)
                    ? ", which comes back as " + back
                    : ", which is not in " + other));
      }
    }
  }

  /**
   * Carries an element along a path.
   *
   * @throws IllegalArgumentException if the first fibre is finite and lacks the element
   * @throws ArithmeticException if the path has too many steps to take one by one. Powers and
   *     shared parts cost little between finite fibres and in a universal cover
   */
  @SuppressWarnings("unchecked") // Each equivalence on the way lands in the next fibre.
  public static <S, T> T transport(Path<Fibre<S>, Fibre<T>> path, S element) {
    if (!path.source().admits(element)) {
      throw new IllegalArgumentException(element + " is not in the fibre " + path.source());
    }
    return (T) Transport.along(path.node()).apply(element);
  }

  /** Whether {@link #elements} lists the whole fibre, and not just samples. */
  public boolean isFinite() {
    return positions != null;
  }

  /** Every element of a finite fibre, or the samples of any other. */
  public List<T> elements() {
    return elements;
  }

  boolean admits(@Nullable Object element) {
    return element != null && (positions == null || positions.containsKey(element));
  }

  /** The place of an element in a finite fibre, or -1. */
  int position(Object element) {
    return positions == null ? -1 : positions.getOrDefault(element, -1);
  }

  /** Finite fibres with the same elements in the same order are equal; a sampled one is unique. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Fibre<?> that
            && isFinite()
            && that.isFinite()
            && elements.equals(that.elements));
  }

  @Override
  public int hashCode() {
    return elements.isEmpty() ? 0 : 31 * elements.size() + elements.get(0).hashCode();
  }

  @Override
  public String toString() {
    List<String> shown = elements.stream().limit(8).map(String::valueOf).toList();
    boolean whole = isFinite() && shown.size() == elements.size();
    return "{" + String.join(", ", shown) + (whole ? "}" : ", ...}");
  }
}
