package org.lvd.plots.internal.data;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.tables.Row;

/**
 * A row of balance.csv or chains.csv: a tree met on the way. Both ratios are pruning's over LvD's.
 *
 * @param number its place in its stage of a search, or in a chain's log
 */
public record StageTree(
    String collection, String dataset, String stage, int number, double heights, double mergers) {
  private static final List<String> STAGES =
      List.of("random", "start", "visited", "final", "early", "burn-in", "later");

  /** Reads and checks a row. */
  public static StageTree of(Row row) {
    if (!STAGES.contains(row.text("stage"))) {
      throw row.refusal("stage", "one of " + STAGES);
    }
    return new StageTree(
        row.text("collection"),
        row.text("dataset"),
        row.text("stage"),
        row.count("replicate"),
        row.positive("ratio"),
        row.positive("pruning_mergers") / row.positive("lvd_mergers"));
  }

  /** The collection and the data set. */
  public String pair() {
    return collection + "/" + dataset;
  }

  /** Whether it is of the stage that the others are held against. */
  public boolean isLast() {
    return stage.equals("final") || stage.equals("later");
  }

  /** Groups them from the first stage to the last, under names such as "starting". */
  public static Map<String, List<StageTree>> byStage(List<StageTree> trees) {
    return Rows.by(trees, one -> label(one.stage), STAGES.stream().map(StageTree::label).toList());
  }

  private static String label(String stage) {
    return stage.equals("start") ? "starting" : stage;
  }

  /** The geometric mean of a ratio in each data set, so that sets weigh equally. */
  public static double[] means(List<StageTree> trees, ToDoubleFunction<StageTree> ratio) {
    return bySet(trees, ratio).values().stream().mapToDouble(mean -> mean).toArray();
  }

  /** Those means over the same data sets' at the last stage, which are among all the trees. */
  public static double[] overLast(
      List<StageTree> trees, List<StageTree> all, ToDoubleFunction<StageTree> ratio) {
    Map<String, Double> last = bySet(Rows.where(all, StageTree::isLast), ratio);
    return bySet(trees, ratio).entrySet().stream()
        .mapToDouble(set -> set.getValue() / last.getOrDefault(set.getKey(), Double.NaN))
        .filter(Double::isFinite)
        .toArray();
  }

  private static Map<String, Double> bySet(
      List<StageTree> trees, ToDoubleFunction<StageTree> ratio) {
    Map<String, Double> means = new TreeMap<>();
    Rows.by(trees, StageTree::pair)
        .forEach(
            (pair, own) ->
                means.put(pair, Confidence.geometricMean(Rows.values(own, ratio)).value()));
    return means;
  }
}
