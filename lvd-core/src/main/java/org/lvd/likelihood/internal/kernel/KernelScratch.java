package org.lvd.likelihood.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;

/** One thread's working space for the kernels. It must not outlive a clearing of the store. */
public final class KernelScratch {
  /** Room for a few columns of any alphabet. */
  private static final int COLUMNS = 256;

  final double[] columns = new double[COLUMNS];
  final double[] decays = new double[COLUMNS];
  private final Store store;
  private @Nullable Table matrix;
  private @Nullable Table spectrum;
  private double[] loaded = {};

  /** Takes its tables from a store, which aligns them. */
  public KernelScratch(Store store) {
    this.store = store;
  }

  /** Returns room for one matrix. */
  Table matrix(int states) {
    if (matrix == null || matrix.capacity < states * states) {
      matrix = store.take(states * states);
    }
    return matrix;
  }

  /** Returns an aligned copy of a group's spectrum. */
  @SuppressWarnings("ReferenceEquality") // A spectrum never changes.
  Table spectrum(CategoryGroup group) {
    if (spectrum == null || loaded != group.spectrum) {
      int size = group.spectrum.length;
      spectrum = spectrum == null || spectrum.capacity < size ? store.take(size) : spectrum;
      loaded = group.spectrum;
      System.arraycopy(loaded, 0, spectrum.values, spectrum.origin, size);
    }
    return spectrum;
  }
}
