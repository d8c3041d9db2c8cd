package dev.hitpaths.proof;

/** A certificate was refused. The message names the line, the step on it and the cause. */
public final class CertificateException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int line;

  CertificateException(int line, String step, String cause) {
    super("Line " + line + (step.isEmpty() ? "" : " (" + step + ")") + ": " + cause);
    this.line = line;
  }

  /** The line at which checking stopped, counted from 1. */
  public int line() {
    return line;
  }
}
