package dev.hitpaths;

/** An answer was demanded that the solver could not establish. It never guesses. */
public final class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UndecidedException(String message) {
    super(message);
  }
}
