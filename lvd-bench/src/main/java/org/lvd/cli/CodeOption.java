package org.lvd.cli;

import org.jspecify.annotations.Nullable;
import org.lvd.alignment.GeneticCode;
import org.lvd.io.ModelReader;
import picocli.CommandLine.Option;

/** The option that names the genetic code. */
final class CodeOption {
  @Option(
      names = "--code",
      paramLabel = "N",
      description =
          "The genetic code of codon models, by NCBI's number: 1, the default, is the standard"
              + " code, and 2 and 5 are those of vertebrates' and invertebrates' mitochondria.")
  private @Nullable Integer number;

  ModelReader reader() {
    return number == null
        ? ModelReader.plain()
        : ModelReader.plain().withCode(GeneticCode.of(number));
  }
}
