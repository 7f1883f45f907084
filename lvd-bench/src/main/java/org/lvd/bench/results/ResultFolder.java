package org.lvd.bench.results;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.output.LockedFile;
import org.lvd.bench.output.Outputs;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Row;

/**
 * A folder of CSV files and their {@code run.json}, locked for one writer. It holds at most one
 * experiment of each name, and never loses a row.
 *
 * <pre>{@code
 * Layout layout = Layout.of("edits", "shape,taxa,seconds", "shape,taxa");
 * try (ResultFolder folder = ResultFolder.open(path, command)) {
 *   Table table = folder.table(layout, Map.of("seed", seed, "taxa", sizes));
 *   if (!table.has("yule", 100)) {
 *     table.add("yule", 100, measure());
 *   }
 * }
 * }</pre>
 */
public final class ResultFolder implements AutoCloseable {
  private final Path path;
  private final String command;
  private final LockedFile lock;
  private final RunFile runFile;
  private final Map<String, Table> tables = new HashMap<>();

  private ResultFolder(Path path, String command, LockedFile lock, RunFile runFile) {
    this.path = path;
    this.command = command;
    this.lock = lock;
    this.runFile = runFile;
  }

  /**
   * Opens a folder for writing, and creates it if need be.
   *
   * @param command the command line, for {@code run.json}
   * @throws InputException if another process is writing the folder, or its format is unknown
   */
  public static ResultFolder open(Path path, String command) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path + " is a file; --out needs a folder");
    }
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      LockedFile lock = LockedFile.acquire(path.resolve(".lock"), path);
      try {
        return new ResultFolder(path, command, lock, RunFile.read(path));
      } catch (RuntimeException failure) {
        lock.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw cannotWrite(path, failure);
    }
  }

  /**
   * Opens a folder for what is made from others. Tables grow in place, so none of its files may be
   * one of theirs, by any path or link.
   */
  public static ResultFolder open(Path path, String command, List<SavedFolder> sources) {
    if (Files.isDirectory(path)) {
      List<Path> read = sources.stream().flatMap(source -> source.files().stream()).toList();
      try (Stream<Path> files = Files.list(path)) {
        for (SavedFolder source : sources) {
          if (Files.isSameFile(path, source.path())) {
            throw new InputException(
                "--out %s is the input %s, and no input is written over; choose another --out, or to add to this folder with merge, name it as --out alone"
                    .formatted(path, source.path()));
          }
        }
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          try (Outputs trial = new Outputs(true, read)) {
            trial.file(file);
          }
        }
      } catch (IOException failure) {
        throw cannotWrite(path, failure);
      }
    }
    return open(path, command);
  }

  /** Returns where the folder is. */
  public Path path() {
    return path;
  }

  /**
   * Starts or resumes the experiment that has the layout's name.
   *
   * @param settings all that decides the data, as numbers, strings, booleans and lists of them; the
   *     master seed is called {@code seed}
   * @throws InputException if the folder holds that experiment with other data, or a file of that
   *     name which {@code run.json} does not list
   */
  public Table table(Layout layout, Map<String, ?> settings) {
    return tables(new Description(layout.name(), List.of(layout), Settings.of(settings))).get(0);
  }

  /** Does the same for an experiment with any name and number of tables. */
  public List<Table> tables(Description experiment) {
    return tables(experiment, List.of(command), List.of(RunFile.describe(Machine.current())));
  }

  /** Takes in an experiment that was run elsewhere, with its command and machines but no rows. */
  public List<Table> adopt(Description experiment, SavedFolder source) {
    RunFile origin = source.runFile();
    List<String> commands =
        origin.requests(experiment.name()).stream().map(RunFile.Request::command).toList();
    return tables(experiment, commands, origin.machines(experiment.name()));
  }

  /**
   * Writes a table that is derived from others, in place of an earlier one, and returns its file.
   *
   * @throws InputException if a file of that name has other columns
   */
  public Path replace(Layout layout, List<List<Object>> rows) {
    Table table = tableOf(layout);
    table.replace(rows.stream().map(row -> Row.of(table.layout(), row)).toList());
    return table.file();
  }

  /** Returns those tables of a recorded experiment that have a file. */
  public List<Table> tablesOf(String experiment) {
    return saved().layouts(experiment).stream().map(this::tableOf).toList();
  }

  private List<Table> tables(
      Description experiment, List<String> madeBy, List<JsonElement> machines) {
    checkFits(experiment);
    // Listed first: a table that run.json did not list would be taken for somebody else's.
    runFile.record(experiment, madeBy, machines);
    runFile.save();
    return experiment.tables().stream().map(this::tableOf).toList();
  }

  private Table tableOf(Layout layout) {
    return tables.computeIfAbsent(layout.name(), name -> openTable(layout));
  }

  /** Returns the preset that the folder is a run of, if any. */
  public Optional<String> preset() {
    return runFile.preset();
  }

  /** Marks the folder as a run of a preset, from its next table on. */
  public void claimFor(String preset) {
    runFile.recordPreset(preset, command);
  }

  /** Returns the folder as a reader would find it now. */
  public SavedFolder saved() {
    return new SavedFolder(path, runFile);
  }

  /** Refuses what {@link #tables} would refuse, and writes nothing. */
  public void checkFits(Description experiment) {
    saved().checkFits(experiment);
  }

  private Table openTable(Layout layout) {
    Path file = path.resolve(layout.fileName());
    try {
      return Table.open(file, layout);
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  static UncheckedIOException cannotWrite(Path file, IOException failure) {
    return new UncheckedIOException(
        "cannot write %s: %s; finished rows are kept, so mend this and run the same command again"
            .formatted(file, FileFailures.cause(failure)),
        failure);
  }

  /** Closes the tables and lets other processes in. */
  @Override
  public void close() {
    try (lock) {
      for (Table table : tables.values()) {
        table.close();
      }
    } catch (IOException failure) {
      throw cannotWrite(path, failure);
    }
  }
}
