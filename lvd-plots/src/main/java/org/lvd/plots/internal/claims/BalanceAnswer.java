package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.List;
import org.lvd.plots.internal.data.StageTree;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Words;

/** Answers the paper's question whether the trees on the way are less balanced than the last. */
public final class BalanceAnswer {
  private static final int FEWEST_SETS = 10;

  private BalanceAnswer() {}

  /** Returns a sentence for each stage but the last, of searches or of chains. */
  public static List<String> of(List<StageTree> trees) {
    String last =
        trees.stream().filter(StageTree::isLast).map(StageTree::stage).findAny().orElse("");
    List<String> sentences = new ArrayList<>();
    StageTree.byStage(trees)
        .forEach(
            (stage, own) -> {
              double[] sets = StageTree.overLast(own, trees, StageTree::heights);
              if (stage.equals(last) || sets.length == 0) {
                return;
              }
              Interval heights = Confidence.geometricMean(sets);
              Interval mergers =
                  Confidence.geometricMean(StageTree.overLast(own, trees, StageTree::mergers));
              sentences.add(
                  "On %s, %s trees have %s%s times the height ratio of the %s ones, and %s%s times the merger ratio: %s."
                      .formatted(
                          Words.count(sets.length, "data set"),
                          stage,
                          Words.measured(heights.value()),
                          SearchAims.ends(heights),
                          last,
                          Words.measured(mergers.value()),
                          SearchAims.ends(mergers),
                          verdict(heights, sets.length)));
            });
    if (last.equals("final") && trees.stream().noneMatch(tree -> tree.stage().equals("visited"))) {
      sentences.add("No visited tree differs from the final one; a higher --effort visits more.");
    }
    return sentences;
  }

  private static String verdict(Interval heights, int sets) {
    if (sets < FEWEST_SETS) {
      return "too few sets to generalise";
    }
    if (heights.low() > 1) {
      return "they are less balanced";
    }
    return heights.high() < 1 ? "they are more balanced" : "no difference in balance is shown";
  }
}
