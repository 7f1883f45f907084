package org.lvd.cli;

import org.lvd.model.FreeModel;
import picocli.CommandLine.Option;

/** How the parts of a partitioned model share the lengths. */
final class PartLengthsOption {
  enum PartLengths {
    SCALED,
    LINKED
  }

  @Option(
      names = "--partition-lengths",
      paramLabel = "scaled|linked",
      description = "Fit a scaler for each partition that is given none (the default), or do not.")
  private PartLengths lengths = PartLengths.SCALED;

  FreeModel apply(FreeModel model) {
    return lengths == PartLengths.LINKED ? model.withLinkedLengths() : model;
  }
}
