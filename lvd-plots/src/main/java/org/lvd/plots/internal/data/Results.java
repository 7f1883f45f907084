package org.lvd.plots.internal.data;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lvd.plots.internal.tables.BadResultsException;
import org.lvd.plots.internal.tables.Csv;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.RunJson;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.plots.internal.text.Words;

/**
 * Everything in a result folder. A table that is absent has no rows.
 *
 * @param hasExperiments false if it holds only a comparison or a history, which test no claim
 */
public record Results(
    List<HeightRun> heights,
    List<UpdateRun> updates,
    List<Run> sweep,
    List<Run> empirical,
    List<Row> skipped,
    List<StatesRun> states,
    List<MethodRun> methods,
    List<Row> machines,
    List<MicroTime> micro,
    List<EditRun> edits,
    List<PeerRun> peers,
    List<FitRun> fits,
    List<Row> failedFits,
    List<SearchRun> searches,
    List<Row> failedSearches,
    List<StageTree> balance,
    List<StageTree> chains,
    List<Comparison> comparisons,
    List<GateMeasure> history,
    boolean hasExperiments,
    JsonObject run,
    List<String> warnings) {
  private static final List<Layout> EXPERIMENTS =
      List.of(
          Schema.HEIGHTS,
          Schema.UPDATES,
          Schema.SWEEP,
          Schema.EMPIRICAL,
          Schema.STATES,
          Schema.METHODS,
          Schema.MICRO,
          Schema.EDITS,
          Schema.PEERS,
          Schema.FITS,
          Schema.SEARCHES,
          Schema.BALANCE,
          Schema.CHAINS);
  private static final List<Layout> DRAWN =
      Stream.concat(EXPERIMENTS.stream(), Stream.of(Schema.COMPARE, Schema.HISTORY)).toList();

  /** The files that {@link #read} looks for. */
  public static List<Path> files(Path folder) {
    Stream<Layout> tables =
        Stream.concat(
            DRAWN.stream(),
            Stream.of(
                Schema.SKIPPED, Schema.SKIPPED_FITS, Schema.SKIPPED_SEARCHES, Schema.MACHINES));
    return Stream.concat(tables.map(Layout::fileName), Stream.of(RunJson.NAME))
        .map(folder::resolve)
        .toList();
  }

  /** Reads and checks every table, so that nothing is drawn from a folder with a bad one. */
  public static Results read(Path folder) {
    Predicate<Layout> isPresent = table -> Files.exists(folder.resolve(table.fileName()));
    if (DRAWN.stream().noneMatch(isPresent)) {
      String cause =
          Files.isDirectory(folder)
              ? "nothing to draw, as it holds none of "
                  + Words.list(DRAWN.stream().map(Layout::fileName).toList())
              : "no such folder or file";
      throw new BadResultsException(
          "%s: %s; give the folder that an experiment wrote with --out".formatted(folder, cause));
    }
    JsonObject run = RunJson.read(folder);
    List<String> warnings = new ArrayList<>();
    Function<Layout, Stream<Row>> rows =
        table -> runs(folder.resolve(table.fileName()), table, warnings::add).stream();
    List<Run> sweep = rows.apply(Schema.SWEEP).map(Run::of).toList();
    List<Run> empirical = rows.apply(Schema.EMPIRICAL).map(Run::of).toList();
    return new Results(
        rows.apply(Schema.HEIGHTS).map(HeightRun::of).toList(),
        rows.apply(Schema.UPDATES).map(UpdateRun::of).toList(),
        sweep,
        empirical,
        rows.apply(Schema.SKIPPED).toList(),
        rows.apply(Schema.STATES).map(StatesRun::of).toList(),
        methods(
            rows.apply(Schema.METHODS).toList(),
            Stream.concat(sweep.stream(), empirical.stream()),
            warnings::add),
        rows.apply(Schema.MACHINES).toList(),
        rows.apply(Schema.MICRO).map(MicroTime::of).flatMap(Optional::stream).toList(),
        rows.apply(Schema.EDITS).map(EditRun::of).toList(),
        rows.apply(Schema.PEERS).map(PeerRun::of).toList(),
        rows.apply(Schema.FITS).map(FitRun::of).toList(),
        rows.apply(Schema.SKIPPED_FITS).toList(),
        rows.apply(Schema.SEARCHES).map(SearchRun::of).toList(),
        rows.apply(Schema.SKIPPED_SEARCHES).toList(),
        rows.apply(Schema.BALANCE).map(StageTree::of).toList(),
        rows.apply(Schema.CHAINS).map(StageTree::of).toList(),
        rows.apply(Schema.COMPARE).map(Comparison::of).toList(),
        history(folder.resolve(Schema.HISTORY.fileName()), warnings::add),
        EXPERIMENTS.stream().anyMatch(isPresent),
        run,
        warnings);
  }

  /** Reads the gate's history from a file of any name. Two checks may share a second and a name. */
  public static List<GateMeasure> history(Path file, Consumer<String> warnings) {
    Csv table = read(file, warnings);
    if (!table.header().isEmpty() && !table.header().containsAll(Schema.HISTORY.key())) {
      throw new BadResultsException(
          file
              + ": not a history of the gate; give the folder that an experiment wrote with --out, or a file that check wrote with --history");
    }
    return table.rows().stream().map(GateMeasure::of).distinct().toList();
  }

  /** The timed runs by shape, and then by collection. */
  public Map<String, List<Run>> groups() {
    Map<String, List<Run>> groups = Run.groups(sweep);
    Run.groups(empirical)
        .forEach(
            (name, pairs) -> groups.put(groups.containsKey(name) ? name + " (real)" : name, pairs));
    return groups;
  }

  private static List<MethodRun> methods(
      List<Row> rows, Stream<Run> runs, Consumer<String> warnings) {
    Map<List<String>, Run> byId =
        runs.collect(Collectors.toMap(run -> Run.id(run.row()), run -> run));
    List<MethodRun> joined =
        rows.stream()
            .flatMap(
                row -> Stream.ofNullable(byId.get(Run.id(row))).map(run -> MethodRun.of(row, run)))
            .toList();
    if (joined.size() < rows.size()) {
      warnings.accept(
          "methods.csv: left out %s of runs that sweep.csv and empirical.csv lack."
              .formatted(Words.count(rows.size() - joined.size(), "row")));
    }
    return joined;
  }

  private static List<Row> runs(Path file, Layout table, Consumer<String> warnings) {
    List<Row> rows = read(file, warnings).requiring(table.key(), file).rows();
    Set<List<String>> keys = new HashSet<>();
    for (Row row : rows) {
      if (!keys.add(row.texts(table.key()))) {
        throw row.refusal(
            "an earlier line has the same run; delete one of them, and join folders with lvd merge");
      }
    }
    return rows;
  }

  private static Csv read(Path file, Consumer<String> warnings) {
    Csv table = Csv.read(file);
    if (table.isTorn()) {
      warnings.accept(file.getFileName() + ": the last line is unfinished and was left out.");
    }
    return table;
  }
}
