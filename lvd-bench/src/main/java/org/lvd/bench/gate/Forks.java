package org.lvd.bench.gate;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.lvd.bench.micro.Fork;
import org.lvd.bench.progress.Progress;
import org.lvd.bench.results.Fields;

/**
 * Measures the time ratios in several fresh JVMs, one after another. The JIT compiles the same code
 * differently from one JVM to the next, and no repetition inside one can show that noise.
 */
final class Forks {
  /** Turns a median absolute deviation into the standard deviation of a normal distribution. */
  private static final double NORMAL_SCALE = 1.4826;

  private Forks() {}

  static List<Reading> measure(int forks, PrintWriter err) {
    List<String> lines = new ArrayList<>();
    try (Progress progress = Progress.of(err, "timing", forks)) {
      for (int fork = 0; fork < forks; fork++) {
        lines.addAll(runProbe());
        progress.step();
      }
    }
    return summarize(lines);
  }

  private static List<String> runProbe() {
    try {
      Process probe =
          new ProcessBuilder(Fork.command(Probe.class)).redirectErrorStream(true).start();
      try (BufferedReader output = probe.inputReader()) {
        List<String> lines = output.lines().toList();
        if (probe.onExit().join().exitValue() != 0) {
          throw new IllegalStateException("a timing JVM failed:\n" + String.join("\n", lines));
        }
        return lines;
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("a timing JVM did not start", failure);
    }
  }

  /** Gives each ratio its median and its spread, neither of which one odd JVM can move far. */
  static List<Reading> summarize(List<String> probeLines) {
    Map<String, List<Double>> samples = new LinkedHashMap<>();
    probeLines.stream()
        .filter(line -> line.startsWith(Probe.MARK))
        .map(line -> line.split(" ", -1))
        .forEach(
            words ->
                samples
                    .computeIfAbsent(words[1], name -> new ArrayList<>())
                    .add(Double.parseDouble(words[2])));
    return samples.entrySet().stream().map(one -> reading(one.getKey(), one.getValue())).toList();
  }

  private static Reading reading(String name, List<Double> ratios) {
    double[] logs = ratios.stream().mapToDouble(Math::log).toArray();
    double centre = new Median().evaluate(logs);
    double spread =
        new Median().evaluate(Arrays.stream(logs).map(v -> Math.abs(v - centre)).toArray());
    return new Reading(
        name,
        Reading.Kind.RATIO,
        Fields.measured(Math.exp(centre)),
        Fields.measured(NORMAL_SCALE * spread));
  }
}
