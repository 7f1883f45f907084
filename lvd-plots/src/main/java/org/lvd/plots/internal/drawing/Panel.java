package org.lvd.plots.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.lvd.plots.internal.stats.Interval;

/** One XChart chart. Marks are painted in the order in which they are added. */
public final class Panel {
  static final int MARKER_SIZE = 19;

  private static final Color CLEAR = new Color(0, true);
  private static final Color GRID = new Color(0xE3E3E3);
  private static final Color BORDER = new Color(0x333333);
  private static final int BAND_ALPHA = 64;
  private static final int TICK = 12;
  private static final int LABEL_GAP = 30;

  private final String title;
  private final Axis x;
  private final Axis y;
  private final XYChart chart = new XYChart(1, 1);
  private final Map<Point2D, String> notes = new LinkedHashMap<>();

  /** An empty panel. */
  public Panel(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
    XYStyler styler = chart.getStyler();
    styler.setXAxisLogarithmic(x.isLog()).setXAxisMin(x.min()).setXAxisMax(x.max());
    styler.setYAxisLogarithmic(y.isLog()).setYAxisMin(y.min()).setYAxisMax(y.max());
    styler.setXAxisLogarithmicDecadeOnly(false).setYAxisLogarithmicDecadeOnly(false);
    styler.setXAxisTickMarkSpacingHint(150).setYAxisTickMarkSpacingHint(90);
    styler.setXAxisTicksVisible(!x.isNamed());
    styler.setYAxisTicksVisible(!y.isNamed());
    styler.setAxisTickLabelsFont(Lettering.TEXT.font()).setAxisTitleFont(Lettering.TITLE.font());
    styler
        .setAxisTickMarkLength(TICK / 2)
        .setAxisTickPadding(15)
        .setAxisTitlePadding(24)
        .setPlotMargin(0);
    styler
        .setAxisTickMarksColor(BORDER)
        .setAxisTickMarksStroke(Style.HAIRLINE)
        .setAxisTicksLineVisible(false);
    styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    styler.setYAxisLabelAlignment(TextAlignment.Right);
    styler.setLegendVisible(false).setChartTitleVisible(false).setPlotBorderVisible(false);
    styler.setChartPadding(Sheet.PADDING).setPlotContentSize(1).setMarkerSize(MARKER_SIZE);
    styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
  }

  /** A point. */
  public static Point2D at(double x, double y) {
    return new Point2D.Double(x, y);
  }

  /** A line through points, with a marker on each. */
  public void curve(List<Point2D> points, Style style) {
    line(points, style);
    markers(points, style);
  }

  /** Markers alone. */
  public void markers(List<Point2D> points, Style style) {
    series(points, XYSeriesRenderStyle.Scatter)
        .ifPresent(dots -> dots.setMarker(style.marker()).setMarkerColor(style.color()));
  }

  /** A line through points. */
  public void line(List<Point2D> points, Style style) {
    line(points, style.color(), style.stroke());
  }

  /** A translucent band between two lines, or a bar where they are single points. */
  public void band(List<Point2D> lower, List<Point2D> upper, Style style) {
    List<Point2D> outline = new ArrayList<>(upper);
    Collections.reverse(outline);
    outline.addAll(lower);
    if (lower.size() == 1) {
      line(outline, style.color(), Style.HAIRLINE);
    } else {
      area(outline, style.tint(BAND_ALPHA));
    }
  }

  /** A marker with a bar for its interval, in a slot of whichever axis has categories. */
  public void estimate(double slot, Interval value, Style style) {
    if (value.hasEnds()) {
      Axis scale = x.isNamed() ? y : x;
      line(
          List.of(
              place(slot, Math.max(scale.min(), value.low())),
              place(slot, Math.min(scale.max(), value.high()))),
          style.color(),
          Style.stroke(3));
    }
    markers(List.of(place(slot, value.value())), style);
  }

  /** The dashed red line at a ratio of 1. */
  public void markNoGain() {
    Axis along = y.isNamed() ? y : x;
    line(List.of(place(along.min(), 1), place(along.max(), 1)), Style.NO_GAIN);
  }

  /** Shades a range of the paper, between two opposite corners. */
  public void shade(Point2D from, Point2D to) {
    area(
        List.of(from, at(from.getX(), to.getY()), to, at(to.getX(), from.getY())),
        Style.PAPER_RANGE.color());
  }

