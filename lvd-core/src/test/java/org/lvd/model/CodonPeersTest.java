package org.lvd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.support.LikelihoodRatio;
import org.lvd.tree.Phylogeny;

/** Codon models against values that other programs gave for one made-up gene. */
class CodonPeersTest {
  private static final Phylogeny TREE =
      Trees.parse("((a:0.1,b:0.2):0.15,c:0.05,(d:0.08,e:0.25):0.1);");

  private static final Alignment GENE =
      Alignment.of(
          Alphabet.DNA,
          List.of("a", "b", "c", "d", "e"),
          List.of(
              "CCGGTGATAATGCCCAATCTTCAGAAACCCCGGATCGTCTGGTTTTCGCCGGGACGAGACGGATACGCGGTCGTTTTGGGGCATGATTCT"
                  + "AACTTCTCAGTAACTTATGTAGCCGTCCACTGGCTGCTCCTAAAGATTGAGTGCGGTCGTACGGCATGCGAGAATGGTGTTAGTCCGCAC",
              "ATGGTGCTACATCGCGATCTTCAGAAACCCCGGATCTTCCATTTTTCGCGCGGACGAGACTCATACGCCTCAGTTTTGGGGCATCAATCT"
                  + "AACTTCTCGCTAACTTACATAGCCGTCCACTGGCTGCTCCTCAAGTTCGAGTGCGGTCGCACGGCACGCACAAATGGTTTTAGTCCACAC",
              "ATGGTGATAGGCTCCGATCTTCAGAAACCCCGGATCAGCCTGTTTTCGCCTGGACGAGACCCATACGCGTTAGTTTTGGGGCATGAATCT"
                  + "AACTTCTCACAAACTTATGTAGCCGTCCACTGGCTACTCACCAAGATTGAGTGTGCTCGCACGGCATGCACAAATGGTCGTAGTCCGCAT",
              "ATGGTGATCGACTCCGATCTTCAGAAACCCCGGATCGCCACATTTTCGTCGGGACGAGACCAATCCGCGTCAGTTTTAGGGCATGAATCT"
                  + "AACTTTCCAGGCACTTATGTGGCCGTTCACTGGCTACTCACCAAAATTGAATGTGCGCGCACAGCATGCAAGAATGGTAGTAGTTCGCAT",
              "ATCGCAATTGAACACGATCTTCAGCATCCCCGGATCATGGTATCTTCGTCTGGACAAGACATCTCCGCGTCCATTTTGGGGCATGTGTCT"
                  + "GATTTTCAACGAACTTATCAAGCCGTTCACTCGCTCCTCAACAAAACCGAATGTGTGCGCACTGCACAAGCTAATGGTGGCAGTCCGCAT"));

  private static TreeLikelihood under(String model) {
    return TreeLikelihood.of(TREE, GENE, Model.parse(model));
  }

  /**
   * PAML 4.9 with seqtype = 1, model = 0, fix_blength = 2 and ncatG = 10. CodonFreq runs from 0 to
   * 5, each with icode 0 and 1. The values of NSsites 1, 2, 7 and 8 follow -1 in in.codeml.
   */
  @ParameterizedTest
  @CsvSource({
    "GY{0.4/2.5}+FQ, -767.098539",
    "GY{0.4/2.5}+FQ+CODE{2}, -765.603999",
    "GY{0.4/2.5}+F1X4, -768.686748",
    "GY{0.4/2.5}+F1X4+CODE{2}, -768.111986",
    "GY{0.4/2.5}+F3X4, -769.808613",
    "GY{0.4/2.5}+F3X4+CODE{2}, -769.505519",
    "GY{0.4/2.5}+F, -757.705267",
    "GY{0.4/2.5}+F+CODE{2}, -758.683892",
    "MGK{0.4/2.5}+F1X4, -767.432912",
    "MGK{0.4/2.5}+F1X4+CODE{2}, -766.440767",
    "MGK{0.4/2.5}+F3X4, -766.428371",
    "MGK{0.4/2.5}+F3X4+CODE{2}, -765.540295",
    "GY{2.5}+F3X4+M1a{0.7/0.1}, -735.916525",
    "GY{2.5}+F3X4+M2a{0.6/0.3/0.1/4}, -716.268291",
    "GY{2.5}+F3X4+M7{0.4/0.9}, -743.365912",
    "GY{2.5}+F3X4+M8{0.9/0.4/0.9/4}, -713.492420"
  })
  void heldValuesScoreAsInCodeml(String model, double expected) {
    assertThat(under(model).logLikelihood()).isCloseTo(expected, within(2e-6));
  }

