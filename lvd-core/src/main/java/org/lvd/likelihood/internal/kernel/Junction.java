package org.lvd.likelihood.internal.kernel;

import org.lvd.likelihood.internal.store.Table;

/**
 * The operands of one fused merger: for each entry and column, {@code result[r] = sum over t of
 * upper[r,t] side[t] lower[t]}.
 *
 * @param factors for each entry of the result, its entries in upper, side and lower
 * @param entries how many the result has
 * @param columns 1 if lower and the result are clades, else the number of states
 * @param oneUpper whether upper has a single entry, as an edge has
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Junction(
    Table result,
    Table upper,
    Table side,
    Table lower,
    int[] factors,
    int entries,
    int columns,
    boolean oneUpper) {

  /** Returns the same with another lower operand, of the same entries. */
  public Junction withLower(Table other) {
    return new Junction(result, upper, side, other, factors, entries, columns, oneUpper);
  }

  /** Returns whether an operand has one exponent per entry and lane. */
  public boolean hasScaledFactor() {
    return upper.isScaled() || side.isScaled() || lower.isScaled();
  }

  /** Returns whether an operand has one exponent per value. */
  public boolean hasWideFactor() {
    return upper.isWide() || side.isWide() || lower.isWide();
  }

  /**
   * Writes the sum of each entry's factors' steps to {@code out[entry]}; returns their bitwise or.
   */
  public long addSteps(int from, int to, long[] out) {
    long[] upperSteps = upper.steps();
    long[] sideSteps = side.steps();
    long[] lowerSteps = lower.steps();
    int upperMask = upper.entryMask();
    int sideMask = side.entryMask();
    int lowerMask = lower.entryMask();
    long all = 0;
    for (int entry = from; entry < to; entry++) {
      long word =
          upperSteps[factors[3 * entry] & upperMask]
              + sideSteps[factors[3 * entry + 1] & sideMask]
              + lowerSteps[factors[3 * entry + 2] & lowerMask];
      out[entry] = word;
      all |= word;
    }
    return all;
  }
}
