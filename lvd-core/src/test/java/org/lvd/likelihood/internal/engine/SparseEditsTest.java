package org.lvd.likelihood.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.likelihood.Fixtures.GTR;
import static org.lvd.likelihood.Fixtures.assertClose;

import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.Fixtures;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** Ripples against full evaluations, also on data too small for the engine to choose them. */
class SparseEditsTest {
  private final Random random = new Random(1);
  private final Crew crew = new Crew(1);
  private final Arena arena = new Arena(0);

  private double shortLength() {
    return Math.pow(10, -4 - 2 * random.nextDouble());
  }

  /** Returns how often the edits gave up and were started afresh. */
  private int assertFollows(
      Phylogeny shape, String text, double change, int steps, DoubleSupplier next) {
    Model model = Model.parse(text);
    Phylogeny tree = SampleTrees.withLengths(shape, this::shortLength);
    Alignment alignment = Fixtures.alignment(tree, model, 12, change, random);
    Unrooted unrooted = new Unrooted(tree);
    Lengths lengths = new Lengths(unrooted, tree.branchLengths());
    Setting setting = Setting.of(model.siteModels(12).get(0), true, arena).rescaling();
    Evaluator rippled = evaluator(tree, alignment, Planner.balanced(unrooted));
    Evaluator swept = evaluator(tree, alignment, Planner.pruning(unrooted));
    SparseEdits edits = new SparseEdits(rippled, setting, crew, arena);
    int losses = 0;
    for (int step = 0; step < steps; step++) {
      for (int count = random.nextInt(3); count > 0; count--) {
        int branch = random.nextInt(tree.edgeCount());
        lengths.set(branch, next.getAsDouble());
        edits.touchEdge(unrooted.edgeOf(branch));
      }
      edits.evaluate(lengths, setting, crew);
      swept.sweep(lengths, setting, crew, arena);
      double[] expected = swept.total.patternLogs().toArray();
      double[] actual = rippled.total.patternLogs().toArray();
      for (int pattern = 0; pattern < expected.length; pattern++) {
        assertClose(actual[pattern], expected[pattern], "step " + step);
      }
      assertClose(rippled.total.addTo(0), swept.total.addTo(0), "step " + step);
      if (random.nextBoolean()) {
        lengths.accept();
        edits.accept();
      } else if (random.nextBoolean()) {
        lengths.reject();
        edits.reject();
      }
      if (edits.hasLost()) {
        losses++;
        edits = new SparseEdits(rippled, setting, crew, arena);
        edits.touchAll();
      }
    }
    return losses;
  }

  private static Evaluator evaluator(Phylogeny tree, Alignment alignment, Circuit circuit) {
    Patterns patterns = Patterns.of(alignment);
    int[] rows = tree.taxa().stream().mapToInt(alignment.names()::indexOf).toArray();
    return new Evaluator(circuit, Indexer.index(circuit, patterns, rows, Long.MAX_VALUE), patterns);
  }

  @ParameterizedTest
  @FieldSource("org.lvd.likelihood.Fixtures#MODELS")
  void ripplesEqualFullEvaluation(String model) {
    int steps = model.startsWith("LG") || model.startsWith("WAG") ? 30 : 200;

    assertThat(
            assertFollows(SampleTrees.random(200, random), model, 0.01, steps, this::shortLength))
        .isLessThan(steps / 5);
  }

  @Test
  void ripplesAreRightWhereTablesAreRescaled() {
    String model = GTR + "+G4{0.3}+I{0.1}";

    assertThat(assertFollows(SampleTrees.balanced(3000), model, 0.02, 60, this::shortLength))
        .isLessThan(20);
  }

  @Test
  void ripplesAreRightWhenLengthsBecomeZeroOrExtreme() {
    double[] lengths = {0, 0, 0, 1e-30, 1e-90, 1e-200, 1e-5, 1e-5, 1e-5, 5};
    for (int trial = 0; trial < 20; trial++) {
      assertFollows(
          SampleTrees.random(10 + 4 * trial, random),
          GTR + "+G4{0.5}",
          0.01,
          100,
          () -> lengths[random.nextInt(lengths.length)]);
    }
  }
}
