package org.lvd.likelihood.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.kernel.VectorMath.SPECIES;
import static org.lvd.likelihood.internal.kernel.VectorMath.WIDTH;

import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.model.SubstitutionModel;

/** Four states and one rate category, with vectors down a column. */
final class FourStateKernel extends ColumnKernel {
  /** The columns whose products fill {@link KernelScratch#columns}. */
  private static final int BATCH = 64;

  FourStateKernel() {
    super(4);
  }

  @Override
  public void transition(CategoryGroup group, double length, Table table, KernelScratch scratch) {
    double[] decays = scratch.decays;
    VectorMath.expm1(group, length, decays);
    Table factors = scratch.spectrum(group);
    double[] values = factors.values;
    for (int at = 0; at < 16; at += WIDTH) {
      int left = factors.origin + (at & 3);
      int right = factors.origin + 16 + (at & 12);
      DoubleVector sum =
          fromArray(SPECIES, values, left + 8)
              .mul(broadcast(SPECIES, decays[2] * values[right + 2]));
      sum =
          fromArray(SPECIES, values, left).fma(broadcast(SPECIES, decays[0] * values[right]), sum);
      fromArray(SPECIES, values, left + 4)
          .fma(broadcast(SPECIES, decays[1] * values[right + 1]), sum)
          .add(fromArray(SPECIES, values, factors.origin + 32 + at))
          .intoArray(table.values, table.origin + at);
    }
  }

  /** The identity follows the factors. */
  @Override
  double[] spectrum(List<SubstitutionModel> byLane) {
    double[] spectrum = Arrays.copyOf(super.spectrum(byLane), 48);
    for (int diagonal = 32; diagonal < 48; diagonal += 5) {
      spectrum[diagonal] = 1;
    }
    return spectrum;
  }

  @Override
  public void merge(Junction junction, int from, int to, KernelScratch scratch) {
    if (junction.columns() > 1 || !junction.oneUpper()) {
      for (int row = 0; row < 4; row += WIDTH) {
        anyEntries(junction, from, to, row);
      }
      return;
    }
    for (int first = from; first < to; first += BATCH) {
      int count = Math.min(BATCH, to - first);
      for (int row = 0; row < 4; row += WIDTH) {
        multiplyBelow(junction, first, count, row, scratch.columns);
      }
      for (int row = 0; row < 4; row += WIDTH) {
        applyUpper(junction, first, count, row, scratch.columns);
      }
    }
  }

  /** The products go through memory, from where a value fills a vector at no cost. */
  private static void multiplyBelow(
      Junction junction, int first, int count, int row, double[] out) {
    int[] factors = junction.factors();
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    int sideOrigin = junction.side().origin + row;
    int lowerOrigin = junction.lower().origin + row;
    for (int entry = 0; entry < count; entry++) {
      fromArray(SPECIES, side, sideOrigin + 4 * factors[3 * (first + entry) + 1])
          .mul(fromArray(SPECIES, lower, lowerOrigin + 4 * factors[3 * (first + entry) + 2]))
          .intoArray(out, 4 * entry + row);
    }
  }

  private static void applyUpper(Junction junction, int first, int count, int row, double[] below) {
    Table upper = junction.upper();
    DoubleVector p3 = fromArray(SPECIES, upper.values, upper.origin + row + 12);
    DoubleVector p0 = fromArray(SPECIES, upper.values, upper.origin + row);
    DoubleVector p1 = fromArray(SPECIES, upper.values, upper.origin + row + 4);
    DoubleVector p2 = fromArray(SPECIES, upper.values, upper.origin + row + 8);
    double[] result = junction.result().values;
    int out = junction.result().origin + 4 * first + row;
    for (int at = 0; at < 4 * count; at += 4) {
      DoubleVector sum = p0.mul(broadcast(SPECIES, below[at]));
      sum = p1.fma(broadcast(SPECIES, below[at + 1]), sum);
      sum = p2.fma(broadcast(SPECIES, below[at + 2]), sum);
      p3.fma(broadcast(SPECIES, below[at + 3]), sum).intoArray(result, out + at);
    }
  }

