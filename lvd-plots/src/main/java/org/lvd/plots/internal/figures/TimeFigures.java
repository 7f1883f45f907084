package org.lvd.plots.internal.figures;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lvd.plots.internal.claims.MicroClaims;
import org.lvd.plots.internal.claims.Paper;
import org.lvd.plots.internal.data.EditRun;
import org.lvd.plots.internal.data.MicroTime;
import org.lvd.plots.internal.data.Operation;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** Times against the number of taxa: a panel for each shape, a curve for each decomposition. */
final class TimeFigures {
  private static final List<String> DECOMPOSITIONS = List.of("pruning", "lvd");
  private static final int PANEL_HEIGHT = 460;
  private static final int MOST_COLUMNS = 4;

  private TimeFigures() {}

  static Figure edits(List<EditRun> runs) {
    Axis taxa = Axis.of("Taxa", Rows.values(runs, EditRun::taxa), Words::compact);
    List<Operation> operations = EditRun.shown(runs);
    Set<String> shapes = Rows.byShape(runs, EditRun::shape).keySet();
    List<Panel> panels = new ArrayList<>();
    boolean perPattern =
        runs.stream().anyMatch(run -> run.seconds(operations.get(0)) / run.patterns() > 0);
    for (Operation operation : operations) {
      panels.addAll(editPanels(runs, taxa, operation.title(), run -> run.seconds(operation)));
      if (perPattern && operation == operations.get(0)) {
        panels.addAll(
            editPanels(
                runs,
                taxa,
                "The same, per pattern",
                run -> run.seconds(operation) / run.patterns()));
      }
    }
    Trend<EditRun> edit = new Trend<>(EditRun::taxa, run -> run.seconds(operations.get(0)));
    return new Figure(
        Subject.EDITS,
        "The engine's time on its own decomposition and on clades alone, as in pruning. %s%s Lines are means and bands run from 25%% to 75%%; trees per point: %s. The paper has no such measurement."
            .formatted(
                operations.stream().map(Operation::meaning).collect(Collectors.joining(" ")),
                perPattern
                    ? " Larger trees have more site patterns, so the second row divides the first by their number."
                        + growth(runs, operations.get(0))
                    : "",
                edit.rowsPerPoint(
                    Rows.by(runs, run -> run.shape() + "/" + run.decomposition()).values())),
        new Sheet(
            panels,
            Math.min(MOST_COLUMNS, shapes.size()),
            PANEL_HEIGHT,
            legend(runs, EditRun::decomposition, EditRun::label)));
  }

  /** How the engine's costs grow from the smallest trees to the largest, over the shapes. */
  private static String growth(List<EditRun> runs, Operation operation) {
    List<EditRun> engine =
        Rows.where(
            runs,
            run ->
                run.decomposition().equals("lvd")
                    && run.seconds(operation) * run.patterns() * run.componentsPerEdit() > 0);
    IntSummaryStatistics taxa = engine.stream().mapToInt(EditRun::taxa).summaryStatistics();
    List<NavigableMap<Integer, List<EditRun>>> shapes =
        Rows.by(engine, EditRun::shape).values().stream()
            .map(ofShape -> Rows.by(ofShape, EditRun::taxa))
            .filter(
                sizes ->
                    sizes.size() > 1
                        && sizes.firstKey() == taxa.getMin()
                        && sizes.lastKey() == taxa.getMax())
            .toList();
    Function<ToDoubleFunction<EditRun>, String> factor =
        cost ->
            Words.span(
                Rows.values(
                    shapes,
                    sizes ->
                        Sample.mean(Rows.values(sizes.lastEntry().getValue(), cost))
                            / Sample.mean(Rows.values(sizes.firstEntry().getValue(), cost))),
                Words::measured);
    return shapes.isEmpty()
        ? ""
        : " From %s to %s taxa the engine's time in the first row grows %s times, and in the second %s times. What is O(log n) is the number of components that a branch edit recomputes, which grows %s times."
            .formatted(
                Words.exact(taxa.getMin()),
                Words.exact(taxa.getMax()),
                factor.apply(run -> run.seconds(operation)),
                factor.apply(run -> run.seconds(operation) / run.patterns()),
                factor.apply(EditRun::componentsPerEdit));
  }

