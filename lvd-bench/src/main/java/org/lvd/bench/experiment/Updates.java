package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lvd.bench.experiment.TreeSample.Draw;
import org.lvd.bench.simulation.Shapes;
import org.lvd.decomposition.Decomposition;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.tree.Phylogeny;

/** How many mergers each decomposition recomputes after k random tips change. */
public final class Updates {
  static final String NAME = "updates";

  private static final Layout LAYOUT = Schema.UPDATES;

  private Updates() {}

  /** Plans one row for each tree and each k. */
  public static Experiment of(TreeSample sample, Shapes shapes) {
    return new Experiment(
        NAME,
        List.of(LAYOUT),
        sample.settings(),
        Naming.TREE,
        sample.runs(draw -> rows(draw, draw.tree(shapes))));
  }

  /** Returns 1, 2, 3, 5, 7, 10, 20, 30 and so on, ending with all tips. */
  static List<Integer> changedTipCounts(int taxa) {
    List<Integer> counts = new ArrayList<>();
    for (int decade = 1; decade < taxa; decade *= 10) {
      for (int digit : new int[] {1, 2, 3, 5, 7}) {
        if (digit * decade < taxa) {
          counts.add(digit * decade);
        }
      }
    }
    counts.add(taxa);
    return counts;
  }

  private static List<List<Object>> rows(Draw draw, Phylogeny tree) {
    long seed = draw.seed();
    Decomposition pruning = Decomposition.pruning(tree);
    Decomposition lvd = Decomposition.balanced(tree);
    int[] tips = shuffledTips(tree, seed);
    List<List<Object>> rows = new ArrayList<>();
    for (int count : changedTipCounts(tree.tipCount())) {
      int[] changed = Arrays.copyOf(tips, count);
      int byPruning = pruning.mergersAbove(changed);
      int byLvd = lvd.mergersAbove(changed);
      double ratio = (double) byPruning / byLvd;
      rows.add(
          List.of(
              draw.shape(), draw.taxa(), draw.replicate(), seed, count, byPruning, byLvd, ratio));
    }
    return rows;
  }

  /** The numbers of java.util.Random, and this shuffle, are specified for every JVM. */
  private static int[] shuffledTips(Phylogeny tree, long seed) {
    List<Integer> tips = new ArrayList<>(IntStream.range(0, tree.tipCount()).boxed().toList());
    Collections.shuffle(tips, new Random(seed));
    return tips.stream().mapToInt(Integer::intValue).toArray();
  }
}
