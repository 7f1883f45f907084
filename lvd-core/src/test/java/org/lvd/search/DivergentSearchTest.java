package org.lvd.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.model.FreeModel;

/** Long, divergent alignments, on which parsimony has optima that are 200 to 400 too low in lnL. */
final class DivergentSearchTest {
  /** In the first, a clade belongs 14 branches away; in the second, beyond a ridge of costs. */
  @ParameterizedTest
  @ValueSource(strings = {"11484_0.phy", "18206_10.phy"})
  void aQuickSearchEndsNearTheBestOfRaxmlNg(String name) throws IOException {
    Path set = Path.of("../../shared/data/treebase/trees", name);
    assumeTrue(Files.isDirectory(set), "TreeBASE is not at hand");
    Alignment data = Alignments.read(set.resolve(name + ".tar.gz"));
    FreeModel model = FreeModel.parse("GTR+FO+G4");
    Fit theirs = Fitter.of(data, model).fit(Trees.read(set.resolve("tree_best.newick")));

    Fit ours = TreeSearch.of(data, model).withEffort(TreeSearch.Effort.QUICK).run().fit();

    assertThat(ours.score().logLikelihood()).isGreaterThan(theirs.score().logLikelihood() - 50);
  }
}
