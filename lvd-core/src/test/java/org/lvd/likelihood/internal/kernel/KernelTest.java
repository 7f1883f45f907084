package org.lvd.likelihood.internal.kernel;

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
import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.engine.Problem;
import org.lvd.likelihood.internal.engine.Purpose;
import org.lvd.likelihood.internal.forward.LogLikelihoodSum;
import org.lvd.likelihood.internal.gradient.Detail;
import org.lvd.likelihood.internal.store.Account;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** These fail, and do not skip, where the vector module is absent. */
class KernelTest {
  private static Engine engine(Phylogeny tree, Alignment alignment, Model model, boolean vectors) {
    int[] rows = tree.taxa().stream().mapToInt(alignment.names()::indexOf).toArray();

    return new Engine(
        tree,
        model.siteModels(alignment.siteCount()),
        new Problem(
            rows, List.of(Patterns.of(alignment)), Purpose.EDITING, 1, Long.MAX_VALUE, vectors));
  }

  private static double[] gradient(Engine engine) {
    return engine.slopes(part -> Detail.LENGTHS).byLength;
  }

  /** The sites end just before and after a chunk, and the ladder needs segments and rescaling. */
  @ParameterizedTest
  @FieldSource("org.lvd.likelihood.Fixtures#MODELS")
  void theVectorKernelsEqualTheirScalarTwins(String text) {
    Random random = new Random(text.hashCode());
    Model model = Model.parse(text);
    for (int sites : new int[] {1, 3, 5, LogLikelihoodSum.CHUNK - 1, LogLikelihoodSum.CHUNK + 1}) {
      Phylogeny shape = sites == 3 ? SampleTrees.caterpillar(900) : SampleTrees.random(37, random);
      Phylogeny tree = SampleTrees.withLengths(shape, () -> Math.exp(-9 * random.nextDouble()));
      Alignment alignment = Fixtures.alignment(tree, model, sites, 0.4, random);
      Engine vector = engine(tree, alignment, model, true);
      Engine scalar = engine(tree, alignment, model, false);
      assertSites(
          vector.logLikelihood(),
          vector.siteLogLikelihoods()[0],
          scalar.siteLogLikelihoods()[0],
          "sites " + sites);
      double[] expected = gradient(scalar);
      double[] actual = gradient(vector);
      for (int edge = 0; edge < tree.edgeCount(); edge++) {
        assertThat(actual[edge])
            .isCloseTo(expected[edge], within(1e-9 * (sites + Math.abs(expected[edge]))));
      }
    }
  }

  @Test
  void expm1IsWithinAFewUnitsOfTheStandardLibrarys() {
    SiteModel model = Model.parse(Fixtures.GTR + "+G4{0.1}").siteModels(1).get(0);
    CategoryGroup group = PreparedModel.of(model, model.alphabet(), false).groups().get(0);
    double[] scalar = new double[12];
    double[] vector = new double[12];
    for (double length = 1e-250; length < 1e12; length *= 1.07) {
      Expm1.apply(group, length, scalar);
      VectorMath.expm1(group, length, vector);
      for (int at = 0; at < scalar.length; at++) {
        double expected = StrictMath.expm1(group.decays[at] * length);
        assertThat(scalar[at]).isCloseTo(expected, within(8 * Math.ulp(expected)));
        assertThat(vector[at]).isCloseTo(expected, within(8 * Math.ulp(expected)));
      }
    }
  }

  @Test
  void theStoreServesEverySizeAgainFromWhatCameBack() {
    Account account = new Account(1 << 30);
    Store store = new Store(account, 1, 1e9);
    for (int count = 0; count < 3_000_000; count += 1 + count / 23) {
      Table table = store.take(count);
      assertThat(table.capacity).isBetween(count, count + count / 8 + 8);
      store.give(table);
      long bytes = account.bytes();
      assertThat(store.take(table.capacity)).isSameAs(table);
      assertThat(account.bytes()).isEqualTo(bytes);
      store.give(table);
    }
  }
}
