package org.lvd.plots.internal.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything in a result folder. A table that is absent has no rows.
 *
 * @param hasExperiments false if it holds only a comparison or a history, which test no claim
 */
public record Results(
    List<HeightRun> heights,
    List<UpdateRun> updates,
    List<SweepRun> sweep,
    List<EmpiricalRun> empirical,
    List<SkippedPair> skipped,
    List<MethodRun> methods,
    List<TimedOn> machines,
    List<MicroTime> micro,
    List<EditRun> edits,
    List<PeerRun> peers,
    List<Comparison> comparisons,
    List<GateMeasure> history,
    boolean hasExperiments,
    RunFile run,
    List<String> warnings) {

  /** The files that {@link #read} looks for. */
  public static List<Path> files(Path folder) {
    return Stream.concat(Stream.of(Table.values()).map(Table::fileName), Stream.of("run.json"))
        .map(folder::resolve)
        .toList();
  }

  /** Reads and checks every table, so that nothing is drawn from a folder with a bad one. */
  public static Results read(Path folder) {
    String remedy = " Give the folder that an experiment wrote with --out.";
    if (!Files.isDirectory(folder)) {
      throw new BadResultsException(folder + ": no such folder or file." + remedy);
    }
    List<Table> drawn =
        List.copyOf(EnumSet.complementOf(EnumSet.of(Table.SKIPPED, Table.MACHINES)));
    List<Table> present =
        Rows.where(drawn, table -> Files.exists(folder.resolve(table.fileName())));
    if (present.isEmpty()) {
      throw new BadResultsException(
          folder
              + ": nothing to draw, as it holds none of "
              + String.join(", ", drawn.stream().map(Table::fileName).toList())
              + "."
              + remedy);
    }
    RunFile run = RunFile.read(folder.resolve("run.json"));
    Tables tables = new Tables();
    return new Results(
        tables.in(folder, Table.HEIGHTS, HeightRun::of),
        tables.in(folder, Table.UPDATES, UpdateRun::of),
        tables.in(folder, Table.SWEEP, SweepRun::of),
        tables.in(folder, Table.EMPIRICAL, EmpiricalRun::of),
        tables.in(folder, Table.SKIPPED, SkippedPair::of),
        tables.in(folder, Table.METHODS, MethodRun::of),
        tables.in(folder, Table.MACHINES, TimedOn::of),
        tables.in(folder, Table.MICRO, MicroTime::of).stream().flatMap(Optional::stream).toList(),
        tables.in(folder, Table.EDITS, EditRun::of),
        tables.in(folder, Table.PEERS, PeerRun::of),
        tables.in(folder, Table.COMPARE, Comparison::of),
        tables.in(folder, Table.HISTORY, GateMeasure::of),
        !EnumSet.of(Table.COMPARE, Table.HISTORY).containsAll(present),
        run,
        tables.warnings());
  }
}
