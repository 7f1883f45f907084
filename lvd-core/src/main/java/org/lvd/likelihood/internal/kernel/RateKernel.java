package org.lvd.likelihood.internal.kernel;

import org.lvd.likelihood.internal.store.Table;

/**
 * Four states and four rate categories side by side, in scalar arithmetic. No lane ever needs
 * another, so each loop does some lanes, and its vector twin does more at once.
 */
class RateKernel extends Kernel {
  static final int STATES = 4;
  static final int LANES = 4;

  RateKernel() {
    super(STATES, LANES);
  }

  @Override
  public void transition(CategoryGroup group, double length, Table table, KernelScratch scratch) {
    double[] decays = scratch.decays;
    Expm1.apply(group, length, decays);
    double[] spectrum = group.spectrum;
    double[] values = table.values;
    for (int lane = 0; lane < LANES; lane++) {
      double third = decays[lane + 8];
      double first = decays[lane];
      double second = decays[lane + 4];
      for (int at = lane; at < 64; at += LANES) {
        values[table.origin + at] =
            spectrum[at]
                + (spectrum[at + 192] * third
                    + spectrum[at + 64] * first
                    + spectrum[at + 128] * second);
      }
    }
  }

  @Override
  public void merge(Junction junction, int from, int to, KernelScratch scratch) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int size = 16 * junction.columns();
    for (int entry = from; entry < to; entry++) {
      int matrix = junction.upper().origin + 64 * factors[3 * entry];
      int clade = junction.side().origin + 16 * factors[3 * entry + 1];
      int below = junction.lower().origin + size * factors[3 * entry + 2];
      int start = junction.result().origin + size * entry;
      // The offsets 0 to 3 of each column, which are its lanes.
      for (int at = 0; at != size; at = ((at | 12) + 1) & ~12) {
        int a = matrix + (at & 3);
        int b = clade + (at & 3);
        int c = below + at;
        double x3 = side[b + 12] * lower[c + 12];
        double x0 = side[b] * lower[c];
        double x1 = side[b + 4] * lower[c + 4];
        double x2 = side[b + 8] * lower[c + 8];
        double r3 =
            upper[a + 60] * x3 + upper[a + 12] * x0 + upper[a + 28] * x1 + upper[a + 44] * x2;
        double r0 = upper[a + 48] * x3 + upper[a] * x0 + upper[a + 16] * x1 + upper[a + 32] * x2;
        double r1 =
            upper[a + 52] * x3 + upper[a + 4] * x0 + upper[a + 20] * x1 + upper[a + 36] * x2;
        double r2 =
            upper[a + 56] * x3 + upper[a + 8] * x0 + upper[a + 24] * x1 + upper[a + 40] * x2;
        int out = start + at;
        result[out + 12] = r3;
        result[out] = r0;
        result[out + 4] = r1;
        result[out + 8] = r2;
      }
    }
  }

  @Override
  public void reverse(Junction junction, Junction slopes, KernelScratch scratch) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] above = slopes.result().values;
    double[] byUpper = slopes.upper().values;
    double[] bySide = slopes.side().values;
    double[] byLower = slopes.lower().values;
    int size = 16 * junction.columns();
    for (int entry = 0; entry < junction.entries(); entry++) {
      for (int at = 0; at != size; at = ((at | 12) + 1) & ~12) {
        int a = 64 * factors[3 * entry] + (at & 3);
        int b = 16 * factors[3 * entry + 1] + (at & 3);
        int c = size * factors[3 * entry + 2] + at;
        int g = slopes.result().origin + size * entry + at;
        double g3 = above[g + 12];
        double g0 = above[g];
        double g1 = above[g + 4];
        double g2 = above[g + 8];
        for (int end = b + 16; b != end; a += 16, b += 4, c += 4) {
          int in = junction.upper().origin + a;
          int out = slopes.upper().origin + a;
          double s = side[junction.side().origin + b];
          double l = lower[junction.lower().origin + c];
          double y = upper[in + 12] * g3 + upper[in] * g0 + upper[in + 4] * g1 + upper[in + 8] * g2;
          bySide[slopes.side().origin + b] += y * l;
          byLower[slopes.lower().origin + c] += y * s;
          byUpper[out + 12] += g3 * (s * l);
          byUpper[out] += g0 * (s * l);
          byUpper[out + 4] += g1 * (s * l);
          byUpper[out + 8] += g2 * (s * l);
        }
      }
    }
  }
}
