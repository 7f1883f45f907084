package org.lvd.plots.internal.figures;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.StatesRun;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.text.Words;

/** The speed-up against the number of states: a panel for each cell, all on one scale. */
final class StatesFigure {
  private static final int MOST_PANELS = 12;
  private static final int MOST_COLUMNS = 3;
  private static final int PANEL_HEIGHT = 400;

  /** Keeps the two methods' bars apart, in slots. */
  private static final double APART = 0.12;

  private StatesFigure() {}

  static Figure of(List<StatesRun> runs) {
    Map<String, List<StatesRun>> cells = StatesRun.byCell(runs);
    List<Integer> counts = List.copyOf(Rows.by(runs, StatesRun::states).keySet());
    Axis x =
        Axis.ofCategories(
            "States",
            counts.stream().map(count -> new Axis.Category(count.toString(), List.of())).toList());
    Axis y =
        Axis.ofRatios(
            "Speed-up over pruning",
            cells.values().stream()
                .flatMap(cell -> StatesRun.METHODS.stream().map(of -> StatesRun.speedups(cell, of)))
                .flatMap(means -> means.values().stream())
                .toList());
    List<Panel> panels = new ArrayList<>();
    for (Map.Entry<String, List<StatesRun>> cell :
        cells.entrySet().stream().limit(MOST_PANELS).toList()) {
      Panel panel = new Panel(cell.getKey(), x, y);
      panel.markNoGain();
      for (String method : StatesRun.METHODS) {
        Style style = PlannedFigures.style(method);
        double shift = APART * (StatesRun.METHODS.indexOf(method) - 0.5);
        List<Point2D> points = new ArrayList<>();
        StatesRun.speedups(cell.getValue(), method)
            .forEach(
                (states, mean) -> {
                  panel.estimate(counts.indexOf(states) + shift, mean, style);
                  points.add(Panel.at(counts.indexOf(states) + shift, mean.value()));
                });
        panel.line(points, style);
      }
      panels.add(panel);
    }
    return new Figure(
        Subject.STATES,
        "Pruning's time over that of the paper's LvD and of lvd-planned, for the shape and tree height above each panel, on %s taxa and %s sites under equal rates. Points are geometric means over the replicates, with 95%% intervals. The panels share one scale, and the dashed red line marks no gain."
                .formatted(
                    Words.settings(runs, StatesRun::taxa), Words.settings(runs, StatesRun::sites))
            + (cells.size() > MOST_PANELS ? " Only the first 12 cells are drawn." : ""),
        new Sheet(
            panels,
            Math.min(MOST_COLUMNS, Rows.by(runs, StatesRun::height).size()),
            PANEL_HEIGHT,
            Trend.legend(StatesRun.METHODS, Words::name, PlannedFigures::style)));
  }
}
