package org.lvd.decomposition;

/**
 * The five ways in which two components join. A clade carries a vector, and a segment a matrix
 * indexed by the states of its root and its bud.
 */
public enum Merger {
  /** Two clades with one root make a clade: {@code a[r] b[r]}. */
  I,
  /** A clade and a segment with one root make a segment: {@code a[r] B[r,s]}. */
  II,
  /** A segment and a clade on one child edge of its bud make a segment: {@code A[r,s] b[s]}. */
  III,
  /** A segment and everything below its bud make a clade: {@code sum_s A[r,s] b[s]}. */
  IV,
  /** A segment and a segment on all child edges of its bud make a segment: {@code A B}. */
  V
}
