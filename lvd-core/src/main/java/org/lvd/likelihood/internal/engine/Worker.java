package org.lvd.likelihood.internal.engine;

import org.lvd.likelihood.internal.numerics.WideSum;

/** Fills tables on one thread, with that thread's scratch space. */
final class Worker {
  /** What became of a range of entries. Ranges combine to the later of their outcomes. */
  enum Outcome {
    UNTOUCHED,
    RESCALED,
    DRIFTED
  }

  /** Kernels get room for one matrix of twenty states. */
  static final int SCRATCH = 400;

  /** One chunk's likelihoods by lane. */
  final double[] laneSums = new double[4 * Total.CHUNK];

  final WideSum sum = new WideSum();
  private final double[] scratch = new double[SCRATCH];
  private int[] low = new int[0];

  /**
   * Fills the table of an edge. Its transition matrix is also the entries of a tip's states, which
   * the unknown state and the ambiguity codes follow.
   */
  void fillEdge(
      Table table,
      Setting setting,
      Layer layer,
      double length,
      boolean pendant,
      int[] ambiguities) {
    Kernel kernel = setting.kernel();
    table.setRange(Table.Range.PLAIN);
    boolean fits = true;
    if (layer.isSpectral(length)) {
      kernel.transition(layer, length, table, scratch);
    } else {
      fits = carefulTransition(kernel, layer, length, table);
    }
    if (pendant) {
      kernel.completeTip(table, ambiguities);
    }
    if (!fits && setting.rescales()) {
      int columns = kernel.states + (pendant ? 1 + ambiguities.length : 0);
      new WideKernel(kernel).widen(table, columns * kernel.cladeSize());
    }
  }

  /** Returns whether every probability respects the floor. */
  private boolean carefulTransition(Kernel kernel, Layer layer, double length, Table table) {
    int states = kernel.states;
    boolean fits = true;
    for (int lane = 0; lane < kernel.lanes; lane++) {
      layer.substitution.transitionMatrix(layer.rates[lane] * length, scratch);
      for (int at = 0; at < states * states; at++) {
        table.values[table.origin + (at % states * states + at / states) * kernel.lanes + lane] =
            scratch[at];
        fits &= !Kernel.isLow(scratch[at]);
      }
    }
    return fits;
  }

  /** Fills the whole table of a junction. */
  void merge(Junction junction, Kernel kernel) {
    if (!junction.rescales()) {
      kernel.merge(junction, 0, junction.entries(), low, scratch);
      return;
    }
    finish(
        junction,
        kernel,
        junction.hasWideFactor()
            ? Outcome.DRIFTED
            : merge(junction, kernel, 0, junction.entries(), false));
  }

  /**
   * Computes a range of entries.
   *
   * @param shared whether other threads compute other ranges, and may make the table a scaled one
   */
  Outcome merge(Junction junction, Kernel kernel, int from, int to, boolean shared) {
    if (low.length < to - from) {
      low = new int[2 * (to - from)];
    }
    int count = kernel.merge(junction, from, to, low, scratch);
    if (count > 0 || (shared && junction.rescales()) || junction.hasScaledFactor()) {
      junction.result().reserveExponents(junction.entries());
      if (!kernel.inherit(junction, from, to)) {
        return Outcome.DRIFTED;
      }
    }
    if (count == 0) {
      return Outcome.UNTOUCHED;
    }
    return kernel.lift(junction, low, count, scratch) ? Outcome.RESCALED : Outcome.DRIFTED;
  }

  /** Settles a table's range once all its entries are computed. */
  static void finish(Junction junction, Kernel kernel, Outcome outcome) {
    if (outcome == Outcome.DRIFTED) {
      new WideKernel(kernel).merge(junction);
    } else {
      boolean scaled = outcome == Outcome.RESCALED || junction.hasScaledFactor();
      junction.result().setRange(scaled ? Table.Range.SCALED : Table.Range.PLAIN);
    }
  }
}
