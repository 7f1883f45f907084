package org.lvd.bench.gate;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.gate.probe.Suite;

/**
 * Judges measurements against a baseline or a revision.
 *
 * @param timer takes one sample of each ratio of a suite
 * @param elapsed the time since the command started
 */
record Comparisons(
    Laboratory.Counts counts,
    Function<Suite, List<Sample>> timer,
    Supplier<Duration> elapsed,
    PrintWriter err) {
  /**
   * Holds the counts to a baseline, and the times too on the baseline's platform.
   *
   * @param alwaysTime whether to measure times that cannot be held
   */
  Outcome withBaseline(Baseline baseline, Path file, Platform here, boolean alwaysTime) {
    List<Finding> findings = new ArrayList<>();
    for (Reading now : counts.now()) {
      findings.add(judge(now, baseline.find(now.name(), now.kind()).map(Reading::value)));
    }
    if (holdsNothing(findings)) {
      throw new InputException(file + " has none of the gate's counts; rewrite it with --update");
    }
    List<String> remarks = new ArrayList<>();
    Trial trial = new Trial(Rule.BASELINE, Accepted.NONE, elapsed, err);
    if (baseline.platform().equals(here)) {
      findings.addAll(
          trial.run(
              suite -> timer.apply(suite).stream().map(one -> beside(baseline, one)).toList()));
    } else {
      remarks.add("A baseline's time ratios do not carry over to another platform.");
      remarks.add("  baseline: " + baseline.platform());
      remarks.add("  here:     " + here);
      findings.addAll(alwaysTime ? trial.run(timer) : List.of());
    }
    if (worse(findings).findAny().isPresent()) {
      remarks.add("To accept a loss that is meant, run 'lvd check --update' and commit the file.");
    }
    return new Outcome(file.toString(), findings, remarks);
  }

  private static Sample beside(Baseline baseline, Sample sample) {
    return baseline
        .find(sample.name(), Reading.Kind.RATIO)
        .map(held -> sample.changedBy(sample.value() / held.value(), held.noise()))
        .orElse(sample);
  }

  /** Holds counts and times to a revision. The baseline serves only to accept counts that grew. */
  Outcome withRevision(String commit, List<Reading> rewritten, Accepted accepted) {
    List<Finding> findings = new ArrayList<>();
    for (Reading now : counts.now()) {
      Optional<Double> before = Optional.ofNullable(counts.before().get(now.name()));
      double limit = before.orElse(0.0) * accepted.factor(now.name());
      Finding finding = judge(now, before).acceptedUpTo(limit, accepted.note(now.name()));
      for (Reading recorded : rewritten) {
        if (recorded.name().equals(now.name())) {
          finding = finding.acceptedUpTo(recorded.value(), "accepted by the baseline");
        }
      }
      findings.add(finding);
    }

    findings.addAll(new Trial(Rule.REVISION, accepted, elapsed, err).run(timer));
    return new Outcome(commit, findings, advice(findings, accepted));
  }

  /** Returns the readings of a baseline that were written since the revision's baseline. */
  static List<Reading> rewrittenSince(Revision revision, Baseline baseline) {
    List<Reading> readings = new ArrayList<>(baseline.readings());
    Path old = revision.folder().resolve(Gate.BASELINE);
    if (Files.exists(old)) {
      readings.removeAll(Baseline.read(old).readings());
    }
    return readings;
  }

  private static List<String> advice(List<Finding> findings, Accepted accepted) {
    List<String> advice = new ArrayList<>();
    String unknown =
        accepted.names().stream()
            .filter(name -> findings.stream().noneMatch(one -> one.now().name().equals(name)))
            .collect(Collectors.joining(", "));
    if (!unknown.isEmpty()) {
      advice.add(Accepted.FILE + " names what the gate does not measure: " + unknown + ".");
    }
    if (worse(findings).anyMatch(finding -> !finding.isTime())) {
      advice.add("To accept a larger count, run 'lvd check --update' and commit the baseline.");
    }
    if (worse(findings).anyMatch(Finding::isTime)) {
      advice.add(
          "To accept a longer time, add its name, factor and reason to " + Accepted.FILE + ".");
    }
    return advice;
  }

  private static Finding judge(Reading count, Optional<Double> before) {
    return before.map(value -> Finding.ofCount(count, value)).orElse(Finding.notHeld(count));
  }

  private static boolean holdsNothing(List<Finding> findings) {
    return findings.stream().allMatch(finding -> finding.verdict() == Verdict.NOT_HELD);
  }

  private static Stream<Finding> worse(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.verdict() == Verdict.WORSE);
  }
}