  private static List<Panel> editPanels(
      List<EditRun> runs, Axis taxa, String title, ToDoubleFunction<EditRun> seconds) {
    List<EditRun> timed = Rows.where(runs, run -> seconds.applyAsDouble(run) > 0);
    List<Panel> panels = new ArrayList<>();
    for (String shape : Rows.byShape(runs, EditRun::shape).keySet()) {
      List<EditRun> ofShape = Rows.where(timed, run -> run.shape().equals(shape));
      Panel panel =
          new Panel(
              Words.name(shape),
              taxa,
              Axis.ofSeconds(title, Rows.values(ofShape.isEmpty() ? timed : ofShape, seconds)));
      new Trend<>(EditRun::taxa, seconds)
          .addTo(
              panel,
              Rows.by(ofShape, EditRun::decomposition, DECOMPOSITIONS),
              Style::ofDecomposition);
      panels.add(panel);
    }
    return panels;
  }

  static Figure micro(List<MicroTime> times) {
    Set<String> shapes = Rows.byShape(times, MicroTime::shape).keySet();
    Map<String, List<MicroTime>> benchmarks =
        Rows.by(times, MicroTime::benchmark, List.of(MicroTime.TIP_UPDATE));
    List<Panel> panels = new ArrayList<>();
    benchmarks.values().forEach(all -> shapes.forEach(shape -> panels.add(microPanel(all, shape))));
    List<Key> legend = new ArrayList<>(legend(times, MicroTime::variant, Words::name));
    if (benchmarks.containsKey(MicroTime.TIP_UPDATE)) {
      legend.add(new Key("Linear growth", Key.Symbol.LINE, Style.GUIDE));
    }
    if (!limit(times).isEmpty()) {
      legend.add(new Key("The paper's limit: 4 × pruning", Key.Symbol.LINE, Style.PAPER_VALUE));
    }
    return new Figure(
        Subject.MICRO,
        "JMH's times for the paper's updating on both decompositions, against the number of taxa."
            + Captions.beside(
                "The slope of an update, where a linear time has 1", MicroClaims.tipUpdate(times))
            + Captions.beside(
                "LvD's time over pruning's on one site, at worst",
                MicroClaims.siteFromScratch(times)),
        new Sheet(panels, Math.min(MOST_COLUMNS, shapes.size()), PANEL_HEIGHT, legend));
  }

  private static Panel microPanel(List<MicroTime> ofBenchmark, String shape) {
    boolean update = ofBenchmark.get(0).benchmark().equals(MicroTime.TIP_UPDATE);
    List<MicroTime> times = Rows.where(ofBenchmark, time -> time.shape().equals(shape));
    List<Point2D> limit = limit(times);
    double[] range =
        DoubleStream.concat(
                (times.isEmpty() ? ofBenchmark : times).stream().mapToDouble(MicroTime::seconds),
                limit.stream().mapToDouble(Point2D::getY))
            .toArray();
    Axis x = Axis.of("Taxa", Rows.values(ofBenchmark, MicroTime::taxa), Words::compact);
    Axis y = Axis.ofSeconds(update ? "One tip update" : "One site from scratch", range);
    Panel panel = new Panel(Words.name(shape), x, y);
    if (update) {
      double factor = Math.min(x.max() / x.min(), y.max() / y.min());
      panel.line(
          List.of(Panel.at(x.min(), y.min()), Panel.at(x.min() * factor, y.min() * factor)),
          Style.GUIDE);
    }
    panel.line(
        limit.size() == 1
            ? List.of(
                Panel.at(limit.get(0).getX() / 1.05, limit.get(0).getY()),
                Panel.at(limit.get(0).getX() * 1.05, limit.get(0).getY()))
            : limit,
        Style.PAPER_VALUE);
    new Trend<MicroTime>(MicroTime::taxa, MicroTime::seconds)
        .addTo(panel, Rows.by(times, MicroTime::variant, DECOMPOSITIONS), Style::ofDecomposition);
    return panel;
  }

  /** The most that the paper expects LvD to take on one site. */
  private static List<Point2D> limit(List<MicroTime> times) {
    return times.stream()
        .filter(time -> time.benchmark().equals(MicroTime.SITE_FROM_SCRATCH))
        .filter(time -> time.variant().equals("pruning"))
        .sorted(Comparator.comparingInt(MicroTime::taxa))
        .map(time -> Panel.at(time.taxa(), time.seconds() * Paper.ONE_SITE.most()))
        .toList();
  }

  private static <T> List<Key> legend(
      List<T> rows, Function<T, String> decomposition, Function<String, String> label) {
    return Trend.legend(
        Rows.by(rows, decomposition, DECOMPOSITIONS).keySet(), label, Style::ofDecomposition);
  }
}
