package org.lvd.likelihood.internal.engine;

import org.lvd.model.SiteModel;

/** A site model with the kernel that suits it and its categories in that kernel's layers. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Setting(SiteModel model, Kernel kernel, Layer[] layers) {
  static Setting of(SiteModel model, boolean vectors) {
    Kernel kernel = Kernel.of(model, vectors);
    return new Setting(model, kernel, Layer.of(model, kernel.lanes));
  }
}
