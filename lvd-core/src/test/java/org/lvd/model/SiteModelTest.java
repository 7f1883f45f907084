package org.lvd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.model.internal.Values;

class SiteModelTest {
  private static SiteModel parse(String terms) {
    return Model.parse("JC+" + terms).siteModels(1).get(0);
  }

  @Test
  void modelsAreEqualWhenTheirNumbersAre() {
    SiteModel model = parse("F{1,2,3,2}+I{0.1}+G4{0.5}+BU{2}");
    SubstitutionModel matrix = SubstitutionModel.hky(1, new double[] {2, 4, 6, 4});
    SiteModel same =
        SiteModel.of(matrix).withGamma(0.5, 4).withInvariantProportion(0.1).withBranchScaler(2);
    assertThat(model).isEqualTo(same).hasSameHashCodeAs(same);
    assertThat(model)
        .isNotIn(
            same.withBranchScaler(1),
            same.withInvariantProportion(0.2),
            same.withGamma(0.6, 4),
            same.withSubstitution(matrix.withFrequencies(Values.equal(4))),
            same.withSubstitution(SubstitutionModel.hky(5, new double[] {2, 4, 6, 4})));
  }

  private static double[] rates(SiteModel model) {
    return IntStream.range(0, model.categoryCount()).mapToDouble(model::rate).toArray();
  }

  private static double[] weights(SiteModel model) {
    return IntStream.range(0, model.categoryCount()).mapToDouble(model::weight).toArray();
  }

  /** The worked example of Yang (1994), Journal of Molecular Evolution 39:306-314. */
  @Test
  void gammaMeansAreThePublishedOnes() {
    assertThat(rates(parse("G{0.5}")))
        .containsExactly(new double[] {0.0334, 0.2519, 0.8203, 2.8944}, within(5e-5));
  }

  /** Values from mpmath 1.3 at fifty digits, with the quantiles found by bisection. */
  @ParameterizedTest
  @CsvSource({
    "G4m{0.001}, 0, 1.0477934881674e-301, 1.9392152143123e-125, 4",
    "G4a{0.001}, 0, 0, 2.9786831802583e-146, 4",
    "G4m{0.02}, 4.4136090481546e-31, 9.9385640323141e-16, 9.5055646732871e-07, 3.9999990494435",
    "G4a{0.02}, 2.2225504307661e-42, 1.5955644817906e-18, 1.9740213293704e-07, 3.9999998025979",
    "G4m{0.3}, 0.0052953064055956, 0.10449510858444, 0.59580283761159, 3.2944067473984",
    "G4a{0.3}, 0.0029236623818264, 0.116173418694, 0.70649882133719, 3.174404097587",
    "G4m{1}, 0.13695378264466, 0.47675185623545, 1, 2.3862943611199",
    "G4a{1}, 0.14578435573295, 0.51313159351529, 1.0708310452241, 2.2702530055277",
    "G4m{7.5}, 0.58136684861108, 0.84668489690287, 1.0777909284763, 1.4941573260097",
    "G4m{99.9}, 0.87584523375708, 0.96471991035992, 1.0295624102598, 1.1298724456232",
    "G4m{998.5}, 0.96006518838621, 0.9894412958581, 1.0099863169461, 1.0405071988096",
    "G4m{5000}, 0.98208145215233, 0.99535159137957, 1.0045340970023, 1.0180328594658",
    "G4a{5000}, 0.98377253041483, 0.9954531190159, 1.0044654285926, 1.0163089219766"
  })
  void gammaRatesHaveTenDigits(
      String term, double first, double second, double third, double last) {
    double[] exact = {first, second, third, last};
    double[] rates = rates(parse(term));
    for (int category = 0; category < 4; category++) {
      assertThat(rates[category]).isCloseTo(exact[category], within(1e-10 * exact[category]));
    }
  }

  @Test
  void gammaRatesAscendForEveryShapeAndCount() {
    for (int count : new int[] {1, 2, 5, 32, 256}) {
      for (int step = -12; step <= 24; step++) {
        for (String kind : new String[] {"m", "a"}) {
          double shape = Math.max(0.001, Math.pow(10, step / 4.0));
          double[] rates = rates(parse("G" + count + kind + "{" + shape + "}"));
          assertThat(rates).hasSize(count).isSorted();
          assertThat(rates[0]).isNotNegative();
        }
      }
    }
  }

  @Test
  void freeRatesAreNormalisedInBothNotations() {
    for (String term : new String[] {"R2{1/7}{3/1}", "R2{0.75,0.4,0.25,2.8}", "R2{6,2,2,14}"}) {
      assertThat(rates(parse(term))).containsExactly(new double[] {0.4, 2.8}, within(1e-15));
      assertThat(weights(parse(term))).containsExactly(0.75, 0.25);
    }
  }

  @Test
  void invariantSitesAndTheScalerEnterTheRates() {
    SiteModel model = parse("BU{3}+R2{0.5/1.5}{1/1}+I{0.25}");
    assertThat(rates(model)).containsExactly(2, 6);
    assertThat(weights(model)).containsExactly(0.375, 0.375);
    assertThat(model.invariantProportion()).isEqualTo(0.25);
  }

  @Test
  void aBuiltModelIsWrittenAsTheStringThatGivesIt() {
    double[] frequencies = {0.1, 0.2, 0.3, 0.4};
    SiteModel built =
        SiteModel.of(SubstitutionModel.hky(4, frequencies))
            .withGamma(0.5, 4)
            .withInvariantProportion(0.2);
    frequencies[0] = 7;
    assertThat(Model.of(built)).hasToString("HKY{1/4}+FU{0.1/0.2/0.3/0.4}+IU{0.2}+G4m{0.5}");
    assertThat(built.withFreeRates(new double[] {1, 3}, new double[] {1, 1}).withBranchScaler(2))
        .hasToString("HKY{1/4}+FU{0.1/0.2/0.3/0.4}+IU{0.2}+R2{1/3}{1/1}+BU{2}");
  }
}
