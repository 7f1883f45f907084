package org.lvd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lvd.bench.experiment.Shard;
import org.lvd.bench.results.SavedFolder;
import picocli.CommandLine.Option;

/** The options that share an experiment among folders. */
final class ShardOption {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do part I of N parts of about equal cost, from 1. `lvd merge` joins them.")
  private String text = Shard.WHOLE.toString();

  @Option(
      names = "--except",
      paramLabel = "DIR",
      description =
          "Leave out what this other folder has, such as earlier shards merged. May be repeated.")
  private List<Path> except = new ArrayList<>();

  List<SavedFolder> others() {
    return except.stream().map(SavedFolder::readExisting).toList();
  }

  Shard value() {
    return Shard.parse(text);
  }
}
