package org.lvd.plots.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.stats.Interval;

/**
 * Panels with the same named rows. In a row each series has a point, and a bar for its interval.
 */
final class Forest {
  private static final int SERIES_HEIGHT = 15;
  private static final int ROW_PADDING = 33;
  private static final int LOWEST_PANEL = 360;

  /** The share of a row over which its series are spread, so that equal values all show. */
  private static final double SPREAD = 0.7;

  private final List<String> rows;
  private final Map<String, Style> series;
  private final Axis axis;
  private final List<Panel> panels = new ArrayList<>();
  private int mostInRow;

  record Point(String row, String series, Interval interval) {}

  /** Rows and series are given from the top down. */
  Forest(List<String> rows, Map<String, Style> series) {
    this.rows = rows;
    this.series = series;
    List<Axis.Category> upwards = new ArrayList<>();
    rows.forEach(name -> upwards.add(0, new Axis.Category(name, List.of())));
    axis = Axis.ofCategories("", upwards);
  }

  /** Adds a panel of ratios, with the line at 1, unless there are none. */
  void addRatios(String title, String axisTitle, List<Point> points) {
    if (points.isEmpty()) {
      return;
    }
    Axis x = Axis.ofRatios(axisTitle, points.stream().map(Point::interval).toList());
    Panel panel = new Panel(title, x, axis);
    panel.markNoGain();
    add(panel, points);
  }

  /** Adds a panel of times, unless there are none. */
  void addTimes(String title, List<Point> points) {
    if (points.isEmpty()) {
      return;
    }
    Axis x = Axis.ofSeconds("Time", Rows.values(points, point -> point.interval().value()));
    add(new Panel(title, x, axis), points);
  }

  Sheet sheet(int columns, String footnote) {
    int rowHeight = ROW_PADDING + SERIES_HEIGHT * mostInRow;
    return new Sheet(
        panels,
        columns,
        Math.max(LOWEST_PANEL, rowHeight * rows.size()),
        Key.markers(series),
        footnote);
  }

  private void add(Panel panel, List<Point> points) {
    Rows.by(points, Point::row)
        .forEach(
            (row, inRow) -> {
              List<String> present =
                  Rows.where(
                      List.copyOf(series.keySet()),
                      name -> inRow.stream().anyMatch(one -> one.series().equals(name)));
              mostInRow = Math.max(mostInRow, present.size());
              for (Point point : inRow) {
                double down = (present.indexOf(point.series()) + 0.5) / present.size() - 0.5;
                panel.estimate(
                    rows.size() - 1 - rows.indexOf(row) - SPREAD * down,
                    point.interval(),
                    Objects.requireNonNull(series.get(point.series())));
              }
            });
    panels.add(panel);
  }
}
