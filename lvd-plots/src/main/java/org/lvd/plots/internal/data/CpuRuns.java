package org.lvd.plots.internal.data;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The runs of one experiment that one processor timed. The experiment's <em>main processor</em> is
 * the one with the most. A run that machines.csv does not list belongs to none.
 */
public record CpuRuns<T>(String cpu, List<T> runs) {
  /** The sweep by processor, the main one first. */
  public static List<CpuRuns<SweepRun>> ofSweep(Results results) {
    return of(results.sweep(), SweepRun::id, TimedOn.arms(results.machines(), "sweep"));
  }

  /** The real pairs by processor, the main one first. */
  public static List<CpuRuns<EmpiricalRun>> ofEmpirical(Results results) {
    return of(results.empirical(), EmpiricalRun::id, TimedOn.arms(results.machines(), "empirical"));
  }

  /** The runs of every processor but the main one. */
  public static <T> Set<T> others(List<CpuRuns<T>> byCpu) {
    return byCpu.stream().skip(1).flatMap(other -> other.runs.stream()).collect(Collectors.toSet());
  }

  private static <T> List<CpuRuns<T>> of(
      List<T> runs, Function<T, RunId> id, List<TimedOn> machines) {
    Map<RunId, String> cpus =
        machines.stream()
            .collect(Collectors.toMap(TimedOn::id, TimedOn::cpu, (first, again) -> first));
    List<T> listed = Rows.where(runs, run -> cpus.containsKey(id.apply(run).withoutSeed()));
    Map<String, List<T>> byCpu =
        Rows.by(listed, run -> cpus.getOrDefault(id.apply(run).withoutSeed(), ""));
    return byCpu.entrySet().stream()
        .map(entry -> new CpuRuns<>(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingInt(timed -> -timed.runs.size()))
        .toList();
  }
}
