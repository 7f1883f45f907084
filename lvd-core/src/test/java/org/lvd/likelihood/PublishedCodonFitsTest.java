package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.alignment.Alignment;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.FreeModel;

/** The values are those of the README of PAML's MHC example (Yang and Swanson 2002). */
class PublishedCodonFitsTest {
  private static final Path MHC = Path.of("/usr/share/doc/paml/examples/MHC.Swanson2002MBE");

  @ParameterizedTest
  @CsvSource({
    "M0, -8225.155, 2",
    "M1a, -7490.993, 3",
    "M2a, -7231.155, 5",
    "M7, -7502.793, 3",
    "M8, -7238.015, 5"
  })
  void heldLengthsGiveThePublishedMaxima(String classes, double published, int fitted)
      throws IOException {
    assumeTrue(Files.isDirectory(MHC), "PAML's examples are not installed (Debian: paml-doc)");
    Alignment alignment = Alignments.read(MHC.resolve("bigmhc.phy"));
    FreeModel model = FreeModel.parse("GY+F3X4+" + classes);
    Fit fit =
        Fitter.of(alignment, model)
            .withLengths(Fitter.Lengths.HOLD)
            .fit(Trees.read(MHC.resolve("bigmhc.trees"), alignment));
    assertThat(fit.outcome()).isEqualTo(Fit.Outcome.CONVERGED);
    assertThat(fit.score().logLikelihood()).isCloseTo(published, within(0.01));
    assertThat(model.parameterCount()).isEqualTo(fitted + 9);
  }
}
