package org.lvd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.experiment.Methods;
import org.lvd.bench.extension.Extensions;
import picocli.CommandLine.Option;

/** The options that choose further methods. */
class MethodOptions {
  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "NAME",
      description =
          "Also time these on the same data, into methods.csv: lvd-planned, engine, engine-pruning, lvd, pruning, or those of an --extension.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "METHOD",
      description = "The method that the --methods are timed against (default: pruning).")
  private @Nullable String baseline;

  Methods value(Extensions extensions) {
    if (baseline != null && !anyNamed()) {
      throw new InputException("--baseline is what the --methods are timed against; name some");
    }
    return Methods.named(
        names, Objects.requireNonNullElse(baseline, "pruning"), replicates(), extensions);
  }

  final boolean anyNamed() {
    return !names.isEmpty();
  }

  int replicates() {
    return Integer.MAX_VALUE;
  }

  /** The same, for a command whose runs have replicates. */
  static final class WithReplicates extends MethodOptions {
    @Option(
        names = "--method-replicates",
        paramLabel = "N",
        description = "Time the --methods on the first N replicates of each cell (default: all).")
    private @Nullable Integer replicates;

    @Override
    int replicates() {
      if (replicates != null && !anyNamed()) {
        throw new InputException("--method-replicates limits the --methods; name some");
      }
      return Objects.requireNonNullElse(replicates, Integer.MAX_VALUE);
    }
  }
}
