package org.lvd.likelihood.internal.gradient;

/** How much a reverse pass works out. Each level includes those before it. */
public enum Detail {
  /** The slopes by the lengths. */
  LENGTHS,

  /**
   * The expected changes, and the slopes by the categories and by the frequencies at the centre.
   */
  CATEGORIES,

  /** The slopes by the exchange rates and the frequencies. */
  MATRICES
}
