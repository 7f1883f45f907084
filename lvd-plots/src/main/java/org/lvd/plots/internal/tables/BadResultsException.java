package org.lvd.plots.internal.tables;

/** A result folder, or a file in it, cannot be used. The message has the place and the remedy. */
public final class BadResultsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the file, the place, the cause and the remedy. */
  public BadResultsException(String problem) {
    super(problem);
  }

  BadResultsException(String problem, Throwable cause) {
    super(problem, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