  /** Writes a few words that end just above a point. */
  public void note(String text, Point2D at) {
    notes.put(at, text);
  }

  /** The point of a value, which runs along the vertical axis unless that has categories. */
  public Point2D place(double slot, double value) {
    return y.isNamed() ? at(value, slot) : at(slot, value);
  }

  /** Its name. */
  public String title() {
    return title;
  }

  /** Its horizontal axis. */
  public Axis x() {
    return x;
  }

  /** Its vertical axis. */
  public Axis y() {
    return y;
  }

  /** What has been added. */
  public Collection<XYSeries> series() {
    return chart.getSeriesCollection();
  }

  private Optional<XYSeries> series(List<Point2D> points, XYSeriesRenderStyle kind) {
    if (points.isEmpty()) {
      return Optional.empty();
    }
    XYSeries series =
        chart.addSeries(
            Integer.toString(series().size()),
            points.stream().mapToDouble(Point2D::getX).toArray(),
            points.stream().mapToDouble(Point2D::getY).toArray());
    series.setXYSeriesRenderStyle(kind).setMarker(SeriesMarkers.NONE);
    return Optional.of(series);
  }

  void line(List<Point2D> points, Color color, BasicStroke stroke) {
    series(points, XYSeriesRenderStyle.Line)
        .ifPresent(line -> line.setLineColor(color).setLineStyle(stroke));
  }

  void area(List<Point2D> outline, Color color) {
    series(outline, XYSeriesRenderStyle.PolygonArea)
        .ifPresent(area -> area.setLineStyle(SeriesLines.NONE).setFillColor(color));
  }

  /**
   * Paints the chart from the origin, and returns the place of the plot within it.
   *
   * @param left the room for the vertical axis, by which plots line up
   */
  Rectangle2D paint(
      Graphics2D g, int width, int height, int left, boolean titlesFoot, boolean titlesSide) {
    double labelWidth = x.widestLabel() + LABEL_GAP;
    Map<Double, String> xLabels = new TreeMap<>();
    Map<Double, String> yLabels = new TreeMap<>();
    chart
        .getStyler()
        .setXAxisTickLabelsFormattingFunction(
            value ->
                xLabels.computeIfAbsent(value, tick -> x.label(tick, labelWidth / (width - left))));
    chart
        .getStyler()
        .setYAxisTickLabelsFormattingFunction(
            value -> yLabels.computeIfAbsent(value, tick -> y.label(tick, 75.0 / height)));
    chart.getStyler().setYAxisLeftWidthHint(left);
    chart.setXAxisTitle(titlesFoot && !x.isNamed() ? x.title() : "");
    chart.setYAxisTitle(titlesSide ? y.title() : "");
    // XChart's grid and tick marks treat all ticks alike. A first painting shows those with a
    // label.
    chart.paint(Sheet.scratch(), width, height);
    Rectangle2D plot = new Rectangle2D.Double();
    plot.setFrameFromDiagonal(across(x.min()), up(y.min()), across(x.max()), up(y.max()));
    g.setStroke(Style.HAIRLINE);
    for (double tick : x.isNamed() ? List.<Double>of() : x.marked(xLabels)) {
      rule(g, at(across(tick), plot.getMaxY()), at(across(tick), plot.getMinY()), 0, TICK);
    }
    for (double tick : y.marked(yLabels)) {
      rule(g, at(plot.getMinX(), up(tick)), at(plot.getMaxX(), up(tick)), -TICK, 0);
    }
    chart.paint(g, width, height);
    g.setColor(BORDER);
    g.setStroke(Style.HAIRLINE);
    g.draw(plot);
    notes.forEach(
        (at, text) ->
            Lettering.NOTE.write(g, List.of(text), across(at.getX()), up(at.getY()) - 22, 1));
    return plot;
  }

  /** A line of the grid, and a long tick mark at its start. */
  private static void rule(Graphics2D g, Point2D start, Point2D end, int right, int down) {
    g.setColor(GRID);
    g.draw(new Line2D.Double(start, end));
    g.setColor(BORDER);
    g.draw(new Line2D.Double(start, at(start.getX() + right, start.getY() + down)));
  }

  double across(double value) {
    return chart.getScreenXFromChart(value);
  }

  double up(double value) {
    return chart.getScreenYFromChart(value);
  }
}