  private static void anyEntries(Junction junction, int from, int to, int row) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int upperOrigin = junction.upper().origin + row;
    int sideOrigin = junction.side().origin;
    int lowerOrigin = junction.lower().origin;
    int resultOrigin = junction.result().origin + row;
    int shift = junction.columns() == 1 ? 0 : 2;
    int columnMask = junction.columns() - 1;
    for (int step = from << shift; step < to << shift; step++) {
      int entry = step >>> shift;
      int a = upperOrigin + 16 * factors[3 * entry];
      int b = sideOrigin + 4 * factors[3 * entry + 1];
      int c = lowerOrigin + 4 * ((factors[3 * entry + 2] << shift) + (step & columnMask));
      DoubleVector last = broadcast(SPECIES, side[b + 3] * lower[c + 3]);
      DoubleVector p3 = fromArray(SPECIES, upper, a + 12);
      DoubleVector sum = fromArray(SPECIES, upper, a).mul(broadcast(SPECIES, side[b] * lower[c]));
      sum =
          fromArray(SPECIES, upper, a + 4).fma(broadcast(SPECIES, side[b + 1] * lower[c + 1]), sum);
      sum =
          fromArray(SPECIES, upper, a + 8).fma(broadcast(SPECIES, side[b + 2] * lower[c + 2]), sum);
      p3.fma(last, sum).intoArray(result, resultOrigin + 4 * step);
    }
  }

  @Override
  public void reverse(Junction junction, Junction slopes, KernelScratch scratch) {
    for (int row = 0; row < 4; row += WIDTH) {
      reverseRows(junction, slopes, scratch.matrix(4), row);
    }
  }

  private void reverseRows(Junction junction, Junction slopes, Table transposed, int row) {
    int[] factors = junction.factors();
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] above = slopes.result().values;
    double[] byUpper = slopes.upper().values;
    double[] bySide = slopes.side().values;
    double[] byLower = slopes.lower().values;
    double[] matrix = transposed.values;
    int m = transposed.origin + row;
    int shift = junction.columns() == 1 ? 0 : 2;
    for (int step = 0, last = -1; step < junction.entries() << shift; step++) {
      int entry = step >>> shift;
      if (factors[3 * entry] != last) {
        last = factors[3 * entry];
        transpose(junction.upper(), 16 * last, transposed);
      }
      int sideAt = 4 * factors[3 * entry + 1];
      int lowerAt = 4 * (((factors[3 * entry + 2] - entry) << shift) + step);
      int b = junction.side().origin + sideAt;
      int c = junction.lower().origin + lowerAt;
      int g = slopes.result().origin + 4 * step;
      DoubleVector y = fromArray(SPECIES, matrix, m + 12).mul(broadcast(SPECIES, above[g + 3]));
      y = fromArray(SPECIES, matrix, m).fma(broadcast(SPECIES, above[g]), y);
      y = fromArray(SPECIES, matrix, m + 4).fma(broadcast(SPECIES, above[g + 1]), y);
      y = fromArray(SPECIES, matrix, m + 8).fma(broadcast(SPECIES, above[g + 2]), y);
      int out = slopes.side().origin + sideAt + row;
      y.fma(fromArray(SPECIES, lower, c + row), fromArray(SPECIES, bySide, out))
          .intoArray(bySide, out);
      out = slopes.lower().origin + lowerAt + row;
      y.fma(fromArray(SPECIES, side, b + row), fromArray(SPECIES, byLower, out))
          .intoArray(byLower, out);
      DoubleVector column = fromArray(SPECIES, above, g + row);
      out = slopes.upper().origin + 16 * last + row;
      for (int joint = 0; joint < 4; joint++, out += 4) {
        column
            .fma(
                broadcast(SPECIES, side[b + joint] * lower[c + joint]),
                fromArray(SPECIES, byUpper, out))
            .intoArray(byUpper, out);
      }
    }
  }

  @Override
  public void sumStates(Junction centre, double[] weights, int from, int to, double[] sums) {
    for (int row = 0; row < 4; row += WIDTH) {
      multiplyClades(centre, weights, from, to, sums, row);
    }
    for (int at = 0; at < to - from; at++) {
      sums[at] = (sums[4 * at] + sums[4 * at + 1]) + (sums[4 * at + 2] + sums[4 * at + 3]);
    }
  }

  private static void multiplyClades(
      Junction centre, double[] weights, int from, int to, double[] out, int row) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    int a = centre.upper().origin + row;
    int b = centre.side().origin + row;
    int c = centre.lower().origin + row;
    DoubleVector weight = fromArray(SPECIES, weights, row);
    for (int at = 3 * from, next = row; at < 3 * to; at += 3, next += 4) {
      fromArray(SPECIES, first, a + 4 * factors[at])
          .mul(weight)
          .mul(fromArray(SPECIES, second, b + 4 * factors[at + 1]))
          .mul(fromArray(SPECIES, third, c + 4 * factors[at + 2]))
          .intoArray(out, next);
    }
  }

  @Override
  public boolean addLogSlopes(double[][] parabolas, double[] weights, double x, double[] out) {
    return VectorMath.addLogSlopes(parabolas, weights, x, out);
  }

  @Override
  boolean anyBelowFloor(double[] values, int start, int count) {
    return VectorMath.anyBelowFloor(values, start, count);
  }
}
