package org.lvd.search.internal.score;

/** The likelihood of all that lies beyond a branch, given the state at its near end. */
public final class Partial {
  /** By tile, category, state and pattern. They lie between the floor and 2^62. */
  final float[][][][] values;

  /** By tile and pattern, the power of two that brings the values to about 2^30. */
  final float[][] scales;

  /** What the weighted logarithms of the scaled values lack of the true ones. */
  double logOffset;

  /** By part, the partial of its {@link ConstantPatterns}, if it has those. */
  final double[][][] constants;

  Partial(float[][][][] values, float[][] scales, double[][][] constants) {
    this.constants = constants;
    this.values = values;
    this.scales = scales;
  }
}
