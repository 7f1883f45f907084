package org.lvd.bench.progress;

/** A command did less than its job. The message says what is left, and how to finish it. */
public final class Incomplete extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the one line for the user. */
  public Incomplete(String message) {
    super(message);
  }
}
