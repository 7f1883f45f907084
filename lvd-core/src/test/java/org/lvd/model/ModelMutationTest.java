package org.lvd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** Damaged models are refused with an input error, or else read as a model that makes sense. */
class ModelMutationTest {
  private static final int TRIALS = Integer.getInteger("lvd.mutations", 1000);
  private static final List<String> PIECES =
      List.of(
          "{ } [ ] ' ; : , / \\ = + - . * # 0 9 e 1e308 1e-320 99999999999 \n \0 é +G +R2 +I{0.9} +IC +F all"
              .split(" ", -1));

  /** Read as protein, so that both DNA and protein models can use it. */
  private static final Alignment DATA =
      Alignment.of(Alphabet.PROTEIN, List.of("a", "b"), List.of("ACGTACGTRN--", "AACCGGTTAAC-"));

  static Stream<String> samples() {
    Stream<String> reports =
        Stream.of(
            "iq-gtr.iqtree",
            "iq-free.iqtree",
            "iq-link.iqtree",
            "RAxML_info.q",
            "RAxML_info.dN",
            "phyml-tn.txt",
            "phyml-freei.txt");
    return Stream.concat(strings(), reports.map(Runs::text));
  }

  private static Optional<String> file(String name) {
    return name.equals("d.part")
        ? Optional.of("DNA, one = 1-.\\2\nDNA, two = 2-.\\2")
        : Optional.empty();
  }

  private static Stream<String> strings() {
    return Stream.of(
        "GTR{1.3/4.1/0.6/0.9/5.2/1}+FU{0.34/0.16/0.21/0.29}+IU{0.1}+G4m{0.6}",
        "TIM2{2,3,4}+F+R3{0.1/1/4}{0.5/0.35/0.15}+BU{2}",
        "HKY{4}+G8a{0.3}, first two = 1-12\\3, 2-.\\3\nLG+R2{1,2,3,4}, third = 3-9/3, 12\n",
        """
        #nexus
        begin sets; [note]
        charset a = 1-6; charset 'b c' = 7-.;
        charpartition m = F81+I{0.2}: a{1.5}, K2P{3}: 'b c'{6};
        end;
        """,
        "0.5 2 ".repeat(95) + "\n" + "0.05 ".repeat(20) + "\nnotes");
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void onlyInputErrorsComeOut(String sample) {
    Random random = new Random(sample.hashCode());
    int trials = sample.length() < 1000 ? TRIALS : TRIALS / 4;
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      String text = mutate(sample, random);
      try {
        Runs.parse(text, ModelMutationTest::file)
            .partitions(DATA)
            .forEach(part -> assertSound(part.siteModel(), text));
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).as(text).hasLineCount(1).hasSizeLessThan(1000);
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, trials);
  }

  private static String mutate(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(6));
      switch (random.nextInt(3)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        default -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }

  private static void assertSound(SiteModel model, String text) {
    int states = model.alphabet().stateCount();
    double[] matrix = new double[states * states];
    for (int category = 0; category < model.categoryCount(); category++) {
      model.substitution().transitionMatrix(0.1 * model.rate(category), matrix);
      assertThat(Arrays.stream(matrix).min().orElseThrow()).as(text).isNotNegative();
      assertThat(Arrays.stream(matrix).sum()).as(text).isCloseTo(states, within(1e-9));
    }
    double variable = IntStream.range(0, model.categoryCount()).mapToDouble(model::weight).sum();
    assertThat(variable + model.invariantProportion()).as(text).isCloseTo(1, within(1e-12));
    assertThat(Model.parse(model.toString())).as(text).hasToString(model.toString());
  }
}
