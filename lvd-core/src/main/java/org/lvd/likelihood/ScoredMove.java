package org.lvd.likelihood;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A rearrangement that was scored and not made. {@link TreeLikelihood#apply} makes it.
 *
 * @param node with {@code other}, the arguments of {@link TreeLikelihood#moveSubtree} or {@link
 *     TreeLikelihood#swapSubtrees}. A swap of a node with itself leaves the topology as it is
 * @param logLikelihood that of the tree after the move, with the fitted lengths
 * @param branchLengths by edge, the lengths that were fitted
 */
public record ScoredMove(
    Kind kind, int node, int other, double logLikelihood, Map<Integer, Double> branchLengths) {
  /** Which call makes the move. */
  public enum Kind {
    REGRAFT,
    SWAP
  }

  /** Copies the lengths. */
  public ScoredMove {
    branchLengths = Collections.unmodifiableMap(new TreeMap<>(branchLengths));
  }
}
