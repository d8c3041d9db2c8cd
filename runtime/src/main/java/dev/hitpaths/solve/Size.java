package dev.hitpaths.solve;

import java.math.BigInteger;

/** The order of a group or an element: positive, 0 for infinite, or -1 for not known. */
public record Size(BigInteger value) {
  public static final Size INFINITE = of(0);
  public static final Size UNKNOWN = of(-1);

  public static Size of(long value) {
    return new Size(BigInteger.valueOf(value));
  }

  public boolean isFinite() {
    return value.signum() > 0;
  }

  public boolean isInfinite() {
    return value.signum() == 0;
  }

  public boolean isKnown() {
    return value.signum() >= 0;
  }

  @Override
  public String toString() {
    return isFinite() ? value.toString() : isInfinite() ? "infinite" : "unknown";
  }
}
