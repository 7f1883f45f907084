package org.lvd.plots.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.StageTree;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.drawing.Violin;
import org.lvd.plots.internal.stats.PooledSample;
import org.lvd.plots.internal.text.Words;

/** What LvD saves on the trees met in a search or in a chain. Higher is less balanced. */
final class BalanceFigures {
  private static final int HEIGHT = 720;
  private static final String RATIO = "Pruning / LvD";

  private BalanceFigures() {}

  static Figure searches(List<StageTree> trees) {
    List<Panel> panels =
        List.of(
            violins("Height", trees, StageTree::heights),
            violins("Mergers along the tour", trees, StageTree::mergers));
    return new Figure(
        Subject.BALANCE,
        "Pruning's counts over those of the paper's LvD, on random trees and on those of our search; higher is less balanced. Each of %s gives a stage one value, the geometric mean over its trees. All are rooted on the branch that splits their tips most evenly."
                .formatted(Words.count(Rows.by(trees, StageTree::pair).size(), "data set"))
            + Violin.READING,
        new Sheet(panels, 2, HEIGHT, Violin.STANDING_LEGEND));
  }

  private static Panel violins(
      String title, List<StageTree> trees, ToDoubleFunction<StageTree> ratio) {
    List<Violin> violins = new ArrayList<>();
    List<Axis.Category> stages = new ArrayList<>();
    StageTree.byStage(trees)
        .forEach(
            (stage, own) -> {
              Violin violin =
                  new Violin(PooledSample.of(StageTree.means(own, ratio)), Style.numbered(0));
              violins.add(violin);
              stages.add(violin.category(stage));
            });
    Panel panel =
        new Panel(
            title,
            Axis.ofCategories("Trees", stages),
            Axis.ofRatios(RATIO, violins.stream().flatMapToDouble(Violin::values)));
    panel.markNoGain();
    for (int slot = 0; slot < violins.size(); slot++) {
      violins.get(slot).addTo(panel, slot);
    }
    return panel;
  }

  static Figure chains(List<StageTree> trees) {
    Map<String, List<StageTree>> chains = Rows.by(trees, StageTree::pair);
    List<Key> legend = new ArrayList<>();
    for (List<StageTree> chain : chains.values()) {
      legend.add(new Key(chain.get(0).dataset(), Key.Symbol.LINE, Style.numbered(legend.size())));
    }
    legend.add(new Key("No gain", Key.Symbol.LINE, Style.NO_GAIN));
    List<Panel> panels =
        List.of(
            traces("Height", trees, StageTree::heights),
            traces("Mergers along the tour", trees, StageTree::mergers));
    return new Figure(
        Subject.CHAINS,
        "Pruning's counts over those of the paper's LvD along %s; higher is less balanced. Each tree keeps the sampler's root."
            .formatted(Words.count(chains.size(), "chain")),
        new Sheet(panels, 2, HEIGHT, legend));
  }

  private static Panel traces(
      String title, List<StageTree> trees, ToDoubleFunction<StageTree> ratio) {
    Panel panel =
        new Panel(
            title,
            Axis.of(
                "Place in the chain's log", Rows.values(trees, StageTree::number), Words::exact),
            Axis.ofRatios(RATIO, Arrays.stream(Rows.values(trees, ratio))));
    panel.markNoGain();
    int index = 0;
    for (List<StageTree> chain : Rows.by(trees, StageTree::pair).values()) {
      panel.line(
          chain.stream()
              .sorted(Comparator.comparingInt(StageTree::number))
              .map(tree -> Panel.at(tree.number(), ratio.applyAsDouble(tree)))
              .toList(),
          Style.numbered(index++));
    }
    return panel;
  }
}