  /** The second codon's row under "Naive Empirical Bayes" in the rst of those runs. */
  @ParameterizedTest
  @CsvSource({
    "M1a{0.7/0.1}, 0.36904 0.63096",
    "M2a{0.6/0.3/0.1/4}, 0.23684 0.63925 0.12391",
    "M7{0.4/0.9}, 0.00039 0.00606 0.02106 0.04615 0.07935 0.11635 0.15157 0.17963 0.19690 0.20254",
    "M8{0.9/0.4/0.9/4}, 0.00028 0.00437 0.01535 0.03425 0.06053 0.09216 0.12595 0.15817 0.18528 0.20467 0.11898"
  })
  void posteriorsAreThoseOfCodeml(String classes, String row) {
    assertThat(under("GY{2.5}+F3X4+" + classes).classPosteriors()[3])
        .containsExactly(
            Arrays.stream(row.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
            within(6e-6));
  }

  /**
   * From {@code iqtree2 -st CODON -te TREE -blfix -m MODEL} (2.0.7) with the model's names alone,
   * so these rows also hold its default frequencies. It takes no values in braces: they are those
   * of its checkpoint.
   */
  @ParameterizedTest
  @CsvSource({
    "GY{0.7591427476/1.976879798}, -750.9281, 62",
    "GY{0.76270247/1.924948909}+FQ, -759.9929, 2",
    "GY{0.7887960038/1.922739259}+F1X4, -760.9995, 5",
    "GY0K{0.6856669249}+F3X4, -767.7266, 10",
    "MG{0.690844072}, -764.1090, 10",
    "MG{0.6992407771}+F1X4, -765.1629, 4",
    "MG{0.6821485862}+FQ, -765.3783, 1",
    "MGK{0.7777623615/1.911829174}+F3X4, -758.8402, 11",
    "MGK{0.831795354/1.915933593}+F1X4+CODE{2}, -757.5486, 5",
    "GY{0.772902462/2.051492082}+F3X4+G4{0.2697080499}, -718.1462, 12"
  })
  void namesMeanWhatTheyDoInIqTree(String model, double expected, int parameters) {
    assertThat(under(model).logLikelihood()).isCloseTo(expected, within(2e-4));
    assertThat(FreeModel.parse(model.replaceAll("(?<!CODE)\\{[^}]*}", "")).parameterCount())
        .isEqualTo(parameters);
  }

  /**
   * HyPhy 2.5.47's MG94with9freqs.mdl, global, with R = 0.4. Its lengths are per nucleotide: a
   * third.
   */
  @Test
  void museAndGautScoreAsInHyPhy() {
    assertThat(under("MG{0.4}+F3X4").logLikelihood()).isCloseTo(-767.93521959, within(1e-7));
  }

  /** From codeml, with NSsites = 0 1 2, and with kappa, omega and the lengths free. */
  @Test
  void fitsEndWhereThoseOfCodemlDo() {
    List<FreeModel> models =
        List.of("GY+F3X4", "GY+F3X4+M1a", "GY+F3X4+M2a").stream().map(FreeModel::parse).toList();
    List<Fit> fits = models.stream().map(model -> Fitter.of(GENE, model).fit(TREE)).toList();

    assertThat(fits.stream().mapToDouble(fit -> fit.score().logLikelihood()).toArray())
        .containsExactly(new double[] {-719.732983, -690.761522, -670.694580}, within(0.01));
    assertThat(fits.get(2).model().classLists().get(0).get(2).omega().orElseThrow())
        .isCloseTo(15.29, within(0.5));
    LikelihoodRatio test =
        LikelihoodRatio.of(models.get(1), fits.get(1), models.get(2), fits.get(2)).orElseThrow();
    assertThat(test.degreesOfFreedom()).isEqualTo(2);
    assertThat(test.statistic()).isCloseTo(40.134, within(0.03));
    assertThat(Math.log(test.p())).isCloseTo(-test.statistic() / 2, within(1e-6));
    assertThat(LikelihoodRatio.of(models.get(2), fits.get(2), models.get(1), fits.get(1)))
        .isEmpty();
  }
}
