package org.lvd.bench.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lvd.InputException;
import org.lvd.bench.experiment.PlannedRuns;
import org.lvd.bench.experiment.Role;
import org.lvd.bench.experiment.Shard;
import org.lvd.bench.experiment.Tidying;
import org.lvd.bench.results.Description;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.SavedFolder;
import org.lvd.bench.results.Table;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Row;

/** Joins result folders into what a single process would have written. */
public final class Merge {
  /** What became of one table. */
  public record Joined(Path file, int rows, int duplicates) {}

  /** The tables, and for each experiment the names of the runs that no folder had. */
  public record Outcome(List<Joined> tables, Map<String, List<String>> missing) {}

  /** An experiment as one folder has it, with the shard forgotten. */
  private record Part(SavedFolder source, Description experiment) {}

  private final Map<String, List<Part>> partsByKind = new LinkedHashMap<>();
  private final Map<String, Layout> layouts = new HashMap<>();
  private final Map<Table, Integer> duplicates = new LinkedHashMap<>();

  /**
   * Reads the folders, which it never changes.
   *
   * @throws InputException if two hold different experiments of a kind
   */
  public Merge(List<SavedFolder> folders) {
    Map<Description, Path> distinct = new LinkedHashMap<>();
    for (SavedFolder source : folders) {
      Path folder = source.path();
      for (Description held : source.experiments()) {
        Description whole = held.without(Shard.SETTING);
        if (distinct.putIfAbsent(whole, folder) == null) {
          distinct.forEach((other, path) -> checkFits(whole, folder, other, path));
        }
        for (Layout table : whole.tables()) {
          layouts.merge(table.name(), table, (earlier, own) -> covering(earlier, own, folder));
        }
        partsByKind
            .computeIfAbsent(whole.name(), name -> new ArrayList<>())
            .add(new Part(source, whole));
      }
    }
  }

  private static void checkFits(Description own, Path folder, Description other, Path otherFolder) {
    Optional<String> conflict =
        own.name().equals(other.name()) ? own.conflictWith(other) : Optional.empty();
    if (conflict.isPresent()) {
      throw new InputException(
          "%s holds a different %s experiment than %s: %s; merge the parts of one experiment only"
              .formatted(folder, own.name(), otherFolder, conflict.get()));
    }
  }

  private static Layout covering(Layout earlier, Layout own, Path folder) {
    return earlier
        .covering(own.columns())
        .orElseThrow(
            () ->
                new InputException(
                    "%s has other columns than in the folders before it; restore the file"
                        .formatted(folder.resolve(own.fileName()))));
  }

  /** Returns a part's experiment with the columns of all parts. */
  private Description widened(Part part) {
    Description own = part.experiment();
    List<Layout> tables =
        own.tables().stream().map(table -> layouts.getOrDefault(table.name(), table)).toList();
    return new Description(own.name(), tables, own.requests());
  }

  /** Adds the rows that the target lacks. Of two rows of one run, the earlier folder's is kept. */
  public Outcome into(ResultFolder target) {
    partsByKind
        .values()
        .forEach(parts -> parts.forEach(part -> target.checkFits(part.experiment())));
    duplicates.clear();
    Map<String, List<String>> missing = new LinkedHashMap<>();
    partsByKind.forEach(
        (kind, parts) -> {
          parts.forEach(part -> target.adopt(widened(part), part.source()));
          Set<Table> tables = new LinkedHashSet<>(target.tablesOf(kind));
          Optional<PlannedRuns> plan = target.saved().asked(kind).flatMap(PlannedRuns::of);
          plan.ifPresent(runs -> Tidying.apply(runs, tables));
          parts.forEach(part -> copy(part.source(), tables, plan));
          plan.ifPresent(runs -> Tidying.apply(runs, tables));
          plan.ifPresent(runs -> missing.put(kind, runs.missingFrom(tables)));
        });
    List<Joined> joined = new ArrayList<>();
    duplicates.forEach((table, count) -> joined.add(new Joined(table.file(), table.size(), count)));
    return new Outcome(joined, missing);
  }

  /** A row's machine is copied only with that very row, and so after it. */
  private void copy(SavedFolder source, Set<Table> tables, Optional<PlannedRuns> plan) {
    Set<String> copied = new HashSet<>();
    for (Table table :
        tables.stream().sorted(Comparator.comparing(one -> Role.of(one.layout()))).toList()) {
      boolean ofMachines = Role.of(table.layout()) == Role.MACHINES;
      int dropped = 0;
      for (Row row : source.rows(table.layout().name())) {
        if (plan.isPresent() && !plan.get().owns(row)) {
          continue;
        }
        plan.ifPresent(runs -> runs.check(row, source.path().resolve(table.layout().fileName())));
        String timing = plan.map(runs -> runs.naming().nameOfTiming(row)).orElse("");
        if ((!ofMachines || copied.contains(timing)) && table.copy(row)) {
          copied.add(timing);
        } else {
          dropped++;
        }
      }
      duplicates.merge(table, dropped, Integer::sum);
    }
  }
}
