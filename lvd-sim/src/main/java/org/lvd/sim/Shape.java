package org.lvd.sim;

/** The paper's distributions of topologies, from the most balanced to the least. */
public enum Shape {
  /** The equal-rates Markov model: every lineage is equally likely to split next. */
  YULE,

  /** A clade of m tips splits into i and m-i with probability proportional to 1/(i(m-i)). */
  BETA_CRITICAL,

  /** Every labelled rooted topology is equally likely. */
  UNIFORM,

  /** A ladder: every internal node has a tip as a child. */
  CATERPILLAR;

  /** Returns the name used in options and result files, such as {@code beta-critical}. */
  public String label() {
    return Labels.of(this);
  }

  /**
   * Returns the shape with a label, in any letter case.
   *
   * @throws org.lvd.InputException if there is none
   */
  public static Shape parse(String label) {
    return Labels.parse(label, values(), "shape");
  }
}
