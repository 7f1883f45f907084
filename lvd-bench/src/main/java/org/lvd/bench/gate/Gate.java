package org.lvd.bench.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lvd.InputException;
import org.lvd.bench.gate.probe.Suite;
import org.lvd.bench.jvm.Scratch;
import org.lvd.bench.progress.Progress;
import org.lvd.bench.results.Build;

/** The regression gate: holds counts and time ratios of fixed cases to a revision or a baseline. */
public final class Gate {
  /** How a check ended. It is incomplete if nothing is worse, but not all was shown to hold. */
  public enum Result {
    PASSED,
    FAILED,
    INCOMPLETE
  }

  /** Where the project keeps its baseline. */
  public static final String BASELINE = "results/baseline.csv";

  /** Every later check rests on the baseline, so it is measured in many JVMs. */
  private static final int BASELINE_SAMPLES = 7;

  private final long start = System.nanoTime();
  private final Platform platform = Platform.current();
  private final Path baseline;
  private final PrintWriter out;
  private final PrintWriter err;

  /** Makes the gate that measures this code on this machine. */
  public Gate(Path baseline, PrintWriter out, PrintWriter err) {
    this.baseline = baseline;
    this.out = out;
    this.err = err;
  }

  /**
   * Refuses a working folder in another git repository, whose owner would take the verdict on LvD
   * for one on their own code.
   */
  public static void checkStartedInLvd(Path home, Path working) throws IOException {
    Path lvd = home.toAbsolutePath().toRealPath();
    for (Path folder = working.toAbsolutePath().toRealPath();
        folder != null && !folder.equals(lvd);
        folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        throw new InputException(
            "without --extension, check measures only the LvD that runs it, in %s, and not this repository, %s; run it in that folder, or name your own method with --extension FILE --against REV"
                .formatted(lvd, folder));
      }
    }
  }

  /** Measures, and rewrites the baseline. */
  public void update() throws IOException {
    Baseline.checkReplaceable(baseline);
    List<Reading> readings = new ArrayList<>();
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    try (Laboratory laboratory = new Laboratory(Side.lvd(), Side.NONE);
        Progress progress = Progress.of(err, "timing", BASELINE_SAMPLES)) {
      readings.addAll(laboratory.count().now());
      for (int round = 0; round < BASELINE_SAMPLES; round++) {
        for (Suite suite : Suite.OF_LVD) {
          for (Sample sample : laboratory.time(suite)) {
            ratios.computeIfAbsent(sample.name(), any -> new ArrayList<>()).add(sample.value());
          }
        }
        progress.step();
      }
    }
    ratios.forEach((name, values) -> readings.add(Reading.ratio(name, values)));
    new Baseline(platform, readings).write(baseline);
    out.println("Wrote " + readings.size() + " readings to " + baseline + " for " + platform + ".");
  }

  /** Compares with the baseline, and reports. */
  public Result check(Reports reports) throws IOException {
    Baseline held = Baseline.read(baseline);
    reports.checkWritable(baseline);
    try (Laboratory laboratory = new Laboratory(Side.lvd(), Side.NONE)) {
      boolean alwaysTime = reports.history() != null;
      Outcome outcome =
          compare(laboratory.count(), laboratory)
              .withBaseline(held, baseline, platform, alwaysTime);
      return report(outcome, Build.current().commit(), reports);
    }
  }

  /** Does the same with a git revision of the project in a folder. */
  public Result checkAgainst(String name, Path home, Reports reports) throws IOException {
    Baseline held = Baseline.read(baseline);
    reports.checkWritable(baseline, home.resolve(Accepted.FILE));
    Revision revision = Revision.of(name, home.toAbsolutePath(), Revision.MAVEN, err);
    List<Reading> rewritten = Comparisons.rewrittenSince(revision, held);
    Accepted accepted =
        Accepted.since(revision.folder().resolve(Accepted.FILE), home.resolve(Accepted.FILE));
    try (Laboratory laboratory = new Laboratory(Side.lvd(), revision.side())) {
      Outcome outcome =
          compare(laboratory.count(), laboratory)
              .withRevision(revision.shortCommit(), rewritten, accepted);
      return report(laboratory.complete(outcome, List.of()), Build.current().commit(), reports);
    }
  }

  /** Holds the speed of a user's methods to a revision of the repository around a folder. */
  public Result checkExtension(List<Path> files, String name, Path working, Reports reports)
      throws IOException {
    reports.checkWritable(files.toArray(Path[]::new));
    try (Scratch scratch = Scratch.create("lvd-check-")) {
      ExtensionVersions versions =
          ExtensionVersions.of(files, name, working, scratch.folder(), err);
      String commit = versions.before().name();
      err.printf(
          "timing the files as they are now (%s) against %s, in fresh JVMs%n",
          versions.state(), commit);
      try (Laboratory laboratory = new Laboratory(versions.now(), versions.before())) {
        Outcome outcome =
            compare(new Laboratory.Counts(List.of(), Map.of()), laboratory)
                .withRevision(commit, List.of(), versions.accepted());
        return report(laboratory.complete(outcome, versions.remarks()), versions.state(), reports);
      }
    } catch (WrongValue wrong) {
      out.println("FAILED: " + wrong.getMessage() + "; they must agree within 1e-9 relative.");
      return Result.FAILED;
    }
  }

  private Comparisons compare(Laboratory.Counts counts, Laboratory laboratory) {
    return new Comparisons(
        counts, laboratory::time, () -> Duration.ofNanos(System.nanoTime() - start), err);
  }

  private Result report(Outcome outcome, String commit, Reports reports) throws IOException {
    outcome.print(out, reports.verbose());
    reports.write(outcome, commit, platform);
    return outcome.result();
  }
}
