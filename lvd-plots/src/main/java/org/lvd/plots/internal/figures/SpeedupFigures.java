package org.lvd.plots.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.claims.Band;
import org.lvd.plots.internal.claims.Paper;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.drawing.Violin;
import org.lvd.plots.internal.stats.PooledSample;
import org.lvd.plots.internal.text.Words;

/** The paper's main result: pruning's time over LvD's on simulated data, a panel for each shape. */
final class SpeedupFigures {
  static final String SPEEDUP = "Speed-up (pruning time / LvD time)";

  private static final int PANEL_HEIGHT = 660;
  private static final int MOST_VIOLINS_SIDE_BY_SIDE = 5;

  private final String axisTitle;
  private final ToDoubleFunction<Run> setting;
  private final BiFunction<String, Double, Optional<Band>> paper;
  private final List<Double> settings;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Band> marked = new ArrayList<>();
  private final List<String> comparisons = new ArrayList<>();

  private SpeedupFigures(
      List<Run> runs,
      String axisTitle,
      ToDoubleFunction<Run> setting,
      BiFunction<String, Double, Optional<Band>> paper) {
    this.axisTitle = axisTitle;
    this.setting = setting;
    this.paper = paper;
    settings = runs.stream().map(setting::applyAsDouble).distinct().sorted().toList();
    Map<String, List<Run>> shapes = Rows.byShape(runs, Run::shape);
    shapes.forEach(
        (shape, ofShape) ->
            addPanel(shape, ofShape, Style.of(shape, Rows.SHAPES, shapes.keySet())));
  }

  static Figure byHeight(List<Run> runs) {
    SpeedupFigures figure =
        new SpeedupFigures(
            runs, "Tree height (substitutions per site)", Run::height, Paper::speedup);
    return new Figure(
        Subject.SPEEDUP_BY_HEIGHT,
        figure.caption(runs, Words.settings(runs, Run::sites) + " sites."),
        figure.sheet());
  }

  static Figure bySites(List<Run> runs) {
    SpeedupFigures figure =
        new SpeedupFigures(runs, "Sites", Run::sites, (shape, sites) -> Paper.speedup(shape));
    return new Figure(
        Subject.SPEEDUP_BY_SITES,
        figure.caption(
            runs,
            "heights of %s. The paper gives no numbers by length, so its range over the heights is shown."
                .formatted(Words.settings(runs, Run::height))),
        figure.sheet());
  }

  private String caption(List<Run> runs, String pooled) {
    boolean otherModel = runs.stream().anyMatch(run -> !run.model().isJukesCantor());
    return "Pruning's time over that of the paper's LvD in %s, each shape on a scale of its own, pooling %s taxa and %s"
            .formatted(Words.count(runs.size(), "run"), Words.settings(runs, Run::taxa), pooled)
        + (otherModel ? " These runs use another model than the paper's JC69." : "")
        + " Cells weigh equally, however many replicates each has."
        + Captions.beside("The means", comparisons)
        + Violin.READING;
  }

  private Sheet sheet() {
    List<Key> legend = new ArrayList<>(Violin.STANDING_LEGEND);
    legend.addAll(PaperMarks.legend(marked));
    return new Sheet(
        panels, settings.size() > MOST_VIOLINS_SIDE_BY_SIDE ? 1 : 2, PANEL_HEIGHT, legend);
  }

  private void addPanel(String shape, List<Run> runs, Style style) {
    ToDoubleFunction<Run> speedup = Run::speedup;
    Map<Double, Violin> violins = new TreeMap<>();
    Map<Double, Band> bands = new TreeMap<>();
    Rows.<Run, Double>by(runs, setting::applyAsDouble)
        .forEach(
            (value, group) -> {
              PooledSample sample = new PooledSample(Run.byCell(group, speedup));
              violins.put(value, new Violin(sample, style));
              paper
                  .apply(shape, value)
                  .filter(band -> group.stream().noneMatch(run -> run.model().isProtein()))
                  .ifPresent(band -> bands.put(value, band));
            });
    Optional<String> range =
        Paper.speedup(shape).filter(all -> !bands.isEmpty()).map(Band::printed);
    Axis slots = slots(violins);
    Panel panel =
        new Panel(
            Words.name(shape) + range.map(text -> " (paper: " + text + ")").orElse(""),
            slots,
            PaperMarks.axis(SPEEDUP, Rows.values(runs, speedup), bands.values()));
    // Neighbours overlap a little, or a seam would show between them.
    bands.forEach(
        (value, band) ->
            PaperMarks.across(
                panel, band, settings.indexOf(value) - 0.505, settings.indexOf(value) + 0.505));
    panel.markNoGain();
    violins.forEach((value, violin) -> violin.addTo(panel, settings.indexOf(value)));
    panels.add(panel);
    marked.addAll(bands.values());
    String means =
        Words.span(Rows.values(List.copyOf(violins.values()), Violin::mean), Words::measured);
    comparisons.add(Captions.pair(Words.name(shape), means, range.orElse("none")));
  }

  /** Every panel has a slot for every setting, so that an unfinished grid still lines up. */
  private Axis slots(Map<Double, Violin> violins) {
    List<Axis.Category> slots = new ArrayList<>();
    for (double value : settings) {
      Violin violin = violins.get(value);
      String name = Words.exact(value);
      slots.add(violin == null ? new Axis.Category(name, List.of("n = 0")) : violin.category(name));
    }
    return Axis.ofCategories(axisTitle, slots);
  }
}
