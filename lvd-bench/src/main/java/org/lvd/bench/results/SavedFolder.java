package org.lvd.bench.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.plots.internal.tables.Csv;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.RunJson;

/** A result folder that is only read. It needs no lock, since only whole rows count. */
public final class SavedFolder {
  private final Path path;
  private final RunFile runFile;

  SavedFolder(Path path, RunFile runFile) {
    this.path = path;
    this.runFile = runFile;
  }

  /** Reads a folder's {@code run.json}. Without one, the folder holds no experiment. */
  public static SavedFolder read(Path path) {
    return new SavedFolder(path, RunFile.read(path));
  }

  /**
   * Reads a folder that the user has named as a source of results.
   *
   * @throws InputException if it holds none
   */
  public static SavedFolder readExisting(Path path) {
    SavedFolder folder = read(path);
    if (!folder.isResultFolder()) {
      throw new InputException(
          "%s %s; give folders that lvd wrote"
              .formatted(path, Files.exists(path) ? "has no run.json" : "does not exist"));
    }
    return folder;
  }

  /** Returns where the folder is. */
  public Path path() {
    return path;
  }

  /** Returns the files that hold its experiments. */
  public List<Path> files() {
    Stream<String> tables =
        runFile.experiments().stream().flatMap(name -> runFile.tables(name).keySet().stream());
    return Stream.concat(Stream.of(RunJson.NAME), tables.map(table -> table + ".csv"))
        .map(path::resolve)
        .toList();
  }

  /** Returns whether a command has recorded an experiment here. */
  public boolean isResultFolder() {
    return !runFile.experiments().isEmpty();
  }

  /** Returns the experiments, each with those of its tables that have a header. */
  public List<Description> experiments() {
    return runFile.experiments().stream()
        .map(name -> new Description(name, layouts(name), requests(name)))
        .toList();
  }

  /** Returns the experiment of a name without its tables, or nothing if it is not here. */
  public Optional<Description> asked(String experiment) {
    return runFile.experiments().contains(experiment)
        ? Optional.of(new Description(experiment, List.of(), requests(experiment)))
        : Optional.empty();
  }

  /** Returns each machine and build on which an experiment was begun or resumed. */
  public List<Settings> machines(String experiment) {
    return runFile.machines(experiment).stream()
        .map(machine -> new Settings(machine.getAsJsonObject()))
        .toList();
  }

  private List<Settings> requests(String experiment) {
    return runFile.requests(experiment).stream().map(RunFile.Request::settings).toList();
  }

  /** Returns the rows of a table, or none if no experiment here writes it. */
  public List<Row> rows(String table) {
    return lists(table) ? Csv.read(path.resolve(table + ".csv")).rows() : List.of();
  }

  /**
   * Checks that an experiment could start or resume here.
   *
   * @throws InputException if it is here with settings that give other data, or a foreign file has
   *     a table's name
   */
  public void checkFits(Description experiment) {
    Optional<String> conflict =
        asked(experiment.name()).flatMap(held -> held.conflictWith(experiment));
    if (conflict.isPresent()) {
      throw new InputException(
          "%s holds a different %s experiment: %s; repeat the command in its run.json to resume, or choose another --out"
              .formatted(path, experiment.name(), conflict.get()));
    }
    checkSameFiles(experiment);
    for (Layout layout : experiment.tables()) {
      Path file = path.resolve(layout.fileName());
      if (Files.exists(file) && !lists(layout.name())) {
        throw new InputException(
            file + " exists but no run.json describes it; move it away or choose another --out");
      }
    }
  }

  /**
   * Checks that the rows here of real data came from the files as they are now. A data set without
   * a row may change, as when it is mended.
   */
  public void checkSameFiles(Description experiment) {
    List<Map<String, Long>> held =
        asked(experiment.name()).stream()
            .flatMap(own -> own.requests().stream())
            .map(Scope::checksums)
            .toList();
    Map<String, Long> now = Scope.checksums(experiment.requests().get(0));
    if (now.isEmpty() || experiment.tables().isEmpty()) {
      return;
    }
    Layout results = experiment.tables().get(0);
    for (Row row : rows(results.name())) {
      String name = row.text("collection") + "/" + row.text("dataset");
      List<Long> then = held.stream().flatMap(one -> Stream.ofNullable(one.get(name))).toList();
      if (now.containsKey(name) && !then.isEmpty() && !then.contains(now.get(name))) {
        throw new InputException(
            "the files of %s have changed since its row in %s was written; delete the row to measure it again, or choose another --out"
                .formatted(name, path.resolve(results.fileName())));
      }
    }
  }

  RunFile runFile() {
    return runFile;
  }

  private boolean lists(String table) {
    return runFile.experiments().stream().anyMatch(name -> runFile.tables(name).containsKey(table));
  }

  List<Layout> layouts(String experiment) {
    List<Layout> layouts = new ArrayList<>();
    runFile
        .tables(experiment)
        .forEach(
            (table, key) -> {
              Path file = path.resolve(table + ".csv");
              List<String> header = Csv.read(file).requiring(key, file).header();
              if (!header.isEmpty()) {
                layouts.add(new Layout(table, header, key));
              }
            });
    return layouts;
  }
}
