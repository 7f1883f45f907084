package org.lvd.bench.experiment;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lvd.bench.results.Table;
import org.lvd.plots.internal.tables.Row;

/** What the rows of one or more folders say has been done of an experiment. */
final class Recorded {
  private final Naming naming;
  private final Map<String, Row> results = new HashMap<>();
  private final Set<String> skipped = new HashSet<>();

  /** The baseline of each timing of a method. */
  private final Map<String, String> methods = new HashMap<>();

  Recorded(Naming naming, Collection<Table> tables) {
    this.naming = naming;
    tables.forEach(table -> add(Role.of(table.layout()), table.savedRows()));
  }

  void add(Role role, List<Row> rows) {
    for (Row row : rows) {
      switch (role) {
        case RESULTS -> results.putIfAbsent(naming.nameOfRow(row), row);
        case SKIPPED -> skipped.add(naming.nameOfRow(row));
        case METHODS -> methods.putIfAbsent(naming.nameOfTiming(row), row.text("baseline"));
        case MACHINES -> {}
      }
    }
  }

  /** Returns a row of the run's results. */
  Optional<Row> result(String run) {
    return Optional.ofNullable(results.get(run));
  }

  boolean lacksRun(String run) {
    return !results.containsKey(run) && !skipped.contains(run);
  }

  /** A run that was skipped lacks no method. */
  boolean lacksMethod(String run, String method) {
    return (results.containsKey(run) || !skipped.contains(run))
        && !methods.containsKey(Naming.nameOfTiming(run, method));
  }

  /** A row that names no baseline is from a release that compared all with pruning. */
  Optional<String> baselineOf(String run, String method) {
    return Optional.ofNullable(methods.get(Naming.nameOfTiming(run, method)))
        .map(name -> name.isEmpty() ? UpdatingContender.PRUNING.name() : name);
  }

  /** Returns whether the row is here of which a row of {@code machines.csv} speaks. */
  boolean hasTimingOf(Row machine) {
    String timing = naming.nameOfTiming(machine);
    return results.containsKey(timing) || methods.containsKey(timing);
  }
}
