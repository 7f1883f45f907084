package org.lvd.likelihood.internal.engine;

import org.lvd.model.SiteModel;

/**
 * A site model with the kernel that suits it and its categories in that kernel's layers.
 *
 * @param rescales whether tables keep above their floor, which costs time and is seldom needed
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Setting(SiteModel model, Kernel kernel, Layer[] layers, boolean rescales) {
  static Setting of(SiteModel model, boolean vectors, Arena arena) {
    Kernel kernel = Kernel.of(model, vectors);
    return new Setting(model, kernel, Layer.of(model, kernel.lanes, arena), false);
  }

  Setting rescaling() {
    return new Setting(model, kernel, layers, true);
  }

  /** Returns the memory of one value per category. It counts one exponent per four values. */
  long bytesPerValue() {
    return 10L * kernel.lanes * layers.length;
  }
}
