package org.lvd.bench.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lvd.InputException;
import org.lvd.bench.results.Description;
import org.lvd.bench.results.Settings;
import org.lvd.bench.results.Table;
import org.lvd.plots.internal.tables.Row;

/** All runs that were asked of a recorded experiment, in order, found again from its settings. */
public final class PlannedRuns {
  /** The columns that later commands compute with. */
  private static final List<String> MEASURES =
      List.of("ratio", "speedup", "pruning_seconds", "lvd_seconds", "seconds", "pruning_lnl");

  private final String experiment;
  private final Naming naming;

  private final Map<String, Integer> places = new LinkedHashMap<>();
  private final Map<String, Set<String>> methods = new HashMap<>();

  private PlannedRuns(Description experiment, Naming naming) {
    this.experiment = experiment.name();
    this.naming = naming;

    try {
      // The largest request sets the order, so that asking more of a few runs moves no row.
      experiment.requests().stream()
          .map(this::runsOf)
          .sorted(Comparator.comparingInt(runs -> -runs.size()))
          .forEach(runs -> runs.forEach(this::add));
    } catch (NumberFormatException edited) {
      throw new InputException(
          "the settings of " + experiment.name() + " in run.json are damaged; restore the file",
          edited);
    }
  }

  /** Returns them, or nothing for a benchmark, whose settings do not list its runs. */
  public static Optional<PlannedRuns> of(Description experiment) {
    Optional<Naming> naming =
        switch (experiment.name()) {
          case Sweep.NAME, Sweep.CONTROL -> Optional.of(Naming.CELL);
          case Heights.SIMULATED, Updates.NAME -> Optional.of(Naming.TREE);
          case Empirical.NAME, Heights.REAL, "balance", "chains" -> Optional.of(Naming.DATASET);
          case "searches" -> Optional.of(Naming.SEARCH);
          case "states" -> Optional.of(Naming.STATES);
          case "fits" -> Optional.of(Naming.FIT);
          default -> Optional.empty();
        };
    return naming.map(known -> new PlannedRuns(experiment, known));
  }

  /** Returns the runs that one command asked for, each with its further methods. */
  private Map<String, List<String>> runsOf(Settings request) {
    Map<String, List<String>> runs = new LinkedHashMap<>();
    List<String> further = request.values(Methods.SETTING);
    switch (naming) {
      case CELL -> {
        long replicates = request.count(Methods.REPLICATES_SETTING);
        for (Grid.Cell cell : Grid.from(request).cells()) {
          runs.put(naming.name(cell.key()), cell.replicate() <= replicates ? further : List.of());
        }
      }
      case STATES ->
          States.from(request)
              .trials()
              .forEach(trial -> runs.put(naming.name(trial.key()), further));
      case TREE ->
          TreeSample.from(request)
              .draws()
              .forEach(draw -> runs.put(naming.name(draw.key()), further));
      case DATASET -> request.values(RealData.SETTING).forEach(name -> runs.put(name, further));
      case SEARCH, FIT -> {
        for (String last : request.values(naming == Naming.FIT ? "models" : "seeds")) {
          for (String pair : request.values(RealData.SETTING)) {
            for (String program : request.values("programs")) {
              runs.put(String.join("/", pair, program, last), further);
            }
          }
        }
      }
    }
    return runs;
  }

  private void add(String run, List<String> further) {
    places.putIfAbsent(run, places.size());
    if (!further.isEmpty()) {
      methods.computeIfAbsent(run, name -> new TreeSet<>()).addAll(further);
    }
  }

  /** Returns how the runs are named. */
  public Naming naming() {
    return naming;
  }

  /** Returns whether a run was asked for, with a further method unless that is empty. */
  public boolean asksFor(String run, String method) {
    return method.isEmpty()
        ? places.containsKey(run)
        : methods.getOrDefault(run, Set.of()).contains(method);
  }

  /** Returns the runs that have no row in any of the tables, and the methods that others lack. */
  public List<String> missingFrom(Collection<Table> tables) {
    Recorded recorded = new Recorded(naming, tables);
    List<String> missing = new ArrayList<>();
    for (String run : places.keySet()) {
      if (recorded.lacksRun(run)) {
        missing.add(run);
      } else {
        methods.getOrDefault(run, Set.of()).stream()
            .filter(method -> recorded.lacksMethod(run, method))
            .forEach(method -> missing.add(Naming.nameOfTiming(run, method)));
      }
    }
    return missing;
  }

  /** Returns whether a row is this experiment's, in a table that it may share with another. */
  public boolean owns(Row row) {
    if (row.columns().contains("experiment")) {
      return row.text("experiment").equals(experiment);
    }
    return !row.columns().contains("shape")
        || row.text("shape").equals(Naming.REAL_SHAPE) == (naming == Naming.DATASET);
  }

  /**
   * Checks that a row is one that this experiment can have written.
   *
   * @throws InputException if nobody asked for its run, or a measure is no number
   */
  public void check(Row row, Path file) {
    String run = naming.nameOfRow(row);
    if (!places.containsKey(run)) {
      throw new InputException(
          "%s has a row of '%s', a run that run.json does not list; a spreadsheet may have rounded a number or taken a name for one, so mend the row or delete it"
              .formatted(file, run));
    }
    // A method's row from before there were baselines has no speed-up.
    boolean wasTimedAlone = row.columns().contains("baseline") && row.text("baseline").isEmpty();
    MEASURES.stream()
        .filter(column -> !(wasTimedAlone && column.equals("speedup")))
        .filter(row.columns()::contains)
        .forEach(row::number);
  }

  /** Returns the place of a row's run in the order of one process. */
  int placeOf(Row row) {
    return places.getOrDefault(naming.nameOfRow(row), places.size());
  }
}
