package org.lvd.bench.gate;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lvd.bench.gate.probe.Suite;

/**
 * Samples the time ratios in fresh JVMs until the rule has an answer. The JIT compiles the same
 * code differently from one JVM to the next, and no repetition inside one can show that noise.
 */
final class Trial {
  /** A quiet machine needs about two minutes. This leaves a noisy one room within a CI job. */
  static final Duration LAST_START = Duration.ofMinutes(4);

  private final Rule rule;
  private final Accepted accepted;
  private final Supplier<Duration> elapsed;
  private final PrintWriter err;
  private final Map<Suite, Map<String, List<Sample>>> samples = new EnumMap<>(Suite.class);

  /** Takes the time from a clock that was started before any build. */
  Trial(Rule rule, Accepted accepted, Supplier<Duration> elapsed, PrintWriter err) {
    this.rule = rule;
    this.accepted = accepted;
    this.elapsed = elapsed;
    this.err = err;
  }

  /**
   * Times the suites that have an undecided ratio, until none has, one is worse, or the time is up.
   */
  List<Finding> run(Function<Suite, List<Sample>> timer) {
    List<Suite> pending = List.of(Suite.values());
    for (int round = 1; !pending.isEmpty() && hasTimeFor(round); round++) {
      for (Suite suite : pending) {
        if (hasTimeFor(round)) {
          record(suite, timer.apply(suite));
          report(suite, round);
        }
      }
      if (count(findings(), Verdict.WORSE) > 0) {
        break;
      }
      pending =
          pending.stream().filter(suite -> count(findings(suite), Verdict.UNDECIDED) > 0).toList();
    }
    return findings();
  }

  private void report(Suite suite, int round) {
    List<Finding> found = findings(suite);
    if (!found.isEmpty()) {
      err.printf(
          "timing %s: sample %s done after %s s, with %s of %s ratios undecided%n",
          suite.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          round,
          elapsed.get().toSeconds(),
          count(found, Verdict.UNDECIDED),
          found.size());
      err.flush();
    }
  }

  /** However slow the build or the machine, the gate takes enough samples to be able to fail. */
  private boolean hasTimeFor(int round) {
    return round <= Rule.SAMPLES_TO_FAIL || elapsed.get().compareTo(LAST_START) < 0;
  }

  private void record(Suite suite, List<Sample> taken) {
    Map<String, List<Sample>> byName = samples.computeIfAbsent(suite, any -> new LinkedHashMap<>());
    taken.forEach(one -> byName.computeIfAbsent(one.name(), any -> new ArrayList<>()).add(one));
  }

  private static long count(List<Finding> findings, Verdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).count();
  }

  private List<Finding> findings() {
    return samples.keySet().stream().flatMap(suite -> findings(suite).stream()).toList();
  }

  private List<Finding> findings(Suite suite) {
    return samples.getOrDefault(suite, Map.of()).values().stream()
        .map(one -> judge(suite, one))
        .toList();
  }

  private Finding judge(Suite suite, List<Sample> series) {
    String name = series.get(0).name();
    Reading now = Reading.ratio(name, series.stream().map(Sample::value).toList());
    List<Double> changes = series.stream().flatMap(one -> one.change().stream().boxed()).toList();
    if (changes.isEmpty()) {
      return Finding.notHeld(now);
    }
    double noise = Math.max(suite.expectedNoise(), series.get(0).recordedNoise());
    Interval change = Interval.of(changes, noise);
    Verdict verdict = rule.judge(change, changes.size(), accepted.factor(name));
    return new Finding(now, change, verdict, accepted.note(name));
  }
}
