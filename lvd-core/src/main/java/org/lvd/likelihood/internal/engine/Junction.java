package org.lvd.likelihood.internal.engine;

/**
 * The operands of one fused merger: for each entry and column, {@code result[r] = sum over t of
 * upper[r,t] side[t] lower[t]}.
 *
 * @param factors for each entry of the result, its entries in upper, side and lower
 * @param columns 1 if lower and the result are clades, else the number of states
 * @param upperIsEdge whether upper is a single edge, and so has one entry
 * @param rescales whether to look for values below the floor
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Junction(
    Table result,
    Table upper,
    Table side,
    Table lower,
    int[] factors,
    int columns,
    boolean upperIsEdge,
    boolean rescales) {
  int entries() {
    return factors.length / 3;
  }

  boolean hasScaledFactor() {
    return upper.isScaled() || side.isScaled() || lower.isScaled();
  }

  boolean hasWideFactor() {
    return upper.isWide() || side.isWide() || lower.isWide();
  }
}
