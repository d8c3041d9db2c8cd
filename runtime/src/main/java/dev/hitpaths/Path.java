package dev.hitpaths;

import dev.hitpaths.calculus.Node;
import dev.hitpaths.calculus.Printer;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A computational path: a term that says how to get from one point to another. {@link #equals}
 * compares terms, and {@link #rwEq} compares paths up to homotopy.
 *
 * <p>A path may be millions deep, or share its parts. Any method whose result is too large to write
 * out throws {@link ArithmeticException}.
 *
 * @param <A> the type of the point at which it starts
 * @param <B> the type of the point at which it ends
 */
public final class Path<A, B> {
  private final Node node;

  /** The caller vouches that the node's ends have the types {@code A} and {@code B}. */
  Path(Node node) {
    this.node = node;
  }

  Node node() {
    return node;
  }

  /** The constant path at a point. */
  public static <A> Path<A, A> refl(A point) {
    return new Path<>(Node.refl(Objects.requireNonNull(point, "A point cannot be null")));
  }

  /** A loop run {@code n} times; backwards if {@code n} is negative. */
  public static <A> Path<A, A> zpow(Path<A, A> loop, BigInteger n) {
    return new Path<>(loop.node.power(n));
  }

  /** A loop run {@code n} times; backwards if {@code n} is negative. */
  public static <A> Path<A, A> zpow(Path<A, A> loop, long n) {
    return zpow(loop, BigInteger.valueOf(n));
  }

  /** The point at which this path starts. */
  @SuppressWarnings("unchecked") // Every way to make a path gives its ends these types.
  public A source() {
    return (A) node.source();
  }

  /** The point at which this path ends. */
  @SuppressWarnings("unchecked") // As for the source.
  public B target() {
    return (B) node.target();
  }

  /** This path run backwards. */
  public Path<B, A> symm() {
    return new Path<>(node.symm());
  }

  /**
   * This path and then the next.
   *
   * @throws IllegalArgumentException if the ends do not meet, where the types cannot tell
   */
  public <C> Path<A, C> trans(Path<B, C> next) {
    return new Path<>(node.trans(next.node));
  }

  /**
   * Decides whether the two paths are homotopic.
   *
   * @throws IllegalArgumentException if their ends differ
   */
  public Verdict decide(Path<A, B> other) {
    return Proofs.verdict(node, other.node, Comparison.of(node, other.node));
  }

  /**
   * Whether the two paths are homotopic.
   *
   * @throws UndecidedException if that is not known
   * @throws IllegalArgumentException if their ends differ
   */
  public boolean rwEq(Path<A, B> other) {
    Verdict verdict = decide(other);
    if (verdict instanceof Verdict.Unknown unknown) {
      throw new UndecidedException(unknown.toString());
    }
    return verdict instanceof Verdict.Equal;
  }

  /** Whether the other is the same term, bracket for bracket. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Path<?, ?> that && node.equals(that.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  /** The term, as {@link Space#path(String)} reads it. */
  @Override
  public String toString() {
    return Printer.print(node, point -> point instanceof Vertex vertex && vertex.index() == 0);
  }
}
