package org.lvd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.tree.Phylogeny;

/** Times and substitutions, on three sequences that need 6 changes in 100 sites. */
class ClockTest {
  private static final Alignment DATA =
      Alignment.of(
          Alphabet.DNA,
          List.of("A", "B", "C"),
          Stream.of("CAAAAA", "ACCAAA", "AAACCC").map(start -> start + "G".repeat(94)).toList());

  @TempDir Path folder;

  /** A star whose tips are not level, with the same text after each name. */
  private static String star(double unit, String comment) {
    return "(A%s:%s,B%s:%s,C%s:%s);\n"
        .formatted(comment, unit, comment, 2 * unit, comment, 3 * unit);
  }

  private List<Phylogeny> read(Clock clock, String text) {
    try (Stream<AnnotatedTree> trees =
        clock.inSubstitutions(Trees.streamAnnotated(Samples.file(folder, text)), DATA)) {
      return trees.map(AnnotatedTree::phylogeny).toList();
    }
  }

  private static void assertStar(Phylogeny tree, double unit) {
    assertThat(tree.branchLengths())
        .containsExactly(new double[] {unit, 2 * unit, 3 * unit}, within(unit * 1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[&rate=0.01]",
        "[&height=1,rate_95%_HPD={0.1,0.2},rate = \"1E-2\",rate_median=5]",
        "[&place=\"a,rate=3\",place.rate=7,default.rate=0.01]",
        "[&location1=3,location.rate=7,rate=0.01]",
        "[&index=1][&branch_rates=0.01]",
        "[&gene1.rate=0.01,gene2.rate=0.01]"
      })
  void theAlignmentTellsTimesFromSubstitutions(String comment) {
    for (double unit : new double[] {1, 0.01}) {
      Phylogeny tree = read(Clock.auto(), star(unit, comment)).get(0);
      assertStar(tree, 0.01);
      assertThat(tree.notices()).extracting(Notice::level).containsExactly(Notice.Level.NOTE);
      assertStar(Trees.read(Samples.file(folder, star(unit, comment)), DATA), 0.01);
    }
  }

  @Test
  void ratesMayBeAboveOne() {
    assertStar(read(Clock.auto(), star(1e-4, "[&rate=100]")).get(0), 0.01);
    assertStar(read(Clock.auto(), star(0.01, "[&rate=100]")).get(0), 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (A:[&rate=0.5]2,B:2[&rate=1],C[&rate=1.5]:2);                    | 1
          (A[&rate=0.5]:1,B[&rate=1]:2,C[&rate=1.5]:3);                    | 1
          (A[&rate=0.1]:10,B[&rate=0.1]:20,C[&rate=0.1]:30);               | 1
          (A:5[&B IlnBrlens 0.1],B:1[&B IlnBrlens 0.2],C:1[&B IlnBrlens 0.3]); | 0.1
          (A:5[&B\u00A0x\u00A00.1],B:1[&B x\t0.2],C:1[&B x  0.3]);          | 0.1
          (A:5[&brlenWN_median=0.1],B:1[&brlenWN_median=0.2],C:1[&brlenWN_median=0.3]); | 0.1
          """)
  void someTreesTellByThemselves(String text, double unit) {
    assertStar(Trees.parse(text), unit);
    assertThat(Trees.parse(text).notices())
        .extracting(Notice::level)
        .containsExactly(Notice.Level.NOTE);
  }

  @Test
  void whereNothingTellsTheUnitsTheTreeIsRefused() {
    String level = "(A:0.02,B:0.02,C:0.02);".replace(":", "[&rate=0.5]:");
    for (String tree : List.of(star(0.01, "[&rate=1.2]").replaceFirst("1.2", "0.9"), level)) {
      assertThatThrownBy(() -> read(Clock.auto(), tree))
          .hasMessageContainingAll("--lengths time", "--lengths substitutions");
    }
    assertThatThrownBy(() -> Trees.parse(star(0.1, "[&rate=0.01]")))
        .hasMessageContaining("--lengths");
  }

  @Test
  void oneRateNearOneOnUnevenTipsIsNoClock() {
    Phylogeny tree = read(Clock.auto(), star(0.01, "[&rate=1.2]")).get(0);
    assertStar(tree, 0.01);
    assertThat(tree.notices()).singleElement().asString().contains("WARNING", "--lengths time");
  }

  @Test
  void aStartingTreeIsReadLikeThoseAfterIt() {
    String run =
        star(0.01, "[&rate=0.01]") + star(0.01, "[&rate=1.1]") + star(1, "[&rate=0.01]").repeat(12);
    List<Phylogeny> trees = read(Clock.auto(), run);
    assertThat(trees).hasSize(14);
    assertStar(trees.get(0), 1e-4);
    assertStar(trees.get(1), 0.011);
    assertStar(trees.get(13), 0.01);
  }

  @Test
  void readingAheadLeavesATornTreeItsTurn() {
    Path file = Samples.file(folder, star(10, "[&rate=0.001]").repeat(2) + "(A:1,B");
    assertStar(Trees.read(file), 0.01);
    try (Stream<Phylogeny> stream = Trees.stream(file)) {
      Iterator<Phylogeny> trees = stream.iterator();
      assertStar(trees.next(), 0.01);
      assertStar(trees.next(), 0.01);
      assertThatThrownBy(trees::next).hasMessageContaining("line 3: the file ends inside");
    }
  }

  @Test
  void theCallerMayForceEitherReadingOrGiveARate() {
    assertStar(read(Clock.asWritten(), star(1, "[&rate=0.01]")).get(0), 1);
    assertStar(read(Clock.ownRates(), star(0.01, "[&rate=0.01]")).get(0), 1e-4);
    assertStar(read(Clock.strict(0.5), star(1, "[&rate=0.01]")).get(0), 0.5);
    assertThatThrownBy(() -> read(Clock.ownRates(), "(A[&rate=1]:1,B:1);"))
        .hasMessageContaining("--clock-rate");
    assertThatThrownBy(() -> Clock.strict(0)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aTreeFarTooLongForItsDataIsRefused() {
    for (String years : List.of(star(1, ""), "(A:0.3,B:0.3,C:0.3);")) {
      assertThatThrownBy(() -> Trees.read(Samples.file(folder, years), DATA))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("--clock-rate", "--lengths substitutions");
    }
    assertStar(read(Clock.auto().upToScale(), star(1, "")).get(0), 1);
    assertThat(read(Clock.auto(), star(0.05, "")).get(0).notices()).isEmpty();
    assertThat(read(Clock.auto(), "(A:0.01,B:0.02,C:100);").get(0).notices()).isEmpty();
  }

  @Test
  void aTreeAsLongAsSomeFittedOnesIsWarnedOf() {
    assertThat(read(Clock.auto(), star(0.25, "")).get(0).notices())
        .singleElement()
        .asString()
        .contains("WARNING", "--clock-rate");
  }

  @Test
  void ratesOnSomeBranchesAreRefused() {
    assertThatThrownBy(() -> Trees.parse("(A[&rate=2]:1,B[&rate=x]:2,C:3);"))
        .hasMessageContainingAll("'rate' cannot be applied", "--lengths substitutions");
  }

  @Test
  void severalClocksAreRefusedUnlessTheyPlayNoPart() {
    String rates = "[&gene1.rate=0.01,gene2.rate=0.02]";
    assertThatThrownBy(() -> read(Clock.auto(), star(1, rates)))
        .hasMessageContainingAll("'gene1.rate' and 'gene2.rate'");
    assertStar(read(Clock.auto(), star(0.01, rates)).get(0), 0.01);
  }
}
