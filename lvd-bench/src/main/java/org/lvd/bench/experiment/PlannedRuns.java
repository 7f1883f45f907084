package org.lvd.bench.experiment;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lvd.InputException;
import org.lvd.bench.results.Description;
import org.lvd.bench.results.Settings;
import org.lvd.bench.results.Table;

/** The names of all runs of a recorded experiment, in order, found again from its settings. */
public record PlannedRuns(Naming naming, List<String> names) {
  /** Returns them, or nothing for a benchmark, whose settings do not list its runs. */
  public static Optional<PlannedRuns> of(Description experiment) {
    Settings settings = experiment.settings();
    try {
      return switch (experiment.name()) {
        case Sweep.NAME, Sweep.CONTROL ->
            named(Naming.CELL, Grid.from(settings).cells().stream().map(Grid.Cell::key).toList());
        case Heights.SIMULATED, Updates.NAME ->
            named(
                Naming.TREE,
                TreeSample.from(settings).draws().stream().map(TreeSample.Draw::key).toList());
        case Empirical.NAME, Heights.REAL ->
            Optional.of(new PlannedRuns(Naming.DATASET, settings.values(RealData.SETTING)));
        default -> Optional.empty();
      };
    } catch (NumberFormatException edited) {
      throw new InputException(
          "the settings of " + experiment.name() + " in run.json are damaged; restore the file",
          edited);
    }
  }

  /** Returns the runs that have no row in any of the tables. */
  public List<String> missingFrom(Collection<Table> tables) {
    Set<String> recorded = naming.namesIn(tables);
    return names.stream().filter(name -> !recorded.contains(name)).toList();
  }

  /** Returns the order in which one process writes the rows. Rows of other experiments go last. */
  public Comparator<Map<String, String>> order() {
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    return Comparator.comparing(row -> places.getOrDefault(naming.nameOfRow(row), names.size()));
  }

  private static Optional<PlannedRuns> named(Naming naming, List<List<Object>> keys) {
    return Optional.of(new PlannedRuns(naming, keys.stream().map(naming::name).toList()));
  }
}
