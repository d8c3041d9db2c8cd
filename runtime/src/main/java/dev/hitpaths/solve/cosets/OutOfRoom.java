package dev.hitpaths.solve.cosets;

/** An enumeration needs more memory than it may have. It never leaves this package. */
final class OutOfRoom extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutOfRoom() {
    super("The enumeration is out of room", null, false, false);
  }
}
