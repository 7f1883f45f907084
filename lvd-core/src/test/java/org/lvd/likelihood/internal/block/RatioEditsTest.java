package org.lvd.likelihood.internal.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.likelihood.Fixtures.GTR;
import static org.lvd.likelihood.Fixtures.assertClose;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.Fixtures;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.Sweep;
import org.lvd.likelihood.internal.forward.ThreadTeam;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.DecompositionPlanner;
import org.lvd.likelihood.internal.store.Account;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.subpattern.SubPatternIndexer;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.JournaledDoubles;
import org.lvd.likelihood.internal.topology.ResolvedTree;
import org.lvd.likelihood.internal.topology.UndoJournal;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** Ratios against full evaluations, also on data too small for the engine to choose them. */
class RatioEditsTest {
  private final Random random = new Random(1);
  private final Store store = new Store(new Account(Long.MAX_VALUE), 1, 0);
  private final Workers workers = new Workers(new ThreadTeam(1), store);

  private double shortLength() {
    return Math.pow(10, -4 - 2 * random.nextDouble());
  }

  /** Returns how many steps had to evaluate everything. */
  private int assertFollows(
      Phylogeny shape, String text, double change, int steps, DoubleSupplier next) {
    Model parsed = Model.parse(text);
    Phylogeny tree = SampleTrees.withLengths(shape, this::shortLength);
    Alignment alignment = Fixtures.alignment(tree, parsed, 12, change, random);
    UndoJournal journal = new UndoJournal();
    JournaledDoubles lengths =
        new JournaledDoubles(journal, Arrays.copyOf(tree.branchLengths(), tree.nodeCount()));
    int[] parents = IntStream.range(0, tree.nodeCount()).map(tree::parent).toArray();
    CentredTree centred =
        new CentredTree(journal, new ResolvedTree(journal, parents, tree.tipCount()), lengths);
    PreparedModel model =
        PreparedModel.of(parsed.siteModels(12).get(0), alignment.alphabet(), true)
            .withRescaling(true);
    Function<DecompositionPlanner, Evaluator> evaluator =
        planner ->
            new Evaluator(
                new SubPatternIndexer(
                        planner.decompose(journal),
                        Patterns.of(alignment),
                        tree.taxa().stream().mapToInt(alignment.names()::indexOf).toArray())
                    .index(store.account()),
                new Sweep.Shared(),
                null);
    Evaluator edited = evaluator.apply(DecompositionPlanner.balanced(centred));
    Evaluator swept = evaluator.apply(DecompositionPlanner.pruning(centred));
    RatioEdits edits = new RatioEdits(edited.subPatterns().junctions(), store);
    int afresh = 0;
    for (int step = 0; step < steps; step++) {
      for (int count = random.nextInt(3); count > 0; count--) {
        int branch = random.nextInt(tree.edgeCount());
        lengths.set(branch, next.getAsDouble());
        edits.touch(centred.edgeOf(branch));
      }
      afresh += edits.evaluate(edited, model, workers) ? 0 : 1;
      swept.sweep(model, workers);
      for (int pattern = 0; pattern < swept.subPatterns().patterns().count(); pattern++) {
        assertClose(edited.sum().log(pattern), swept.sum().log(pattern), "step " + step);
      }
      assertClose(edited.sum().total(), swept.sum().total(), "step " + step);
      if (random.nextBoolean()) {
        journal.accept();
      } else if (random.nextBoolean()) {
        journal.reject();
      }
    }
    return afresh;
  }

  @ParameterizedTest
  @FieldSource("org.lvd.likelihood.Fixtures#MODELS")
  void ratiosEqualFullEvaluation(String model) {
    int steps = model.startsWith("LG") || model.startsWith("WAG") ? 30 : 100;
    assertThat(
            assertFollows(SampleTrees.random(200, random), model, 0.01, steps, this::shortLength))
        .isLessThan(steps / 5);
  }

  @Test
  void ratiosAreRightWhereTablesAreRescaled() {
    String model = GTR + "+G4{0.3}+I{0.1}";
    assertThat(assertFollows(SampleTrees.balanced(3000), model, 0.02, 60, this::shortLength))
        .isLessThan(20);
  }

  @Test
  void ratiosAreRightWhenLengthsBecomeZeroOrExtreme() {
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
