package dev.hitpaths.solve.polycyclic;

import dev.hitpaths.solve.abelian.Bezout;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Generators of a subgroup of a polycyclic group, each beginning at a different depth: Gaussian
 * elimination without commutativity (Sims, Computation with Finitely Presented Groups, section
 * 9.5). An element may carry more than its normal form.
 */
final class Echelon<T> {
  /** How to compute with the elements. */
  interface Elements<T> {
    T multiply(T left, T right);

    T power(T element, BigInteger exponent);

    /** The first generator of the normal form, or -1 for the identity. */
    int depth(T element);

    /** The exponent of that generator. */
    BigInteger lead(T element);

    BigInteger relativeOrder(int depth);

    /** True only if they commute. */
    boolean plainlyCommute(T x, T y);
  }

  private final Elements<T> elements;
  private final NavigableMap<Integer, T> rows = new TreeMap<>();

  /** Rows that have not yet been conjugated by the others. */
  private final Deque<T> fresh = new ArrayDeque<>();

  /** Starts from the rows of a closed echelon. */
  Echelon(Elements<T> elements, List<T> closed) {
    this.elements = elements;
    closed.forEach(row -> rows.put(elements.depth(row), row));
  }

  List<T> rows() {
    return new ArrayList<>(rows.values());
  }

  /** Its lead is positive, and divides a finite relative order. */
  @Nullable T row(int depth) {
    return rows.get(depth);
  }

  /** Multiplies on the left by rows for as long as that cancels the lead. */
  T sift(T element) {
    T rest = element;
    for (T row; (row = rows.get(elements.depth(rest))) != null; ) {
      BigInteger[] division = elements.lead(rest).divideAndRemainder(elements.lead(row));
      if (division[1].signum() != 0) {
        break;
      }
      rest = elements.multiply(elements.power(row, division[0].negate()), rest);
    }
    return rest;
  }

  void add(T element) {
    Deque<T> waiting = new ArrayDeque<>(List.of(element));
    while (!waiting.isEmpty()) {
      T next = sift(waiting.remove());
      int depth = elements.depth(next);
      if (depth < 0) {
        continue;
      }
      BigInteger order = elements.relativeOrder(depth);
      BigInteger lead = elements.lead(next);
      T old = rows.get(depth);
      T row = next;
      if (old != null) {
        Bezout bezout = Bezout.of(lead, elements.lead(old));
        row =
            elements.multiply(
                elements.power(next, bezout.left()), elements.power(old, bezout.right()));
        waiting.add(old);
        waiting.add(next);
      } else if (lead.signum() < 0) {
        row = elements.power(next, BigInteger.ONE.negate());
      } else if (order.mod(lead).signum() != 0) {
        row = elements.power(next, Bezout.of(lead, order).left());
        waiting.add(next);
      }
      rows.put(depth, row);
      fresh.add(row);
      if (order.signum() > 0) {
        waiting.add(elements.power(row, order.divide(elements.lead(row))));
      }
    }
  }

  /** Adds conjugates until {@link #sift} takes every element of the subgroup to the identity. */
  void close() {
    while (!fresh.isEmpty()) {
      T row = fresh.remove();
      for (T other : rows()) {
        int comparison = Integer.compare(elements.depth(row), elements.depth(other));
        if (comparison != 0 && !elements.plainlyCommute(row, other)) {
          T upper = comparison < 0 ? row : other;
          T lower = comparison < 0 ? other : row;
          T inverse = elements.power(upper, BigInteger.ONE.negate());
          add(elements.multiply(inverse, elements.multiply(lower, upper)));
        }
      }
    }
  }
}
