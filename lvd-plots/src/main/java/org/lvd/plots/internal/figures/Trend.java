package org.lvd.plots.internal.figures;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** The centre of a measure at each value of a setting, with the band between its quartiles. */
record Trend<T>(
    ToDoubleFunction<T> setting, ToDoubleFunction<T> measure, ToDoubleFunction<double[]> centre) {
  private static final int SINGLE_PANEL_HEIGHT = 990;

  /** A curve of means. */
  Trend(ToDoubleFunction<T> setting, ToDoubleFunction<T> measure) {
    this(setting, measure, Sample::mean);
  }

  /** Adds one curve for each group, over all of their bands. */
  void addTo(Panel panel, Map<String, List<T>> groups, Function<String, Style> styles) {
    groups.forEach(
        (name, rows) ->
            panel.band(
                points(rows, values -> Sample.percentile(values, 25)),
                points(rows, values -> Sample.percentile(values, 75)),
                styles.apply(name)));
    groups.forEach((name, rows) -> panel.curve(points(rows, centre), styles.apply(name)));
  }

  /** A sheet of one panel with a curve for each shape, and further keys in its legend. */
  Sheet byShape(Panel panel, Map<String, List<T>> shapes, List<Key> further) {
    Function<String, Style> styles = shape -> Style.of(shape, Rows.SHAPES, shapes.keySet());
    addTo(panel, shapes, styles);
    List<Key> legend = new ArrayList<>(legend(shapes.keySet(), Words::name, styles));
    legend.addAll(further);
    return new Sheet(List.of(panel), 1, SINGLE_PANEL_HEIGHT, legend);
  }

  static List<Key> legend(
      Collection<String> names, Function<String, String> label, Function<String, Style> styles) {
    return names.stream()
        .map(name -> new Key(label.apply(name), Key.Symbol.CURVE, styles.apply(name)))
        .toList();
  }

  /** The values that a curve and its band reach. */
  DoubleStream extent(List<T> rows) {
    return Stream.of(
            points(rows, centre),
            points(rows, values -> Sample.percentile(values, 25)),
            points(rows, values -> Sample.percentile(values, 75)))
        .flatMap(List::stream)
        .mapToDouble(Point2D::getY);
  }

  /** How many rows each point of the curves stands for: "100", or "3 to 5". */
  String rowsPerPoint(Collection<List<T>> curves) {
    return Words.span(
        curves.stream()
            .flatMap(rows -> Rows.by(rows, setting::applyAsDouble).values().stream())
            .mapToDouble(List::size)
            .sorted()
            .toArray(),
        Words::exact);
  }

  private List<Point2D> points(List<T> rows, ToDoubleFunction<double[]> summary) {
    List<Point2D> points = new ArrayList<>();
    Rows.<T, Double>by(rows, setting::applyAsDouble)
        .forEach(
            (x, group) ->
                points.add(Panel.at(x, summary.applyAsDouble(Rows.values(group, measure)))));
    return points;
  }
}
