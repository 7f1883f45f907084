package org.lvd.cli;

import java.util.List;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Shard;
import org.lvd.bench.extension.Extensions;
import org.lvd.bench.results.SavedFolder;
import picocli.CommandLine.Mixin;

/** A command whose experiment may be shared among folders. */
abstract class ShardedCommand extends ExperimentCommand {
  @Mixin private ShardOption shard;

  /** Checks the options and plans the runs of all shards. */
  abstract Experiment planWhole(long masterSeed, Extensions extensions);

  @Override
  final Experiment plan(long masterSeed, Extensions extensions) {
    return planWhole(masterSeed, extensions).in(shard.value());
  }

  @Override
  final List<SavedFolder> doneElsewhere() {
    return shard.others();
  }

  @Override
  boolean isDrawn() {
    return shard.value().equals(Shard.WHOLE);
  }
}
