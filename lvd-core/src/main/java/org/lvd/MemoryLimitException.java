package org.lvd;

/** Some work cannot be done in pieces, and does not fit into the memory that it may use. */
public final class MemoryLimitException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Takes a message with the remedy. */
  public MemoryLimitException(String message) {
    super(message);
  }
}
