package org.lvd.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lvd.cli.score.ConstantSiteOptions;
import org.lvd.io.ModelReader;
import org.lvd.io.Models;
import org.lvd.io.PartitionFile;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Turns the arguments of --model into models, on the parts that --partitions lists. */
final class ModelOptions {
  @Option(
      names = "--partitions",
      paramLabel = "FILE",
      description =
          "Give each part its own copy of --model. The file has NEXUS charsets, or lines like"
              + " 'name = 1-300' or 'DNA, name = 1-300', and may be the alignment itself.")
  private @Nullable Path partitionFile;

  @Mixin final ConstantSiteOptions constantSites = new ConstantSiteOptions();

  @Mixin private CodeOption code;

  private @Nullable PartitionFile parts;

  boolean hasPartitions() {
    return partitionFile != null;
  }

  /** Reads a model that has all its values. */
  Model model(String argument) {
    return reader().model(argument);
  }

  /** Reads a model that may leave values to be fitted. */
  FreeModel freeModel(String argument) {
    return reader().freeModel(argument);
  }

  private ModelReader reader() {
    ModelReader reader = code.reader();
    return partitionFile == null ? reader : reader.withPartitions(parts(partitionFile));
  }

  /** The file is read once for all models, since it may be a pipe. */
  private PartitionFile parts(Path file) {
    if (parts == null) {
      parts = Models.readPartitions(file);
    }
    return parts;
  }
}
