package org.lvd.plots.internal.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.SearchRun;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** How far below the best tree each program ends, against its time. */
final class SearchFigure {
  private static final int HEIGHT = 840;

  /** One program on one data set, over its seeds. */
  private record Point(String program, double seconds, double loss, boolean isShared) {}

  private SearchFigure() {}

  static Figure of(List<SearchRun> runs) {
    Set<String> programs = SearchRun.byProgram(runs).keySet();
    List<Point> points = new ArrayList<>();
    List<Double> seeds = new ArrayList<>();
    Map<String, List<SearchRun>> sets = Rows.by(runs, SearchRun::pair);
    for (List<SearchRun> set : sets.values()) {
      double best = set.stream().mapToDouble(SearchRun::gain).reduce(0, Math::max);
      Map<String, List<SearchRun>> ran = SearchRun.byProgram(set);
      ran.forEach(
          (program, own) -> {
            double loss = Math.max(SearchRun.TIE, best - SearchRun.gainOf(own));
            points.add(
                new Point(program, SearchRun.secondsOf(own), loss, ran.size() == programs.size()));
            seeds.add((double) own.size());
          });
    }
    Axis x = Axis.ofSeconds("CPU time", Rows.values(points, Point::seconds));
    double worst = points.stream().mapToDouble(Point::loss).reduce(1, Math::max);
    Axis y =
        Axis.of("Log-likelihood below the best", new double[] {SearchRun.TIE, worst}, Words::exact);
    int shared = Rows.where(points, Point::isShared).size() / programs.size();
    Panel means = new Panel("Over " + Words.count(shared, "data set"), x, y);
    Panel each = new Panel("Each data set", x, y);
    Map<String, Style> styles = new LinkedHashMap<>();
    for (String program : programs) {
      Style style = Style.of(program, SearchRun.PROGRAMS, programs);
      styles.put(Words.name(program), style);
      List<Point> own = Rows.where(points, point -> point.program.equals(program));
      each.markers(own.stream().map(point -> Panel.at(point.seconds, point.loss)).toList(), style);
      if (shared > 0) {
        addMean(means, Rows.where(own, Point::isShared), style);
      }
    }
    String reading =
        "Lower and to the left is better. Whole processes on one thread; seeds per data set: %s. One fit scored all trees. The best is the highest of any run and the reference tree, and a loss under %s is drawn at that.%s"
            .formatted(
                Words.span(Rows.values(seeds, count -> count), Words::exact),
                SearchRun.TIE,
                shared > 0
                    ? " (a) Geometric means and quartiles over the sets that all programs ran."
                    : "");
    return new Figure(
        Subject.SEARCHES,
        "The log-likelihood of each program's tree against its time, on %s of %s taxa."
            .formatted(
                Words.count(sets.size(), "data set"),
                Words.span(Rows.values(runs, SearchRun::taxa), Words::exact)),
        new Sheet(
            shared > 0 ? List.of(means, each) : List.of(each),
            2,
            HEIGHT,
            Key.markers(styles),
            reading));
  }

  private static void addMean(Panel panel, List<Point> points, Style style) {
    double[] x = meanAndQuartiles(points, Point::seconds);
    double[] y = meanAndQuartiles(points, Point::loss);
    panel.line(List.of(Panel.at(x[1], y[0]), Panel.at(x[2], y[0])), style.faint());
    panel.line(List.of(Panel.at(x[0], y[1]), Panel.at(x[0], y[2])), style.faint());
    panel.markers(List.of(Panel.at(x[0], y[0])), style);
  }

  private static double[] meanAndQuartiles(List<Point> points, ToDoubleFunction<Point> measure) {
    double[] values = Rows.values(points, measure);
    return new double[] {
      Confidence.geometricMean(values).value(),
      Sample.percentile(values, 25),
      Sample.percentile(values, 75)
    };
  }
}
