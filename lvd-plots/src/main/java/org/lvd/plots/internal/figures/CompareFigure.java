package org.lvd.plots.internal.figures;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lvd.plots.internal.data.Comparison;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.text.Words;

/** Two folders: a panel for each measure, a row for each size of tree and a colour per height. */
final class CompareFigure {
  private static final List<String> MEASURES = List.of("speedup", "pruning_seconds", "lvd_seconds");
  private static final List<String> EXPERIMENTS = List.of("sweep", "empirical");
  private static final String SECONDS = "_seconds";

  private CompareFigure() {}

  static Figure of(List<Comparison> unordered) {
    List<Comparison> all = ordered(unordered);
    Map<String, Style> heights = new LinkedHashMap<>();
    Rows.by(all, Comparison::height)
        .values()
        .forEach(group -> heights.put(series(group.get(0)), Style.numbered(heights.size())));
    Forest forest = new Forest(all.stream().map(CompareFigure::row).distinct().toList(), heights);
    Map<String, List<Comparison>> measures = Rows.by(all, Comparison::measure, MEASURES);
    measures.forEach(
        (measure, rows) ->
            forest.addRatios(
                title(measure),
                measure.endsWith(SECONDS) ? "B / A (left: B is faster)" : "B / A",
                rows.stream()
                    .map(one -> new Forest.Point(row(one), series(one), one.ratio()))
                    .toList()));
    String reading =
        "Each point is B over A, in geometric mean over the paired runs (%s per point). Bars are 95%% intervals, cut off at the panel's edge; a point with too few runs has none.%s"
            .formatted(
                Words.span(Rows.values(all, Comparison::runs), Words::exact),
                all.stream().anyMatch(one -> one.taxa() > 0) ? " Sizes are taxa × sites." : "");
    long clear =
        all.stream().filter(one -> one.ratio().low() > 1 || one.ratio().high() < 1).count();
    return new Figure(
        Subject.COMPARE,
        "Of %s, %s leave out 1, the dashed red line; between equal folders about one in twenty would. The numbers are in compare.csv."
            .formatted(
                Words.count(Rows.where(all, one -> one.ratio().hasEnds()).size(), "interval"),
                clear),
        forest.sheet(measures.size() == 4 ? 2 : 3, reading));
  }

  private static List<Comparison> ordered(List<Comparison> rows) {
    return Rows.by(rows, Comparison::experiment, EXPERIMENTS).values().stream()
        .flatMap(ofExperiment -> Rows.byShape(ofExperiment, Comparison::shape).values().stream())
        .flatMap(
            ofShape ->
                ofShape.stream()
                    .sorted(
                        Comparator.comparing(Comparison::collection)
                            .thenComparingInt(Comparison::taxa)
                            .thenComparingInt(Comparison::sites)))
        .toList();
  }

  private static String row(Comparison one) {
    String name =
        one.collection().isEmpty() && one.taxa() > 0
            ? "%s, %s × %s"
                .formatted(
                    Words.name(one.shape()), Words.compact(one.taxa()), Words.compact(one.sites()))
            : Words.name(one.collection());
    return EXPERIMENTS.contains(one.experiment()) ? name : name + " (" + one.experiment() + ")";
  }

  private static String series(Comparison one) {
    return Double.isNaN(one.height()) ? "Real data" : "Height " + Words.exact(one.height());
  }

  private static String title(String measure) {
    if (measure.endsWith(SECONDS)) {
      return Words.name(measure.substring(0, measure.length() - SECONDS.length())) + ": time";
    }
    return measure.equals("speedup") ? "Speed-up" : Words.phrase(measure);
  }
}
