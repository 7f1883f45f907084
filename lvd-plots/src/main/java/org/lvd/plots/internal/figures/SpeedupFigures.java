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
import org.lvd.plots.internal.data.SweepRun;
import org.lvd.plots.internal.drawing.CategoryAxis;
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

  private static final int PANEL_HEIGHT = 220;
  private static final int MOST_VIOLINS_SIDE_BY_SIDE = 5;

  private final String axisTitle;
  private final ToDoubleFunction<SweepRun> setting;
  private final BiFunction<String, Double, Optional<Band>> paper;
  private final List<Double> settings;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Band> marked = new ArrayList<>();
  private final List<String> comparisons = new ArrayList<>();

  private SpeedupFigures(
      List<SweepRun> runs,
      String axisTitle,
      ToDoubleFunction<SweepRun> setting,
      BiFunction<String, Double, Optional<Band>> paper) {
    this.axisTitle = axisTitle;
    this.setting = setting;
    this.paper = paper;
    settings = runs.stream().map(setting::applyAsDouble).distinct().sorted().toList();
    Map<String, List<SweepRun>> shapes = Rows.byShape(runs, SweepRun::shape);
    shapes.forEach(
        (shape, ofShape) ->
            addPanel(shape, ofShape, Style.of(shape, Rows.SHAPES, shapes.keySet())));
  }

  static Figure byHeight(List<SweepRun> runs) {
    SpeedupFigures figure =
        new SpeedupFigures(
            runs, "Tree height (substitutions per site)", SweepRun::height, Paper::speedup);
    return new Figure(
        Subject.SPEEDUP_BY_HEIGHT,
        figure.caption(runs, Words.settings(runs, SweepRun::sites) + " sites."),
        figure.sheet());
  }

  static Figure bySites(List<SweepRun> runs) {
    SpeedupFigures figure =
        new SpeedupFigures(runs, "Sites", SweepRun::sites, (shape, sites) -> Paper.speedup(shape));
    return new Figure(
        Subject.SPEEDUP_BY_SITES,
        figure.caption(
            runs,
            "heights of %s. The paper gives no numbers by length, so its range over the heights is shown."
                .formatted(Words.settings(runs, SweepRun::height))),
        figure.sheet());
  }

  private String caption(List<SweepRun> runs, String pooled) {
    boolean otherModel = runs.stream().anyMatch(run -> !run.model().isJukesCantor());
    return "Pruning's time over LvD's in %s, each shape on a log scale of its own, pooling %s taxa and %s"
            .formatted(
                Words.count(runs.size(), "run"), Words.settings(runs, SweepRun::taxa), pooled)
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

  private void addPanel(String shape, List<SweepRun> runs, Style style) {
    ToDoubleFunction<SweepRun> speedup = run -> run.gain().speedup();
    Map<Double, Violin> violins = new TreeMap<>();
    Map<Double, Band> bands = new TreeMap<>();
    Rows.<SweepRun, Double>by(runs, setting::applyAsDouble)
        .forEach(
            (value, group) -> {
              PooledSample sample = new PooledSample(SweepRun.byCell(group, speedup));
              violins.put(value, new Violin(sample, style));
              paper
                  .apply(shape, value)
                  .filter(band -> group.stream().noneMatch(run -> run.model().isProtein()))
                  .ifPresent(band -> bands.put(value, band));
            });
    Optional<String> range =
        Paper.speedup(shape).filter(all -> !bands.isEmpty()).map(Band::printed);
    CategoryAxis slots = slots(violins);
    Panel panel =
        new Panel(
            Words.name(shape) + range.map(text -> " (paper: " + text + ")").orElse(""),
            slots,
            PaperMarks.axis(SPEEDUP, Rows.values(runs, speedup), bands.values()));
    panel.markNoGain();
    violins.forEach((value, violin) -> violin.addTo(panel, settings.indexOf(value)));
    bands.forEach(
        (value, band) -> {
          int slot = settings.indexOf(value);
          PaperMarks.across(panel, band, slots.at(slot - 0.5), slots.at(slot + 0.5));
        });
    panels.add(panel);
    marked.addAll(bands.values());
    String means =
        Words.span(Rows.values(List.copyOf(violins.values()), Violin::mean), Words::measured);
    comparisons.add(Captions.pair(Words.name(shape), means, range.orElse("none")));
  }

  /** Every panel has a slot for every setting, so that an unfinished grid still lines up. */
  private CategoryAxis slots(Map<Double, Violin> violins) {
    List<CategoryAxis.Category> slots = new ArrayList<>();
    for (double value : settings) {
      Violin violin = violins.get(value);
      String name = Words.exact(value);
      slots.add(
          violin == null
              ? new CategoryAxis.Category(name, List.of("n = 0"))
              : violin.category(name));
    }
    return new CategoryAxis(axisTitle, slots);
  }
}
