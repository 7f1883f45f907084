package org.lvd.bench.peers;

/** A peer is absent, or failed on one data set. The other engines go on without it. */
final class PeerException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PeerException(String message) {
    super(message);
  }

  PeerException(String message, Throwable cause) {
    super(message, cause);
  }
}
