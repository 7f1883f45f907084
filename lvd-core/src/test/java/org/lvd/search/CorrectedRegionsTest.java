package org.lvd.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.likelihood.Fixtures;
import org.lvd.model.FreeModel;
import org.lvd.tree.SampleTrees;

class CorrectedRegionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"JC+ASC", "JC+G2{2}+ASC_FELS{2e6}", "JC+ASC_STAM{4e6/0/1e6/70}"})
  void regionsFindAsMuchAsASearchOfTheWhole(String text) {
    FreeModel model = FreeModel.parse(text);
    Random random = new Random(1);
    Alignment rows =
        Fixtures.alignment(SampleTrees.random(30, random), model.start(), 150, 0.03, random);
    TreeSearch search = TreeSearch.of(rows, model);

    double whole = search.run().fit().score().logLikelihood();

    assertThat(search.withMostTips(29).run().fit().score().logLikelihood())
        .isGreaterThan(whole - 0.5);
  }
}
