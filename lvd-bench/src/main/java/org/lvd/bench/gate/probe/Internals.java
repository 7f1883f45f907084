package org.lvd.bench.gate.probe;

import java.util.function.DoubleSupplier;
import org.lvd.alignment.Alignment;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.Merger;
import org.lvd.decomposition.internal.updating.MergerKernel;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.model.Model;

/**
 * The probe's only way to the library's internals, which may be renamed at any time. Later probes
 * call this revision's copy. So add methods freely, but keep the name, the signatures and the
 * amount of work of those that are here.
 */
final class Internals {
  private Internals() {}

  /** Prepares the paper's updating. Each call of the result walks the whole tour. */
  static DoubleSupplier tour(Alignment alignment, Model model, Decomposition decomposition) {
    return Updating.prepare(alignment, model).on(decomposition)::logLikelihood;
  }

  /** Returns the mergers that the paper's updating computes over the whole tour. */
  static long mergerCount(Alignment alignment, Model model, Decomposition decomposition) {
    return Updating.prepare(alignment, model).on(decomposition).mergerCount();
  }

  /** Prepares mergers of one type, on four states. Each call of the result carries them out. */
  static DoubleSupplier mergers(Merger type, int count) {
    return MergerKernel.forBenchmark(type, count)::run;
  }
}
