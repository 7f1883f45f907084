package org.lvd.plots.internal.drawing;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.lvd.plots.internal.stats.KernelDensity;
import org.lvd.plots.internal.stats.PooledSample;
import org.lvd.plots.internal.text.Words;

/** The distribution of some ratios, with their mean and their median. */
public final class Violin {
  private static final int FEWEST_RUNS = 20;
  private static final Style MEAN = new Style(Color.BLACK, Outlined.diamond(), Style.SOLID);
  private static final Style MEDIAN =
      new Style(Color.BLACK, SeriesMarkers.NONE, Style.stroke(3.9f));
  private static final Style QUARTILES =
      new Style(Color.BLACK, SeriesMarkers.NONE, Style.stroke(3));

  /** How to read one, for a caption. */
  public static final String READING =
      " A violin is a kernel density of the logarithms, cut off at the extremes, with a stem between the quartiles. Fewer than "
          + FEWEST_RUNS
          + " runs, or equal ones, are drawn as points.";

  /** The marks of violins that stand side by side. */
  public static final List<Key> STANDING_LEGEND = legend(Key.Symbol.LINE, Key.Symbol.UPRIGHT_LINE);

  /** The marks of violins that lie above one another. */
  public static final List<Key> LYING_LEGEND = legend(Key.Symbol.UPRIGHT_LINE, Key.Symbol.LINE);

  private static final int STEPS = 80;
  private static final double HALF_WIDTH = 0.4;
  private static final double MEDIAN_HALF_WIDTH = 0.3;
  private static final double DOT_SPACING = 0.115;
  private static final int BODY_ALPHA = 140;

  /** Dots take these places in turn, so that close values lie apart and clear of the mean. */
  private static final int[] DOT_PLACES = {-1, 2, -2, 1};

  private final PooledSample sample;
  private final double[] values;
  private final Style style;

  /** A violin of positive values. */
  public Violin(PooledSample sample, Style style) {
    this.sample = sample;
    this.style = style;
    values = sample.values().toArray();
  }

  /** Direction alone tells the median from the stem, so each key runs as its mark does. */
  private static List<Key> legend(Key.Symbol across, Key.Symbol along) {
    return List.of(
        new Key("Mean", Key.Symbol.MARKER, MEAN),
        new Key("Median", across, MEDIAN),
        new Key("Quartiles", along, QUARTILES),
        new Key("No gain", across, Style.NO_GAIN));
  }

  /** In ascending order. */
  public DoubleStream values() {
    return Arrays.stream(values);
  }

  /** The mean that it marks. */
  public double mean() {
    return sample.mean();
  }

  /** Its entry on the category axis. */
  public Axis.Category category(String name) {
    return new Axis.Category(
        name,
        List.of(
            "mean " + Words.measured(mean()),
            "median " + Words.measured(sample.median()),
            "n = " + Words.exact(values.length)));
  }

  /** Draws it in a slot of the panel's category axis, whichever of the two that is. */
  public void addTo(Panel panel, int slot) {
    Place place = (value, offset) -> panel.place(slot + offset, value);
    if (values.length >= FEWEST_RUNS && Math.log(values[0]) < Math.log(values[values.length - 1])) {
      List<Point2D> outline = outline(place);
      panel.area(outline, style.tint(BODY_ALPHA));
      panel.line(outline, style.color(), Style.stroke(2.4f));
      panel.line(
          List.of(place.of(sample.percentile(25), 0), place.of(sample.percentile(75), 0)),
          QUARTILES);
    } else {
      panel.markers(dots(place), new Style(style.color(), SeriesMarkers.CIRCLE, style.stroke()));
    }
    double median = sample.median();
    panel.line(
        List.of(place.of(median, -MEDIAN_HALF_WIDTH), place.of(median, MEDIAN_HALF_WIDTH)), MEDIAN);
    panel.markers(List.of(place.of(mean(), 0)), MEAN);
  }

  private List<Point2D> outline(Place place) {
    PooledSample logs = sample.map(Math::log);
    double least = Math.log(values[0]);
    double step = (Math.log(values[values.length - 1]) - least) / STEPS;
    // A kernel narrower than a step could fall between two of them.
    KernelDensity density =
        new KernelDensity(logs, Math.max(step, KernelDensity.silvermanBandwidth(logs)));
    double[] widths =
        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> density.at(least + i * step)).toArray();
    double scale = HALF_WIDTH / Arrays.stream(widths).max().orElseThrow();
    List<Point2D> outline = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      double value = Math.exp(least + i * step);
      outline.add(0, place.of(value, -scale * widths[i]));
      outline.add(place.of(value, scale * widths[i]));
    }
    outline.add(outline.get(0));
    return outline;
  }

  private List<Point2D> dots(Place place) {
    int count = values.length < FEWEST_RUNS ? values.length : 1;
    return IntStream.range(0, count)
        .mapToObj(i -> place.of(values[i], DOT_SPACING * DOT_PLACES[i % DOT_PLACES.length]))
        .toList();
  }

  /** Turns a value, and an offset in slots from the violin's spine, into a point of the panel. */
  @FunctionalInterface
  private interface Place {
    Point2D of(double value, double offset);
  }
}
