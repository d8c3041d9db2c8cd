package dev.hitpaths;

/**
 * A 2-cell: a homotopy between two parallel paths.
 *
 * @param <A> the type of the point at which both paths start
 * @param <B> the type of the point at which both end
 */
public final class RwEq<A, B> {
  private final Path<A, B> left;
  private final Path<A, B> right;

  RwEq(Path<A, B> left, Path<A, B> right) {
    this.left = left;
    this.right = right;
  }

  /** A relation of the space, as it was declared. */
  static <A, B> RwEq<A, B> relation(Space space, int index) {
    var cell = space.complex().relation(index);
    return new RwEq<>(
        new Path<>(space.read(cell.left(), cell.source())),
        new Path<>(space.read(cell.right(), cell.source())));
  }

  /** The path on the left of the equation. */
  public Path<A, B> left() {
    return left;
  }

  /** The path on the right of the equation. */
  public Path<A, B> right() {
    return right;
  }
}
