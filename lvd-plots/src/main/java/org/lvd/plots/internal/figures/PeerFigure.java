package org.lvd.plots.internal.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lvd.plots.internal.data.Operation;
import org.lvd.plots.internal.data.PeerRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Words;

/** The times of each engine on each data set, with a panel for each operation that was timed. */
final class PeerFigure {
  private static final int MOST_NAMED = 30;
  private static final int SCATTER_HEIGHT = 720;

  private final List<PeerRun> runs;
  private final List<Operation> operations;
  private final Map<String, Style> styles = new LinkedHashMap<>();
  private final int columns;

  private PeerFigure(List<PeerRun> all) {
    Map<String, List<PeerRun>> contenders = PeerRun.byContender(all);
    runs = Rows.by(all, PeerRun::dataset).values().stream().flatMap(List::stream).toList();
    List<Operation> timed = Operation.timedIn(runs, PeerRun::seconds);
    operations = timed.size() == 1 ? timed : Rows.where(timed, one -> one != Operation.SETUP);
    List<String> known = PeerRun.ENGINES.stream().map(PeerRun::label).toList();
    contenders
        .keySet()
        .forEach(name -> styles.put(name, Style.of(name, known, contenders.keySet())));
    columns = operations.size() == 4 ? 2 : Math.min(3, operations.size());
  }

  static Figure of(List<PeerRun> runs) {
    PeerFigure figure = new PeerFigure(runs);
    List<String> datasets = List.copyOf(Rows.by(runs, PeerRun::dataset).keySet());
    boolean named = datasets.size() <= MOST_NAMED;
    return new Figure(
        Subject.PEERS,
        "Times on %s, each panel on a scale of its own; %s is faster. %s One thread unless stated. An engine that lacks an operation has no points there."
            .formatted(
                Words.count(datasets.size(), "data set"),
                named ? "left" : "lower",
                figure.operations.stream()
                    .map(PeerFigure::meaning)
                    .collect(Collectors.joining(" "))),
        named ? figure.rowPerDataset(datasets) : figure.againstSize());
  }

  private static String meaning(Operation operation) {
    return operation.meaning()
        + (operation == Operation.NEIGHBOUR_EDIT
            ? " The other libraries' root moves along, which is their best case."
            : "");
  }

  private Sheet rowPerDataset(List<String> datasets) {
    Forest forest = new Forest(datasets, styles);
    for (Operation operation : operations) {
      forest.addTimes(
          operation.title(),
          timed(operation).stream()
              .map(
                  run ->
                      new Forest.Point(
                          run.dataset(), run.contender(), Interval.point(run.seconds(operation))))
              .toList());
    }
    return forest.sheet(columns, "");
  }

  /** For more data sets than a page has room to name. */
  private Sheet againstSize() {
    boolean sized = runs.stream().noneMatch(run -> Double.isNaN(run.size()));
    Map<String, Double> places = new HashMap<>();
    Operation gauge = operations.contains(Operation.EDIT) ? Operation.EDIT : operations.get(0);
    (sized ? runs : timed(gauge))
        .forEach(
            run -> places.merge(run.dataset(), sized ? run.size() : run.seconds(gauge), Math::min));
    double[] extent = places.values().stream().mapToDouble(Double::doubleValue).toArray();
    Axis x =
        sized
            ? Axis.of("Taxa × patterns", extent, Words::compact)
            : Axis.ofSeconds(gauge.title() + ", fastest engine", extent);
    List<Panel> panels = new ArrayList<>();
    for (Operation operation : operations) {
      List<PeerRun> timed = timed(operation);
      Axis time = Axis.ofSeconds("Time", Rows.values(timed, run -> run.seconds(operation)));
      Panel panel = new Panel(operation.title(), x, time);
      styles.forEach(
          (name, style) ->
              panel.markers(
                  timed.stream()
                      .filter(
                          run -> run.contender().equals(name) && places.containsKey(run.dataset()))
                      .map(
                          run ->
                              Panel.at(
                                  Objects.requireNonNull(places.get(run.dataset())),
                                  run.seconds(operation)))
                      .toList(),
                  style));
      panels.add(panel);
    }
    return new Sheet(panels, columns, SCATTER_HEIGHT, Key.markers(styles));
  }

  private List<PeerRun> timed(Operation operation) {
    return Rows.where(runs, run -> run.seconds(operation) > 0);
  }
}
