package org.lvd.plots;

/** A result folder could not be drawn. The message names the file, the cause and the remedy. */
public final class PlotException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PlotException(String message) {
    super(message);
  }

  PlotException(String message, Throwable cause) {
    super(message, cause);
  }
}
