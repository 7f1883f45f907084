package org.lvd.plots.internal.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Everything in a result folder. A table that is absent has no rows. */
public record Results(
    List<HeightRun> heights,
    List<UpdateRun> updates,
    List<SweepRun> sweep,
    List<EmpiricalRun> empirical,
    List<SkippedPair> skipped,
    List<MicroTime> micro,
    List<EditRun> edits,
    List<PeerRun> peers,
    RunFile run,
    List<String> warnings) {

  private static final List<String> TABLES =
      List.of(
          "heights.csv",
          "updates.csv",
          "sweep.csv",
          "empirical.csv",
          "micro.csv",
          "edits.csv",
          "peers.csv");

  /** Reads and checks every table, so that nothing is drawn from a folder with a bad one. */
  public static Results read(Path folder) {
    if (!Files.isDirectory(folder)) {
      String problem = Files.exists(folder) ? ": not a folder." : ": no such folder.";
      throw new BadResultsException(
          folder + problem + " Give the folder that an experiment wrote with --out.");
    }
    if (TABLES.stream().noneMatch(name -> Files.exists(folder.resolve(name)))) {
      throw new BadResultsException(
          folder
              + ": nothing to draw, as it holds none of "
              + String.join(", ", TABLES)
              + ". Give the folder that an experiment wrote with --out.");
    }
    RunFile run = RunFile.read(folder.resolve("run.json"));
    Tables tables = new Tables(folder);
    return new Results(
        tables.read("heights.csv", HeightRun::of),
        tables.read("updates.csv", UpdateRun::of),
        tables.read("sweep.csv", SweepRun::of),
        tables.read("empirical.csv", EmpiricalRun::of),
        tables.read("skipped.csv", SkippedPair::of),
        tables.read("micro.csv", MicroTime::of).stream().flatMap(Optional::stream).toList(),
        tables.read("edits.csv", EditRun::of),
        tables.read("peers.csv", PeerRun::of),
        run,
        tables.warnings());
  }
}
