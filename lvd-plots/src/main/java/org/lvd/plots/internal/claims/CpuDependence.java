package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lvd.plots.internal.data.CpuRuns;
import org.lvd.plots.internal.data.EmpiricalRun;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.SweepRun;

/**
 * What the verdicts owe to runs that were not timed on their experiment's main processor.
 *
 * @param otherRuns how many such runs and pairs there are
 * @param numbers those of the paper that they count towards
 */
public record CpuDependence(int otherRuns, List<Rejudged> numbers) {
  /** One number, judged with those runs and without them. */
  public record Rejudged(Claim claim, Check with, Check without) {
    /** Whether the two verdicts differ. */
    public boolean changes() {
      return with.verdict() != without.verdict();
    }
  }

  /** Judges the speed-ups both ways. */
  public static CpuDependence of(Results results) {
    Set<SweepRun> runs = CpuRuns.others(CpuRuns.ofSweep(results));
    Set<EmpiricalRun> pairs = CpuRuns.others(CpuRuns.ofEmpirical(results));
    List<Claim> with = Claims.ofSpeedups(results, Set.of(), Set.of());
    List<Claim> without = Claims.ofSpeedups(results, runs, pairs);
    List<Rejudged> numbers = new ArrayList<>();
    for (int i = 0; i < with.size(); i++) {
      Claim claim = with.get(i);
      for (int j = 0; j < claim.checks().size(); j++) {
        numbers.add(new Rejudged(claim, claim.checks().get(j), without.get(i).checks().get(j)));
      }
    }
    return new CpuDependence(
        runs.size() + pairs.size(),
        Rows.where(numbers, one -> one.with.evidence().count() != one.without.evidence().count()));
  }
}
