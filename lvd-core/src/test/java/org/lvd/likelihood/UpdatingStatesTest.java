package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** The paper's updating under any number of states, mixtures and codons. */
class UpdatingStatesTest {
  private static final List<Algorithm> UPDATING =
      List.of(Algorithm.LVD, Algorithm.PRUNING, Algorithm.PLANNED);

  private final Random random = new Random(1);

  private static double[] sites(Phylogeny tree, Alignment data, Model model, Algorithm algorithm) {
    return Scorer.of(data, model, algorithm, 1).score(tree).siteLogLikelihoods();
  }

  private static void assertAllGive(double[] sites, Phylogeny tree, Alignment data, Model model) {
    for (Algorithm algorithm : UPDATING) {
      Score score = Scorer.of(data, model, algorithm, 1).score(tree);
      Fixtures.assertSites(
          score.logLikelihood(), score.siteLogLikelihoods(), sites, algorithm.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 7", "3, 6", "5, 5", "9, 4", "61, 3"})
  void aMixtureEqualsBruteForce(int states, int taxa) {
    Model model = Fixtures.mixture(Fixtures.alphabet(states), 2, 2, random);
    Phylogeny tree = SampleTrees.random(taxa, random);
    Alignment data = Fixtures.alignment(tree, model, 6, 0.3, random);
    assertAllGive(BruteForce.siteLogs(tree, data, model.siteModels(6).get(0)), tree, data, model);
  }

  /** The large trees' sites are far below the smallest double. */
  @ParameterizedTest
  @CsvSource({"2, 30", "2, 1500", "7, 500", "18, 20", "33, 12", "64, 12"})
  void aMixtureEqualsTheEngine(int states, int taxa) {
    Model model = Fixtures.mixture(Fixtures.alphabet(states), 2, 2, random);
    Phylogeny tree = SampleTrees.random(taxa, random);
    Alignment data = Fixtures.alignment(tree, model, 4, taxa > 100 ? 1 : 0.1, random);
    double[] expected = sites(tree, data, model, Algorithm.AUTO);
    assertThat(expected[0] < -750).isEqualTo(taxa > 100);
    assertAllGive(expected, tree, data, model);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GY{2}+F3X4+M1a{0.7/0.1}", "MG{0.4}+F1X4+CODE{2}"})
  void codonsWithAmbiguitiesEqualTheEngine(String text) {
    Phylogeny tree = SampleTrees.random(5, random);
    List<String> rows =
        List.of("ATGACNTTTCCC", "ATGACGTTYCCC", "ATAGCGTTC---", "ATGRCGTTTCCA", "CTGACATTTCCC");
    Alignment data = Alignment.of(Alphabet.DNA, tree.taxa(), rows);
    Model model = Model.parse(text);
    assertAllGive(sites(tree, data, model, Algorithm.AUTO), tree, data, model);
  }

  @Test
  void everyCodeOfAByteIsTaken() {
    Alphabet plain = Fixtures.alphabet(8);
    Alphabet full = plain.withSets(LongStream.range(1, 250).toArray());
    Model model = Fixtures.mixture(plain, 1, 1, random);
    Phylogeny tree = SampleTrees.random(9, random);
    Alignment.Builder rows = new Alignment.Builder(full, 30);
    for (String name : tree.taxa()) {
      byte[] codes = new byte[30];
      for (int site = 0; site < codes.length; site++) {
        codes[site] = (byte) random.nextInt(full.codeCount());
      }
      rows.add(name, codes);
    }
    Alignment data = rows.build();
    assertAllGive(sites(tree, data, model, Algorithm.AUTO), tree, data, model);
  }

  @Test
  void segmentsThatCannotFitTheHeapAreRefused() {
    Model model = Fixtures.mixture(Fixtures.alphabet(64), 64, 1, random);
    long bytesPerTaxon = 2L * 64 * 64 * 64 * Double.BYTES;
    Phylogeny tree =
        SampleTrees.random((int) (Runtime.getRuntime().maxMemory() / bytesPerTaxon) + 9, random);
    Alignment data = Fixtures.alignment(tree, model, 1, 0.1, random);
    assertThatThrownBy(() -> sites(tree, data, model, Algorithm.LVD))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("use the default algorithm");
  }
}
