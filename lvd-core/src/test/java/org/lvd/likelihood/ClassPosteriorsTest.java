package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.model.SiteClasses;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;

class ClassPosteriorsTest {
  private static final SiteModel MIXTURE =
      SiteModel.of(
              SiteClasses.mixture(
                  List.of(
                      SubstitutionModel.hky(5, new double[] {0.1, 0.2, 0.3, 0.4}),
                      SubstitutionModel.hky(1, new double[] {0.6, 0.1, 0.2, 0.1}),
                      SubstitutionModel.hky(2, new double[] {0.2, 0.5, 0.1, 0.2})),
                  new double[] {0.5, 0.3, 0.2},
                  new double[] {0.4, 1, 3}))
          .withGamma(0.6, 2)
          .withInvariantProportion(0.25)
          .withBranchScaler(1.5);

  @Test
  void twoSequencesFollowBayesRuleAndAProposalSurvives() {
    Alignment pair =
        Alignment.of(Alphabet.DNA, List.of("a", "b"), List.of("AACGTCA", "AGCTTAT"))
            .withWeights(new double[] {1, 2, 1, 1, 1, 0, 1});
    Model model = Model.parse("JC, one = 1-6; JC, other = 7");
    TreeLikelihood likelihood =
        TreeLikelihood.of(
            Trees.parse("(a:0.1,b:0.2);"),
            pair,
            model.withSiteModels(List.of(MIXTURE, model.siteModels(7).get(1))));
    double before = likelihood.logLikelihood();
    likelihood.setBranchLength(0, 0.3);

    double[][] found = likelihood.classPosteriors();

    for (int site = 0; site < 5; site++) {
      assertThat(found[site])
          .containsExactly(byBayes(pair.code(0, site), pair.code(1, site), 0.5), within(1e-12));
    }
    assertThat(found[5]).isEmpty();
    assertThat(found[6]).containsExactly(1);
    likelihood.reject();
    assertThat(likelihood.logLikelihood()).isEqualTo(before);
  }

  @Test
  void aCorrectionForAscertainmentChangesNothing() {
    Alignment pair = Alignment.of(Alphabet.DNA, List.of("a", "b"), List.of("AG", "CT"));
    SiteModel corrected =
        MIXTURE.withAscertainment(
            Model.parse("JC+ASC").siteModels(2).get(0).ascertainment().orElseThrow());

    double[][] found =
        TreeLikelihood.of(Trees.parse("(a:0.1,b:0.2);"), pair, Model.of(corrected))
            .classPosteriors();

    assertThat(found[1]).containsExactly(byBayes(2, 3, 0.3), within(1e-12));
  }

  private static double[] byBayes(int from, int to, double length) {
    double[] joint = new double[3];
    double[] changes = new double[16];
    for (int category = 0; category < MIXTURE.categoryCount(); category++) {
      SubstitutionModel matrix = MIXTURE.substitution(category);
      matrix.transitionMatrix(length * MIXTURE.rate(category), changes);
      double invariant = from == to ? 0.25 / 0.75 : 0;
      joint[category % 3] +=
          MIXTURE.weight(category) * matrix.frequency(from) * (changes[4 * from + to] + invariant);
    }
    double sum = Arrays.stream(joint).sum();
    return Arrays.stream(joint).map(each -> each / sum).toArray();
  }
}
