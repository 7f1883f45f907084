package org.lvd.plots.internal.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.data.MethodGroup;
import org.lvd.plots.internal.data.MethodRun;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.text.Words;

/** Each further method against each baseline, without and with set-up. */
final class MethodFigure {
  static final List<String> COLOURED =
      List.of(MethodRun.ENGINE, MethodRun.ENGINE_ON_CLADES, MethodRun.LVD, MethodRun.PLANNED);

  private MethodFigure() {}

  static Figure of(List<MethodGroup> groups) {
    List<String> methods = MethodGroup.names(groups, MethodRun::method);
    Map<String, Style> styles = new LinkedHashMap<>();
    methods.forEach(name -> styles.put(Words.name(name), Style.of(name, COLOURED, methods)));
    Forest forest = new Forest(groups.stream().map(MethodGroup::name).toList(), styles);
    for (String baseline : MethodGroup.names(groups, MethodRun::baseline)) {
      String axis =
          "Speed-up over "
              + switch (baseline) {
                case MethodRun.PRUNING -> "the paper's pruning";
                case MethodRun.ENGINE_ON_CLADES -> "the engine on clades";
                default -> baseline;
              };
      forest.addRatios("One evaluation", axis, points(groups, baseline, MethodRun::speedup));
      forest.addRatios("With set-up", axis, points(groups, baseline, MethodRun::withSetup));
    }
    return new Figure(
        Subject.METHODS,
        "Further methods on the same trees and alignments as the paper's two. The engine caches partial likelihoods across sites, which the paper's updating does not; against itself on clades alone it differs only in the decomposition. Set-up is drawn where both sides were timed alike. The paper has no such measurement.",
        forest.sheet(
            2,
            "Points are geometric means over the runs that a method covers, with cells weighing equally. Bars are 95% intervals, and the dashed red line marks no gain."));
  }

  private static List<Forest.Point> points(
      List<MethodGroup> groups, String baseline, ToDoubleFunction<MethodRun> speedup) {
    List<Forest.Point> points = new ArrayList<>();
    for (String method : MethodGroup.names(groups, MethodRun::method)) {
      for (MethodGroup group : groups) {
        group
            .mean(method, baseline, speedup)
            .ifPresent(
                mean ->
                    points.add(
                        new Forest.Point(group.name(), Words.name(method), mean.interval())));
      }
    }
    return points;
  }
}
