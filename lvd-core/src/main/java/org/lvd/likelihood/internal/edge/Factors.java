package org.lvd.likelihood.internal.edge;

/**
 * Three maps from patterns to entries, interleaved as kernels read them. One that stays costs
 * nothing.
 */
final class Factors {
  private final int[] factors;
  private final int[][] maps = new int[3][];

  Factors(int patterns) {
    factors = new int[3 * patterns];
  }

  /** Returns the factors, which hold until the next call. */
  int[] of(int[] upper, int[] side, int[] lower) {
    set(0, upper);
    set(1, side);
    set(2, lower);
    return factors;
  }

  @SuppressWarnings("ReferenceEquality") // A map never changes.
  private void set(int role, int[] map) {
    if (maps[role] != map) {
      maps[role] = map;
      for (int pattern = 0; pattern < map.length; pattern++) {
        factors[3 * pattern + role] = map[pattern];
      }
    }
  }
}
