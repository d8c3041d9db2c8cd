package dev.hitpaths.proof;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a certificate proves: that two paths are equal, or different, in the space of a
 * presentation. Only {@link Kernel#check} makes one. All its text is in the notation that {@code
 * Space.parse} and {@code Space.path} read.
 */
public final class Statement {
  private final String presentation;
  private final List<String> abbreviations;
  private final String left;
  private final boolean equality;
  private final String right;

  Statement(
      String presentation,
      List<String> abbreviations,
      String left,
      boolean equality,
      String right) {
    this.presentation = presentation;
    this.abbreviations = List.copyOf(abbreviations);
    this.left = left;
    this.equality = equality;
    this.right = right;
  }

  /** The generators and relations, as in {@code <a, b | a*b = b*a>}. */
  public String presentation() {
    return presentation;
  }

  /**
   * The names that the two paths use besides the generators, as in {@code w1 = a*b}. Each is
   * defined from those before it. Only paths too long to write out need any.
   */
  public List<String> abbreviations() {
    return abbreviations;
  }

  /** The first path. */
  public String left() {
    return left;
  }

  /** The second path. */
  public String right() {
    return right;
  }

  /** True if the paths were proved equal, false if they were proved different. */
  public boolean isEquality() {
    return equality;
  }

  /** Whether the other statement has the same text. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Statement && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(presentation, left, equality, right);
  }

  /** As in {@code a*b != b*a in <a, b | a^2>}. */
  @Override
  public String toString() {
    String where = abbreviations.isEmpty() ? "" : " where " + String.join(", ", abbreviations);
    return left + (equality ? " = " : " != ") + right + " in " + presentation + where;
  }
}
