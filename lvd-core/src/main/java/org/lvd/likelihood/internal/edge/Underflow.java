package org.lvd.likelihood.internal.edge;

/**
 * Ends a piece of work that needs rescaling and had none. Its tables are lost until the store is
 * cleared.
 */
public final class Underflow extends RuntimeException {
  private static final long serialVersionUID = 1;

  Underflow() {
    super(null, null, false, false);
  }
}
