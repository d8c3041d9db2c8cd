package dev.hitpaths.solve.prove;

/** No certificate was found. Users catch it as an {@link IllegalStateException}. */
public final class NoCertificateException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  NoCertificateException(String message) {
    super(message);
  }
}
