package org.lvd;

/**
 * Input that cannot be used. The message is written for the person who supplied it: it gives the
 * file, the place, the cause and the remedy, as far as each is known.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Refuses input for the reason given. */
  public InputException(String message) {
    super(message);
  }

  /** Refuses input for the reason given, keeping the failure that revealed it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
