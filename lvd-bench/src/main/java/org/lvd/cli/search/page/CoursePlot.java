package org.lvd.cli.search.page;

import static org.lvd.cli.drawing.Numbers.pixels;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.lvd.cli.drawing.Numbers;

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
  static Map<String, Object> of(List<Double> course) {
    double[] stages = course.stream().mapToDouble(log -> log).filter(Double::isFinite).toArray();
    if (stages.length < 2) {
      return Map.of();
    }
    DoubleSummaryStatistics logs = Arrays.stream(stages).summaryStatistics();
    Axis across = new Axis(Numbers.ticks(0, Math.max(stages.length, 3)), 0, WIDTH);
    Axis up = new Axis(Numbers.ticks(logs.getMin(), logs.getMax()), HEIGHT, 0);
    List<Map<String, String>> points = new ArrayList<>();
    StringBuilder path = new StringBuilder();
    double best = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < stages.length; at++) {
      double log = stages[at];
      best = Math.max(best, log);
      points.add(Map.of("x", across.at(at + 1), "y", up.at(log)));
      path.append(at == 0 ? "M" : "H")
          .append(across.at(at + 1))
          .append(at == 0 ? " " : "V")
          .append(up.at(best));
    }
    return Map.of(
        "width",
        WIDTH,
        "height",
        HEIGHT,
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
