package org.lvd.likelihood.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.store.ScaleSteps;
import org.lvd.likelihood.internal.store.Table;

/**
 * Fills tables through a kernel, and keeps their values above the floor where the model rescales.
 */
public final class Rescaler {
  /** What became of a range of entries. Ranges combine to the later of their outcomes. */
  public enum Outcome {
    UNTOUCHED,
    RESCALED,
    /** The states of an entry lie too far apart for a shared exponent. */
    DRIFTED
  }

  /** Values are searched for low ones in runs of about this many, while those are in the cache. */
  private static final int RUN = 512;

  private final KernelScratch scratch;
  private long[] inherited = {};
  private double[] matrix = {};

  /** Serves the thread that has the scratch space. */
  public Rescaler(KernelScratch scratch) {
    this.scratch = scratch;
  }

  /**
   * Fills the table of an edge. Its transition matrix is also the entries of a tip's states, which
   * the unknown state and the ambiguity codes follow.
   *
   * @param ambiguities a pendant edge's ambiguity codes; null for an inner edge
   */
  public void fillEdge(
      Table table,
      PreparedModel model,
      CategoryGroup group,
      double length,
      int @Nullable [] ambiguities) {
    Kernel kernel = model.kernel();
    table.setRange(Table.Range.PLAIN);
    boolean spectral = group.isSpectral(length);
    if (spectral) {
      kernel.transition(group, length, table, scratch);
    } else {
      carefulTransition(kernel, group, length, table);
    }
    if (ambiguities != null) {
      kernel.completeTip(table, ambiguities, model.codes());
    }
    if (!spectral) {
      widenIfLow(
          table,
          model,
          kernel.states + (ambiguities == null ? 0 : 1 + ambiguities.length),
          kernel.cladeSize());
    }
  }

  private void carefulTransition(Kernel kernel, CategoryGroup group, double length, Table table) {
    int size = kernel.states * kernel.states;
    matrix = matrix.length == size ? matrix : new double[size];
    for (int lane = 0; lane < kernel.lanes; lane++) {
      group.series(lane).byColumns(group.rates[lane] * length, matrix);
      if (kernel.lanes == 1) {
        System.arraycopy(matrix, 0, table.values, table.origin, size);
      } else {
        for (int at = 0; at < size; at++) {
          table.values[table.origin + at * kernel.lanes + lane] = matrix[at];
        }
      }
    }
  }

  /** Fills a table like an inner edge's with any matrix that has no negative value. */
  public static void fillMatrix(Table table, PreparedModel model, double[] matrix) {
    System.arraycopy(matrix, 0, table.values, table.origin, matrix.length);
    table.setRange(Table.Range.PLAIN);
    widenIfLow(table, model, 1, matrix.length);
  }

  /**
   * Writes a segment as it is seen from its bud.
   *
   * @param ratios the frequency of each column's state over that of each row's
   */
  public static void turn(
      Table segment, int entries, PreparedModel model, double[] ratios, Table out) {
    Kernel kernel = model.kernel();
    kernel.transpose(segment, entries, ratios, out);
    if (segment.isWide()) {
      out.reserveExponents(entries * ratios.length);
      for (int at = 0; at < entries * ratios.length; at++) {
        int row = at / kernel.lanes % kernel.states;
        int column = at / kernel.cladeSize() % kernel.states;
        out.exponents[at] =
            segment.exponents[at + (row - column) * (kernel.cladeSize() - kernel.lanes)];
      }
      out.setRange(Table.Range.WIDE);
      return;
    }
    if (segment.isScaled()) {
      out.reserveExponents(entries);
      System.arraycopy(segment.exponents, 0, out.exponents, 0, entries);
    }
    out.setRange(segment.isScaled() ? Table.Range.SCALED : Table.Range.PLAIN);
    widenIfLow(out, model, entries, ratios.length);
  }

  private static void widenIfLow(Table table, PreparedModel model, int entries, int size) {
    if (model.rescales()
        && model.kernel().anyBelowFloor(table.values, table.origin, entries * size)) {
      new WideArithmetic(model.kernel()).widen(table, entries, size);
    }
  }

  /** Fills the whole table of a junction. */
  public void merge(Junction junction, PreparedModel model) {
    if (!model.rescales()) {
      model.kernel().merge(junction, 0, junction.entries(), scratch);
      junction.result().setRange(Table.Range.PLAIN);
    } else if (junction.hasWideFactor()) {
      finish(junction, model.kernel(), Outcome.DRIFTED);
    } else {
      finish(junction, model.kernel(), merge(junction, model, 0, junction.entries(), false));
    }
  }

