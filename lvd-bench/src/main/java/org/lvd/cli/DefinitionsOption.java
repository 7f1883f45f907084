package org.lvd.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lvd.io.ModelReader;
import picocli.CommandLine.Option;

/** The option that defines names for --model. */
final class DefinitionsOption {
  @Option(
      names = {"--model-definitions", "--mdef"},
      paramLabel = "FILE",
      description = "Let --model use the names in a NEXUS models block, as IQ-TREE's -mdef does.")
  private @Nullable Path file;

  ModelReader addTo(ModelReader reader) {
    return file == null ? reader : reader.withDefinitions(file);
  }
}
