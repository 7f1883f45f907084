package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lvd.bench.datasets.Pair;
import org.lvd.bench.simulation.Shapes;
import org.lvd.decomposition.Decomposition;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.tree.Phylogeny;

/** The heights of the two decompositions, of random trees and of real ones. */
public final class Heights {
  /** Sizes that span the paper's figure. */
  public static final List<Integer> TAXA =
      List.of(10, 20, 50, 100, 200, 500, 1000, 2000, 3000, 4000, 5000, 6000, 7000);

  static final String SIMULATED = "heights";
  static final String REAL = "heights-trees";

  private static final Layout LAYOUT = Schema.HEIGHTS;

  private Heights() {}

  /** Plans one row for each random tree. */
  public static Experiment of(TreeSample sample, Shapes shapes) {
    List<Run> runs =
        sample.runs(
            draw ->
                List.of(
                    row(draw.shape(), draw.tree(shapes), draw.replicate(), draw.seed(), "", "")));
    return new Experiment(SIMULATED, List.of(LAYOUT), sample.settings(), Naming.TREE, runs);
  }

  /** Plans one row for each real tree. The trees of one file are its replicates. */
  public static Experiment of(RealData trees) {
    List<Run> runs =
        trees.pairs().stream()
            .map(pair -> new Run(RealData.key(pair), CostModel.ofRealTree(), () -> rows(pair)))
            .toList();
    return new Experiment(
        REAL, List.of(LAYOUT, Schema.SKIPPED_TREES), trees.settings(), Naming.DATASET, runs);
  }

  private static List<List<Object>> rows(Pair pair) {
    List<List<Object>> rows = new ArrayList<>();
    try (Stream<Phylogeny> trees = pair.trees()) {
      trees.forEachOrdered(
          tree ->
              rows.add(
                  row(
                      Naming.REAL_SHAPE,
                      tree,
                      rows.size() + 1,
                      "",
                      pair.collection(),
                      pair.dataset())));
    }
    return rows;
  }

  private static List<Object> row(
      String shape, Phylogeny tree, int replicate, Object seed, String collection, String dataset) {
    int pruning = Decomposition.pruning(tree).height();
    int lvd = Decomposition.balanced(tree).height();
    double ratio = (double) pruning / lvd;
    return List.of(
        shape, tree.tipCount(), replicate, pruning, lvd, ratio, seed, collection, dataset);
  }
}
