package org.lvd.plots.internal.figures;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.plots.internal.data.MethodGroup;
import org.lvd.plots.internal.data.MethodRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** What choosing the decomposition by cost gains, and what it gives up: a panel for each group. */
final class PlannedFigures {
  private static final int MOST_PANELS = 12;
  private static final int MOST_RUNS = 150;
  private static final int PANEL_HEIGHT = 500;
  private static final List<String> ALL =
      List.of(MethodRun.PRUNING, MethodRun.LVD, MethodRun.PLANNED);

  private PlannedFigures() {}

  /** Whether a group has rows to draw. */
  static boolean isDrawn(MethodGroup group) {
    return !group.planned().isEmpty();
  }

  static Figure byTaxa(List<MethodGroup> groups) {
    List<Panel> panels = new ArrayList<>();
    for (MethodGroup group : groups.stream().limit(MOST_PANELS).toList()) {
      List<MethodRun> rows = group.planned();
      Map<String, Trend<MethodRun>> curves = new LinkedHashMap<>();
      curves.put(MethodRun.LVD, new Trend<>(PlannedFigures::size, group.paper(), Sample::median));
      curves.put(
          MethodRun.PLANNED, new Trend<>(PlannedFigures::size, MethodRun::speedup, Sample::median));
      Panel panel =
          new Panel(
              group.name(),
              Axis.of("Taxa", Rows.values(rows, PlannedFigures::size), Words::compact),
              Axis.ofRatios(
                  "Speed-up over pruning",
                  curves.values().stream().flatMapToDouble(curve -> curve.extent(rows))));
      panel.markNoGain();
      curves.forEach(
          (name, curve) -> curve.addTo(panel, Map.of(name, rows), PlannedFigures::style));
      panels.add(panel);
    }
    return new Figure(
        Subject.PLANNED_BY_TAXA,
        "Pruning's time over that of the paper's LvD and of lvd-planned, on the same runs. Lines are medians and bands run from 25% to 75%. Real pairs are pooled at the nearest of 100, 200, 400 and so on taxa. The dashed red line marks no gain."
            + extent(groups),
        new Sheet(
            panels,
            columns(panels),
            PANEL_HEIGHT,
            Trend.legend(ALL.subList(1, 3), Words::name, PlannedFigures::style)));
  }

  static Figure heightAgainstCost(List<MethodGroup> groups) {
    List<Panel> panels = new ArrayList<>();
    for (MethodGroup group : groups.stream().limit(MOST_PANELS).toList()) {
      List<MethodRun> rows =
          group.planned().stream()
              .sorted(
                  Comparator.comparing((MethodRun row) -> row.run().taxa())
                      .thenComparing(row -> Run.id(row.row()).toString()))
              .toList();
      int count = Math.min(rows.size(), MOST_RUNS);
      List<MethodRun> shown =
          IntStream.range(0, count)
              .mapToObj(i -> rows.get((int) ((i + 0.5) * rows.size() / count)))
              .toList();
      Map<String, List<Point2D>> clouds = new LinkedHashMap<>();
      ALL.forEach(name -> clouds.put(name, shown.stream().map(row -> point(row, name)).toList()));
      List<Point2D> all = clouds.values().stream().flatMap(List::stream).toList();
      Panel panel =
          new Panel(
              group.name(),
              Axis.of(
                  "Height of the decomposition", Rows.values(all, Point2D::getX), Words::compact),
              Axis.ofRatios("Cost / pruning's cost", all.stream().mapToDouble(Point2D::getY)));
      clouds.forEach((name, points) -> panel.markers(points, style(name).faint()));
      panels.add(panel);
    }
    return new Figure(
        Subject.PLANNED_HEIGHT_COST,
        "Three points for each run: the height of a decomposition, and the modelled cost of one walk of the tour on it. Costs are counts of mergers times fixed prices, and so the same on any machine. Lower and further left is better. A panel shows at most %s runs, evenly spread by taxa."
                .formatted(MOST_RUNS)
            + extent(groups),
        new Sheet(
            panels,
            columns(panels),
            PANEL_HEIGHT,
            ALL.stream()
                .map(name -> new Key(Words.name(name), Key.Symbol.MARKER, style(name)))
                .toList()));
  }

  private static Point2D point(MethodRun row, String method) {
    boolean isOwn = method.equals(MethodRun.PLANNED);
    String prefix = isOwn ? "method" : method;
    return Panel.at(
        (isOwn ? row.row() : row.run().row()).positive(prefix + "_height"),
        row.row().positive(prefix + "_cost") / row.row().positive("pruning_cost"));
  }

  private static double size(MethodRun row) {
    int taxa = row.run().taxa();
    return row.run().isReal()
        ? 100 * Math.pow(2, Math.rint(Math.log(taxa / 100.0) / Math.log(2)))
        : taxa;
  }

  static Style style(String method) {
    return method.equals(MethodRun.PRUNING)
        ? Style.ofDecomposition(method)
        : Style.numbered(method.equals(MethodRun.LVD) ? 2 : 0);
  }

  private static int columns(List<Panel> panels) {
    return panels.size() == 4 ? 2 : 3;
  }

  private static String extent(List<MethodGroup> groups) {
    return groups.size() > MOST_PANELS
        ? " Only the first %s of %s groups are drawn.".formatted(MOST_PANELS, groups.size())
        : "";
  }
}
