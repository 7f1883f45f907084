package org.lvd.bench.cli;

import org.lvd.bench.experiment.Shard;
import picocli.CommandLine.Option;

/** The {@code --shard} option. */
final class ShardOption {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do part I of N parts of about equal cost, from 1. `lvd merge` joins them.")
  private String text = Shard.WHOLE.toString();

  Shard value() {
    return Shard.parse(text);
  }
}