  /**
   * Computes a range of entries from factors that are not wide. {@link #finish} must follow.
   *
   * @param shared whether other threads compute other ranges, and may make the table a scaled one
   */
  public Outcome merge(Junction junction, PreparedModel model, int from, int to, boolean shared) {
    Kernel kernel = model.kernel();
    Table result = junction.result();
    int size = junction.columns() * kernel.cladeSize();
    int run = model.rescales() ? Math.max(1, RUN / size) : to - from;
    boolean counted = model.rescales() && (shared || junction.hasScaledFactor());
    if (counted && !inherit(junction, kernel, from, to)) {
      return Outcome.DRIFTED;
    }
    Outcome outcome = Outcome.UNTOUCHED;
    for (int first = from; first < to; first += run) {
      int end = Math.min(first + run, to);
      kernel.merge(junction, first, end, scratch);
      if (!model.rescales()
          || !kernel.anyBelowFloor(
              result.values, result.origin + first * size, (end - first) * size)) {
        continue;
      }
      for (int entry = first; entry < end; entry++) {
        if (kernel.anyBelowFloor(result.values, result.origin + entry * size, size)) {
          counted = counted || inherit(junction, kernel, from, to);
          outcome = Outcome.RESCALED;
          if (!lift(kernel, result, entry, size)) {
            return Outcome.DRIFTED;
          }
        }
      }
    }
    return outcome;
  }

  /** Settles a table's range once all its entries are computed. */
  public static void finish(Junction junction, Kernel kernel, Outcome outcome) {
    if (outcome == Outcome.DRIFTED) {
      new WideArithmetic(kernel).merge(junction);
    } else {
      boolean scaled = outcome == Outcome.RESCALED || junction.hasScaledFactor();
      junction.result().setRange(scaled ? Table.Range.SCALED : Table.Range.PLAIN);
    }
  }

  /** As {@link Kernel#reverse}, in any range. The slopes by the result may be overwritten. */
  public void reverse(Junction junction, Junction slopes, PreparedModel model) {
    Kernel kernel = model.kernel();
    if (model.rescales()
        && (junction.hasWideFactor() || junction.result().isWide() || slopes.result().isWide())) {
      new WideReverse(kernel).reverse(junction, slopes);
      return;
    }
    if (model.rescales() && junction.result().isScaled()) {
      reverseLifts(junction, slopes.result(), kernel);
    }
    kernel.reverse(junction, slopes, scratch);
  }

  /** Turns slopes by the stored values into slopes by the values before they were lifted. */
  private void reverseLifts(Junction junction, Table slopes, Kernel kernel) {
    inherited = inherited.length < junction.entries() ? new long[junction.entries()] : inherited;
    junction.addSteps(0, junction.entries(), inherited);
    int lanes = kernel.lanes;
    int size = junction.columns() * kernel.cladeSize();
    for (int entry = 0; entry < junction.entries(); entry++) {
      long word = junction.result().exponents[entry];
      for (int lane = 0; lane < lanes && word != inherited[entry]; lane++) {
        long steps =
            ScaleSteps.of(word, lane, lanes) - ScaleSteps.of(inherited[entry], lane, lanes);
        for (int at = slopes.origin + entry * size + lane, left = size;
            left > 0;
            at += lanes, left -= lanes) {
          slopes.values[at] = WideSum.scale(slopes.values[at], steps * ScaleSteps.BITS);
        }
      }
    }
  }

  /** Gives entries the sum of their factors' steps, and returns false if a count grew too large. */
  private static boolean inherit(Junction junction, Kernel kernel, int from, int to) {
    junction.result().reserveExponents(junction.entries());
    return ScaleSteps.fit(junction.addSteps(from, to, junction.result().exponents), kernel.lanes);
  }

  /** Rescales each lane of an entry, and returns false if that is not enough. */
  private static boolean lift(Kernel kernel, Table table, int entry, int size) {
    double[] values = table.values;
    int start = table.origin + entry * size;
    for (int lane = 0; lane < kernel.lanes; lane++) {
      double sum = 0;
      for (int at = start + lane; at < start + size; at += kernel.lanes) {
        sum += values[at];
      }
      long steps = ScaleSteps.toLift(Math.getExponent(sum));
      table.exponents[entry] += ScaleSteps.inLane(steps, lane);
      double factor = WideSum.powerOfTwo((int) steps * ScaleSteps.BITS);
      for (int at = start + lane; at < start + size; at += kernel.lanes) {
        values[at] *= factor;
      }
    }
    return !kernel.anyBelowFloor(values, start, size)
        && ScaleSteps.fit(table.exponents[entry], kernel.lanes);
  }
}
