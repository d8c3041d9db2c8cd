package dev.hitpaths;

import dev.hitpaths.solve.Size;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The order of a group or of an element: a number, infinite, or unknown. */
public final class Order {
  private final Size size;

  Order(Size size) {
    this.size = size;
  }

  /** Whether it is proved finite. */
  public boolean isFinite() {
    return size.isFinite();
  }

  /** Whether it is proved infinite. */
  public boolean isInfinite() {
    return size.isInfinite();
  }

  /** The number, if it is proved finite. */
  public Optional<BigInteger> value() {
    return isFinite() ? Optional.of(size.value()) : Optional.empty();
  }

  /** Whether the two say the same. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Order that && size.equals(that.size);
  }

  @Override
  public int hashCode() {
    return size.hashCode();
  }

  /** The number, "infinite" or "unknown". */
  @Override
  public String toString() {
    return size.toString();
  }
}
