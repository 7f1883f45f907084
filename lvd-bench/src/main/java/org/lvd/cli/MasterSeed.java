package org.lvd.cli;

import picocli.CommandLine.Option;

/** The {@code --seed} option of the experiments. */
final class MasterSeed {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The master seed, from which each run's is derived (default: 1).")
  private long value = 1;

  long value() {
    return value;
  }
}
