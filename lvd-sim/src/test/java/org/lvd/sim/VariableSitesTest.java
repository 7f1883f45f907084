package org.lvd.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

class VariableSitesTest {
  private static final Phylogeny PAIR = Trees.parse("(a:0.1,b:0.2);");

  /** Kimura's formulas give the transitions and the transversions at a distance of 0.3. */
  @Test
  void aCorrectedPartHasTheVariableSitesInTheirShares() {
    double transversions = (1 - Math.exp(-0.2)) / 2;
    double transitions = (1 + Math.exp(-0.2) - 2 * Math.exp(-0.5)) / 4;

    Alignment rows =
        RandomAlignments.evolve(
            PAIR, Model.parse("K80{4}+ASC, a = 1-4000; K80{4}, b = 4001-8000"), 8000, 1);

    int[] differences =
        IntStream.range(0, 8000).map(site -> rows.code(0, site) ^ rows.code(1, site)).toArray();
    assertThat(IntStream.of(differences).limit(4000)).doesNotContain(0);
    assertThat(IntStream.of(differences).limit(4000).filter(bits -> bits == 2).count() / 4000.0)
        .isCloseTo(transitions / (transitions + transversions), within(0.03));
    assertThat(IntStream.of(differences).skip(4000).filter(bits -> bits != 0).count() / 4000.0)
        .isCloseTo(transitions + transversions, within(0.03));
  }

  @Test
  void refusesCountsAndATreeOnWhichNothingVaries() {
    assertThatThrownBy(() -> RandomAlignments.evolve(PAIR, Model.parse("JC+ASC_FELS{9}"), 9, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("write +ASC");
    assertThatThrownBy(() -> RandomAlignments.evolve(PAIR, Model.parse("JC+ASC+BU{0}"), 500, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("lengthen");
  }
}
