package org.lvd.bench.gate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lvd.InputException;

/** The regression gate: holds counts and time ratios of fixed cases to a baseline. */
public final class Gate {
  private static final int CHECK_FORKS = 3;

  /** Every later check rests on the baseline, so it is measured in more JVMs. */
  private static final int BASELINE_FORKS = 7;

  private final Platform platform;
  private final Supplier<List<Reading>> counts;
  private final IntFunction<List<Reading>> ratios;
  private final PrintWriter out;

  /** Makes the gate that measures this code on this machine. */
  public Gate(PrintWriter out, PrintWriter err) {
    this(Platform.current(), Case::allCounts, forks -> Forks.measure(forks, err), out);
  }

  /** Takes the ratios from a function of the number of JVMs to measure them in. */
  Gate(
      Platform platform,
      Supplier<List<Reading>> counts,
      IntFunction<List<Reading>> ratios,
      PrintWriter out) {
    this.platform = platform;
    this.counts = counts;
    this.ratios = ratios;
    this.out = out;
  }

  /** Measures, and rewrites the baseline. */
  public void update(Path file) {
    Baseline.checkReplaceable(file);
    List<Reading> readings = new ArrayList<>(ratios.apply(BASELINE_FORKS));
    readings.addAll(0, counts.get());
    new Baseline(platform, readings).write(file);
    out.println("Wrote " + readings.size() + " readings to " + file + " for " + platform + ".");
  }

  /** Measures, prints what regressed, and returns whether nothing did. */
  public boolean check(Path file, boolean verbose) {
    Baseline baseline = Baseline.read(file);
    // Timing comes first, while this JVM's compiler has nothing to do beside it.
    List<Finding> times = baseline.platform().equals(platform) ? time(baseline, file) : List.of();
    if (times.isEmpty()) {
      out.println("Checking counts only: time ratios do not carry over between platforms.");
      out.println("  baseline: " + baseline.platform());
      out.println("  here:     " + platform);
    }
    List<Finding> exact = pair(baseline, counts.get(), file);
    List<Finding> all = Stream.concat(exact.stream(), times.stream()).toList();
    if (verbose) {
      Finding.print(all, out);
    }
    List<Finding> regressions = all.stream().filter(Finding::regressed).toList();
    if (regressions.isEmpty()) {
      out.println(
          "Passed: %s counts and %s time ratios are no worse than in %s."
              .formatted(exact.size(), times.size(), file));
    } else {
      out.println(
          "FAILED: %s of %s measures are worse than in %s."
              .formatted(regressions.size(), all.size(), file));
      Finding.print(regressions, out);
    }
    return regressions.isEmpty();
  }

  /** A ratio regresses only if it does so in two measurements. */
  private List<Finding> time(Baseline baseline, Path file) {
    List<Finding> findings = new ArrayList<>(pair(baseline, ratios.apply(CHECK_FORKS), file));
    long suspects = findings.stream().filter(Finding::regressed).count();
    if (suspects > 0) {
      out.println(suspects + " time ratio(s) over the limit; measuring a second time.");
      out.flush();
      List<Finding> second = pair(baseline, ratios.apply(CHECK_FORKS), file);
      for (int at = 0; at < findings.size(); at++) {
        if (findings.get(at).regressed()) {
          findings.set(at, second.get(at));
        }
      }
    }
    return findings;
  }

  /** Pairs readings of one kind with the baseline's, and names those that it lacks. */
  private List<Finding> pair(Baseline baseline, List<Reading> readings, Path file) {
    List<Finding> findings = new ArrayList<>();
    List<String> unheld = new ArrayList<>();
    for (Reading now : readings) {
      baseline.readings().stream()
          .filter(held -> held.name().equals(now.name()) && held.kind() == now.kind())
          .findFirst()
          .ifPresentOrElse(
              held -> findings.add(new Finding(held, now)), () -> unheld.add(now.name()));
    }
    if (findings.isEmpty()) {
      throw new InputException(
          "%s lacks %s and every measure like it; rewrite it with --update"
              .formatted(file, unheld.get(0)));
    }
    if (!unheld.isEmpty()) {
      out.println("Not in the baseline, so not held: " + String.join(", ", unheld));
    }
    return findings;
  }
}
