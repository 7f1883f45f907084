package org.lvd.likelihood.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.likelihood.Fixtures.assertSites;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.Fixtures;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** These fail, and do not skip, where the vector module is absent. */
class KernelTest {
  private static Engine engine(Phylogeny tree, Alignment alignment, Model model, boolean vectors) {
    return new Engine(
        tree,
        tree.taxa().stream().mapToInt(alignment.names()::indexOf).toArray(),
        List.of(Patterns.of(alignment)),
        model.siteModels(alignment.siteCount()),
        Engine.Purpose.EDITING,
        new Engine.Resources(1, Long.MAX_VALUE, vectors));
  }

  /** The sites end just before and after a chunk, and the ladder needs segments and rescaling. */
  @ParameterizedTest
  @FieldSource("org.lvd.likelihood.Fixtures#MODELS")
  void theVectorKernelsEqualTheirScalarTwin(String text) {
    Random random = new Random(text.hashCode());
    Model model = Model.parse(text);
    for (int sites : new int[] {1, 3, 5, Total.CHUNK - 1, Total.CHUNK + 1}) {
      Phylogeny shape = sites == 3 ? SampleTrees.caterpillar(900) : SampleTrees.random(37, random);
      Phylogeny tree = SampleTrees.withLengths(shape, () -> Math.exp(-9 * random.nextDouble()));
      Alignment alignment = Fixtures.alignment(tree, model, sites, 0.4, random);

      Engine vector = engine(tree, alignment, model, true);
      double[] scalar = engine(tree, alignment, model, false).siteLogLikelihoods()[0];

      assertSites(vector.logLikelihood(), vector.siteLogLikelihoods()[0], scalar, "sites " + sites);
    }
  }

  @Test
  void expm1IsWithinAFewUnitsOfTheStandardLibrarys() {
    SiteModel model = Model.parse(Fixtures.GTR + "+G4{0.1}").siteModels(1).get(0);
    Layer layer = Layer.of(model, 4, new Arena(0))[0];
    double[] out = new double[12];
    for (double length = 1e-250; length < 1e12; length *= 1.07) {
      Expm1.apply(layer, length, out, out.length);
      for (int at = 0; at < out.length; at++) {
        double expected = StrictMath.expm1(layer.decays[at] * length);
        assertThat(out[at]).isCloseTo(expected, within(8 * Math.ulp(expected)));
      }
    }
  }
}
