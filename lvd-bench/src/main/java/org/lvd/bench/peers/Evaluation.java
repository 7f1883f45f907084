package org.lvd.bench.peers;

import java.util.List;
import java.util.Optional;

/**
 * All that a peer does at one branch: new transition matrices, then new partials in order, then the
 * value across one branch, or a fit of it. A matrix has the number of its branch in {@link
 * Unrooted}, and the spare ones follow those.
 *
 * @param near the partial at one end of that branch
 * @param far the one at its other end
 */
@SuppressWarnings("ArrayRecordComponent") // The peers take arrays, and none writes to them.
record Evaluation(
    int[] branches,
    double[] lengths,
    List<Operation> operations,
    Partial near,
    Partial far,
    Optional<Fit> fit) {

  Evaluation(
      int[] branches, double[] lengths, List<Operation> operations, Partial near, Partial far) {
    this(branches, lengths, operations, near, far, Optional.empty());
  }

  /**
   * Finds the branch's best length, and leaves its matrix in the place that the far partial names.
   *
   * @param valued whether the value is then read
   */
  record Fit(double start, double low, double high, boolean valued) {}

  /**
   * The likelihoods, at a node, of all the tree that lies behind it as seen from one branch.
   *
   * @param node or for a spare partial, a number that counts on from the nodes
   * @param number is the node's for a tip and for a partial that faces the centre, and otherwise
   *     counts on from the nodes
   */
  record Partial(int node, int branch, int number) {
    /** Returns the same buffer, read through another matrix. */
    Partial through(int matrix) {
      return new Partial(node, matrix, number);
    }
  }

  /**
   * Computes a partial from those across its node's other two branches.
   *
   * @param newRepeats whether its buffer does not hold the site repeats of its tips
   */
  record Operation(Partial result, Partial left, Partial right, boolean newRepeats) {}

  Evaluation fitting(Fit wanted) {
    return new Evaluation(branches, lengths, operations, near, far, Optional.of(wanted));
  }

  /** Returns the branch that the value is taken across. */
  int root() {
    return near.branch;
  }
}
