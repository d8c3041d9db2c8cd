package dev.hitpaths.words;

/** A result cannot be written out. Users catch it as an {@link ArithmeticException}. */
public final class TooLargeException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  public TooLargeException(String what, long limit, String unit) {
    super(what + " is too large to write out: it needs more than " + limit + " " + unit);
  }
}
