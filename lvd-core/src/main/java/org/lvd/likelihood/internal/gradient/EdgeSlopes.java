package org.lvd.likelihood.internal.gradient;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.ColumnKernel;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.Kernel;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.kernel.SparseMatrix;
import org.lvd.likelihood.internal.kernel.WideReverse;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatterns;

/** Turns the slopes by an edge's table into what is asked for, for one group on one thread. */
final class EdgeSlopes {
  private final SubPatterns subPatterns;
  private final PreparedModel model;
  private final Kernel kernel;
  private final int group;
  private final Workers workers;
  private final PartSlopes out;

  /** By edge and lane: the slope by the length times the lane's rate. */
  private final double[] byTime;

  private final double[] sums = new double[4];

  // A transition matrix's derivative is the rate matrix times it, which is a junction's arithmetic.
  private final Table rateMatrix;
  private final Table ones;
  private final Table derivative;
  private final int[] factors;
  private final @Nullable SparseMatrix sparse;

  EdgeSlopes(
      SubPatterns subPatterns,
      PreparedModel model,
      int group,
      Workers workers,
      PartSlopes out,
      double[] byTime) {
    this.subPatterns = subPatterns;
    this.model = model;
    kernel = model.kernel();
    this.group = group;
    this.workers = workers;
    this.out = out;
    this.byTime = byTime;
    double[] rates =
        model.groups().get(group).layOut((lane, matrix, from, to) -> matrix.rate(from, to));
    sparse = kernel.lanes == 1 ? SparseMatrix.of(rates, kernel.states).orElse(null) : null;
    rateMatrix = workers.takeScratch(rates.length);
    System.arraycopy(rates, 0, rateMatrix.values, rateMatrix.origin, rates.length);
    ones = workers.takeScratch(kernel.cladeSize());
    Arrays.fill(ones.values, ones.origin, ones.origin + kernel.cladeSize(), 1);
    derivative = workers.takeScratch(rates.length);
    factors = new int[3 * kernel.states];
    Arrays.setAll(factors, at -> at % 3 == 2 ? at / 3 : 0);
  }

  /** Gives its tables back. */
  void close() {
    List.of(rateMatrix, ones, derivative).forEach(workers.store::give);
  }

  /**
   * Takes one edge. For the rate matrix's sake, it leaves the slopes by the transition
   * probabilities in the edge's table.
   */
  void add(int edge, Table table, Table slopes) {
    int size = kernel.states * kernel.cladeSize();
    if (table.isWide() || slopes.isWide()) {
      WideReverse.makePlain(slopes, table, subPatterns.values(edge) * kernel.lanes);
      workers.rescaler.fillEdge(
          table,
          model.withRescaling(false),
          model.groups().get(group),
          subPatterns.junctions().tree().length(edge),
          null);
    }
    addAmbiguities(subPatterns.factors(edge), slopes);
    if (sparse != null && kernel instanceof ColumnKernel columns) {
      columns.dotWithSparse(table, sparse, slopes, workers.scratch, sums);
    } else {
      kernel.dotWithProduct(
          new Junction(derivative, rateMatrix, ones, table, factors, kernel.states, 1, true),
          slopes,
          workers.scratch,
          sums);
    }
    double[] rates = model.groups().get(group).rates;
    for (int lane = 0; lane < kernel.lanes; lane++) {
      out.byLength[edge] += rates[lane] == 0 ? 0 : rates[lane] * sums[lane];
    }
    if (out.detail != Detail.LENGTHS && subPatterns.junctions().tree().length(edge) > 0) {
      System.arraycopy(sums, 0, byTime, edge * kernel.lanes, kernel.lanes);
      out.changes[edge] += changes(table, slopes);
      System.arraycopy(slopes.values, slopes.origin, table.values, table.origin, size);
    }
  }

  /** The entry of an ambiguity code is a sum of columns. That of the unknown state is always 1. */
  private void addAmbiguities(int[] codes, Table slopes) {
    int size = kernel.cladeSize();
    for (int at = 0; at < codes.length; at++) {
      int entry = slopes.origin + (kernel.states + 1 + at) * size;
      for (long set = model.codes().stateMask(codes[at]); set != 0; set &= set - 1) {
        int column = slopes.origin + Long.numberOfTrailingZeros(set) * size;
        for (int row = 0; row < size; row++) {
          slopes.values[column + row] += slopes.values[entry + row];
        }
      }
    }
  }

  /** Sums probability times slope off the diagonal, and spoils the probabilities. */
  private double changes(Table table, Table slopes) {
    int size = kernel.states * kernel.cladeSize();
    for (int diagonal = 0; diagonal < size; diagonal += kernel.cladeSize() + kernel.lanes) {
      Arrays.fill(table.values, table.origin + diagonal, table.origin + diagonal + kernel.lanes, 0);
    }
    kernel.dotByLane(table, slopes, size, sums);
    double changes = kernel.lanes == 1 ? sums[0] : (sums[0] + sums[1]) + (sums[2] + sums[3]);
    if (!Double.isNaN(changes)) {
      return changes;
    }
    // The slope by a probability of zero may be infinite, and counts for nothing.
    changes = 0;
    for (int at = 0; at < size; at++) {
      double probability = table.values[table.origin + at];
      changes += probability == 0 ? 0 : probability * slopes.values[slopes.origin + at];
    }
    return changes;
  }
}
