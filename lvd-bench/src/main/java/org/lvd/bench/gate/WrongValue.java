package org.lvd.bench.gate;

/** A method of this code gave a log-likelihood that is not pruning's, which fails the gate. */
final class WrongValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WrongValue(String message) {
    super(message);
  }
}
