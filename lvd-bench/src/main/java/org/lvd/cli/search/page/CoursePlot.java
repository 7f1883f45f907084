package org.lvd.cli.search.page;

import static org.lvd.cli.search.page.Numbers.pixels;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.cli.search.page.Summary.Step;

/** Lays out the lnL of each stage of a search, and the best so far, within the template's frame. */
final class CoursePlot {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 180;

  /** Runs from its first tick, at one coordinate, to its last at another. */
  private record Axis(List<BigDecimal> ticks, int from, int to) {
    String at(double value) {
      double low = ticks.get(0).doubleValue();
      return pixels(
          from + (to - from) * (value - low) / (ticks.get(ticks.size() - 1).doubleValue() - low));
    }

    List<Map<String, String>> marks() {
      return ticks.stream()
          .map(tick -> Map.of("at", at(tick.doubleValue()), "text", Numbers.text(tick)))
          .toList();
    }
  }

  private CoursePlot() {}

  /** Returns what the template needs, which is nothing unless two stages have a likelihood. */
  static Map<String, Object> of(List<Step> course) {
    List<Step> steps =
        course.stream().filter(step -> Double.isFinite(step.logLikelihood())).toList();
    if (steps.size() < 2) {
      return Map.of();
    }
    boolean isTimed = steps.stream().noneMatch(step -> Double.isNaN(step.seconds()));
    double[] times =
        IntStream.range(0, steps.size())
            .mapToDouble(at -> isTimed ? steps.get(at).seconds() : at + 1)
            .toArray();
    DoubleSummaryStatistics logs =
        steps.stream().mapToDouble(Step::logLikelihood).summaryStatistics();
    Axis across =
        new Axis(Numbers.ticks(0, Math.max(times[times.length - 1], isTimed ? 0 : 3)), 0, WIDTH);
    Axis up = new Axis(Numbers.ticks(logs.getMin(), logs.getMax()), HEIGHT, 0);
    List<Map<String, String>> points = new ArrayList<>();
    StringBuilder path = new StringBuilder();
    double best = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < times.length; at++) {
      double log = steps.get(at).logLikelihood();
      best = Math.max(best, log);
      points.add(Map.of("x", across.at(times[at]), "y", up.at(log)));
      path.append(at == 0 ? "M" : "H")
          .append(across.at(times[at]))
          .append(at == 0 ? " " : "V")
          .append(up.at(best));
    }
    return Map.of(
        "width",
        WIDTH,
        "height",
        HEIGHT,
        "isTimed",
        isTimed,
        "across",
        across.marks(),
        "up",
        up.marks(),
        "points",
        points,
        "best",
        path.toString());
  }
}
