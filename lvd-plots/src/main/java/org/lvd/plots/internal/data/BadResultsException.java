package org.lvd.plots.internal.data;

/** A result folder, or a file in it, cannot be used. */
public final class BadResultsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadResultsException(String problem) {
    super(problem);
  }

  BadResultsException(String problem, Throwable cause) {
    super(problem, cause);
  }

  /** The file, the place, the cause and the remedy. */
  public String problem() {
    return String.valueOf(getMessage());
  }
}
