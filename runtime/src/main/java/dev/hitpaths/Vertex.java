package dev.hitpaths;

import org.jspecify.annotations.Nullable;

/**
 * A point of a {@link Space}. Each point of a declared space has a generated subclass of its own,
 * so that the compiler tells them apart.
 */
public class Vertex {
  // A generated point exists before its space. It is bound once, while its class is initialised.
  private @Nullable Space space;
  private int index;

  /** For generated code alone. */
  protected Vertex() {}

  Vertex(Space space, int index) {
    this.space = space;
    this.index = index;
  }

  final void bind(Space owner, int position) {
    if (space != null) {
      throw new IllegalArgumentException("The point " + this + " already belongs to a space");
    }
    space = owner;
    index = position;
  }

  final int index() {
    return index;
  }

  /** The space that this is a point of. */
  public final Space space() {
    if (space == null) {
      throw new IllegalStateException(
          getClass().getName() + " belongs to no space: only generated code may extend Vertex");
    }
    return space;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Vertex that && space() == that.space && index == that.index;
  }

  @Override
  public final int hashCode() {
    return index;
  }

  /** The point's name. */
  @Override
  public final String toString() {
    return space().complex().pointName(index);
  }
}
