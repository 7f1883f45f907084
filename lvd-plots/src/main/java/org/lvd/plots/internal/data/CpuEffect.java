package org.lvd.plots.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Interval;

/**
 * The speed-ups of one shape on one processor, over those on the main processor.
 *
 * <p>The two timed different replicates. Each speed-up is therefore divided by its run's ratio of
 * merger counts, which takes out most of what the data do to it.
 *
 * @param cells how many cells of the grid both timed; only those count
 */
public record CpuEffect(String shape, String cpu, String baseline, int cells, Interval ratio) {
  /** One for each shape and further processor that have a cell in common with the baseline. */
  public static List<CpuEffect> of(Results results) {
    List<CpuRuns<SweepRun>> ranked = CpuRuns.ofSweep(results);
    List<CpuEffect> effects = new ArrayList<>();
    for (CpuRuns<SweepRun> other : ranked.stream().skip(1).toList()) {
      for (List<SweepRun> runs : Rows.byShape(other.runs(), SweepRun::shape).values()) {
        between(new CpuRuns<>(other.cpu(), runs), ranked.get(0)).ifPresent(effects::add);
      }
    }
    return effects;
  }

  private static Optional<CpuEffect> between(
      CpuRuns<SweepRun> ofShape, CpuRuns<SweepRun> baseline) {
    List<SweepRun> shared = inCellsOf(ofShape.runs(), baseline.runs());
    Optional<Interval> above = perMerger(shared);
    Optional<Interval> below = perMerger(inCellsOf(baseline.runs(), shared));
    if (above.isEmpty() || below.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new CpuEffect(
            shared.get(0).shape(),
            ofShape.cpu(),
            baseline.cpu(),
            SweepRun.cells(shared).size(),
            Confidence.ratio(above.get(), below.get())));
  }

  private static List<SweepRun> inCellsOf(List<SweepRun> runs, List<SweepRun> others) {
    var cells = others.stream().map(run -> run.id().cell()).collect(Collectors.toSet());
    return Rows.where(runs, run -> cells.contains(run.id().cell()));
  }

  private static Optional<Interval> perMerger(List<SweepRun> runs) {
    return PairedRatio.of(
            SweepRun.cells(runs), run -> run.gain().speedup() / run.gain().mergerRatio())
        .map(PairedRatio::interval);
  }
}
