package org.lvd.bench.peers;

import java.util.Optional;
import org.lvd.bench.workload.Contender;

/** Another likelihood library, found on this machine. */
interface Peer {
  /**
   * Prepares the library for a problem. Finding the patterns is not part of the time it reports.
   *
   * @throws PeerException if the library fails
   */
  Contender prepare(Problem problem, Scaling scaling);

  /** Says why it is slower here than it could be, if it is. */
  default Optional<String> handicap() {
    return Optional.empty();
  }

  /** Returns about how much memory it needs. */
  default long bytes(Problem problem) {
    return problem.bytesOf(problem.tree().tipCount());
  }
}
