package org.lvd.sim;

/**
 * The conventions for the branch lengths of a random tree. They differ for uniform trees and
 * caterpillars only: Yule and beta-critical trees are clock-like in both.
 */
public enum BranchLengths {
  /**
   * As in the program behind the paper. The edges of a uniform tree or a caterpillar are
   * independent exponentials, scaled so that one tip lies at the height: a random one in a uniform
   * tree, and the one next to the root in a caterpillar. Other tips may lie far deeper.
   */
  PAPER,

  /** Every tip lies at the height: pendant edges are stretched to the deepest tip. */
  CLOCK;

  /** Returns the name used in options and result files: {@code paper} or {@code clock}. */
  public String label() {
    return Labels.of(this);
  }

  /**
   * Returns the convention with a label, in any letter case.
   *
   * @throws org.lvd.InputException if there is none
   */
  public static BranchLengths parse(String label) {
    return Labels.parse(label, values(), "branch-length convention");
  }
}
