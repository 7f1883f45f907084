package org.lvd.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lvd.cli.score.ConstantSiteOptions;
import org.lvd.io.ModelReader;
import org.lvd.io.Models;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.SiteFrequencies;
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
  @Mixin private DefinitionsOption definitions;

  @Option(
      names = "--site-frequencies",
      paramLabel = "FILE",
      description =
          "Give each site the frequencies in this .sitefreq file (PMSF), as IQ-TREE's -fs does.")
  private @Nullable Path frequencyFile;

  @Mixin private CodeOption code;

  private @Nullable ModelReader reader;
  private @Nullable SiteFrequencies frequencies;

  boolean hasPartitions() {
    return partitionFile != null;
  }

  /** Reads a model that has all its values. */
  Model model(String argument) {
    Model model = reader().model(argument);
    return frequencies == null ? model : frequencies.applyTo(model);
  }

  /** Reads a model that may leave values to be fitted. */
  FreeModel freeModel(String argument) {
    FreeModel model = reader().freeModel(argument);
    return frequencies == null ? model : frequencies.applyTo(model);
  }

  /** Each file is read once for all models, since it may be a pipe. */
  private ModelReader reader() {
    if (reader == null) {
      ModelReader whole = definitions.addTo(code.reader());
      frequencies = frequencyFile == null ? null : Models.readSiteFrequencies(frequencyFile);
      reader =
          partitionFile == null
              ? whole
              : whole.withPartitions(Models.readPartitions(partitionFile));
    }
    return reader;
  }
}
