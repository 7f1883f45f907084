package org.lvd.plots.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lvd.plots.internal.data.EditRun;
import org.lvd.plots.internal.data.MethodGroup;
import org.lvd.plots.internal.data.MethodRun;
import org.lvd.plots.internal.data.Operation;
import org.lvd.plots.internal.data.PairedRatio;
import org.lvd.plots.internal.data.PeerRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** The rows of the tables on further methods, edits and other libraries. */
final class EngineTables {
  private static final List<Integer> CORES = List.of(4, 32, 256);

  private EngineTables() {}

  static List<List<?>> methods(List<MethodGroup> groups) {
    List<List<?>> rows = new ArrayList<>();
    List<String> methods = MethodGroup.names(groups, MethodRun::method);
    for (String baseline : MethodGroup.names(groups, MethodRun::baseline)) {
      for (MethodGroup group : groups) {
        for (String method : Rows.where(methods, name -> !group.rows(name, baseline).isEmpty())) {
          rows.add(
              List.of(
                  group.name(),
                  Words.name(method),
                  Words.name(baseline),
                  Words.exact(group.rows(method, baseline).size()),
                  Span.ratio(group.mean(method, baseline, MethodRun::speedup)),
                  Span.ratio(group.mean(method, baseline, MethodRun::withSetup))));
        }
      }
    }
    return rows;
  }

  /** A table for each operation, by its title. */
  static Map<String, List<List<?>>> edits(List<EditRun> runs) {
    Map<String, List<List<?>>> tables = new LinkedHashMap<>();
    for (Operation operation : Operation.timedIn(runs, EditRun::seconds)) {
      List<List<?>> rows = new ArrayList<>();
      for (List<EditRun> ofShape :
          Rows.byShape(Rows.where(runs, run -> run.seconds(operation) > 0), EditRun::shape)
              .values()) {
        for (List<EditRun> trees : Rows.by(ofShape, EditRun::taxa).values()) {
          rows.add(
              List.of(
                  tree(trees),
                  Words.measured(mean(trees, EditRun::patterns)),
                  time(trees, "pruning", operation),
                  time(trees, "lvd", operation),
                  Span.ratio(EditRun.speedup(trees, operation))));
        }
      }
      tables.put(operation.title(), rows);
    }
    return tables;
  }

  /** Brent's bounds on the largest trees of each shape. */
  static List<List<?>> cores(List<EditRun> runs) {
    List<List<?>> rows = new ArrayList<>();
    for (List<EditRun> ofShape :
        Rows.byShape(Rows.where(runs, run -> run.work() / run.span() > 0), EditRun::shape)
            .values()) {
      for (List<EditRun> trees :
          Rows.by(Rows.by(ofShape, EditRun::taxa).lastEntry().getValue(), EditRun::decomposition)
              .descendingMap()
              .values()) {
        double work = mean(trees, EditRun::work);
        double span = mean(trees, EditRun::span);
        List<String> row =
            new ArrayList<>(
                List.of(
                    tree(trees),
                    EditRun.label(trees.get(0).decomposition()),
                    Words.measured(work),
                    Words.measured(span),
                    Words.measured(work / span)));
        // More cores are never slower than one, which Brent's bound alone does not show.
        CORES.forEach(
            cores ->
                row.add(
                    Words.measured(Math.max(1, work / (work / cores + span)))
                        + "–"
                        + Words.measured(Math.min(cores, work / span))));
        rows.add(row);
      }
    }
    return rows;
  }

  /** Each other engine's times over ours on the fewest threads, on the data sets that both ran. */
  static Map<String, ?> peers(List<PeerRun> runs) {
    List<Operation> timed = Operation.timedIn(runs, PeerRun::seconds);
    String reference =
        runs.stream()
            .filter(run -> run.engine().equals("lvd"))
            .min(Comparator.comparingInt(PeerRun::threads))
            .map(PeerRun::contender)
            .orElse("");
    Map<String, PeerRun> ours =
        Rows.where(runs, run -> run.contender().equals(reference)).stream()
            .collect(Collectors.toMap(PeerRun::dataset, run -> run));
    Map<String, List<PeerRun>> others =
        PeerRun.byContender(
            Rows.where(
                runs,
                run -> !run.contender().equals(reference) && ours.containsKey(run.dataset())));
    List<List<?>> rows = new ArrayList<>();
    for (Operation operation : others.isEmpty() ? List.<Operation>of() : timed) {
      ToDoubleFunction<PeerRun> ratio =
          run ->
              run.seconds(operation)
                  / Objects.requireNonNull(ours.get(run.dataset())).seconds(operation);
      rows.add(
          Stream.concat(
                  Stream.of(operation.title()),
                  others.values().stream().map(theirs -> cell(theirs, ratio)))
              .toList());
    }
    List<String> absent =
        PeerRun.ENGINES.stream()
            .filter(
                engine ->
                    !runs.isEmpty()
                        && PeerRun.couldRun(engine, timed)
                        && runs.stream().noneMatch(run -> run.engine().equals(engine)))
            .map(PeerRun::label)
            .toList();
    return Map.of(
        "reference",
        reference,
        "names",
        List.copyOf(others.keySet()),
        "rows",
        rows,
        "absent",
        Words.list(absent));
  }

  private static Object cell(List<PeerRun> theirs, ToDoubleFunction<PeerRun> ratio) {
    Optional<PairedRatio> mean = PairedRatio.of(List.of(theirs), ratio);
    int wins = Rows.where(theirs, run -> ratio.applyAsDouble(run) > 1).size();
    return mean.<Object>map(
            one ->
                List.of(
                    Span.ratio(mean), Span.note(wins + " of " + Words.count(one.runs(), "set"))))
        .orElse(Words.ABSENT);
  }

  private static String time(List<EditRun> trees, String decomposition, Operation operation) {
    return Words.time(
        mean(
            Rows.where(trees, run -> run.decomposition().equals(decomposition)),
            run -> run.seconds(operation)),
        Words::measured);
  }

  private static String tree(List<EditRun> runs) {
    return Words.name(runs.get(0).shape()) + ", " + Words.exact(runs.get(0).taxa()) + " taxa";
  }

  private static double mean(List<EditRun> runs, ToDoubleFunction<EditRun> measure) {
    return Sample.mean(Rows.values(runs, measure));
  }
}
