package org.lvd.bench.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.lvd.bench.gate.probe.Probe;

/** The times of one JVM's tasks, turn by turn, and the ratios that the gate makes of them. */
final class Turns {
  private record Ratio(String name, String numerator, String denominator) {
    double of(ToDoubleFunction<String> time) {
      return time.applyAsDouble(numerator) / time.applyAsDouble(denominator);
    }
  }

  private final Map<String, List<Double>> seconds = new LinkedHashMap<>();

  void add(String task, double time) {
    seconds.computeIfAbsent(task, any -> new ArrayList<>()).add(time);
  }

  /** Gives each ratio its change from a JVM that took the same turns in between, if that did. */
  List<Sample> samplesBeside(Turns before) {
    return ratios().stream().map(ratio -> sample(ratio, before)).toList();
  }

  /** The work is the same in each turn, so all above a task's best time is disturbance. */
  private Sample sample(Ratio ratio, Turns before) {
    Sample alone = Sample.alone(ratio.name, ratio.of(task -> Collections.min(of(task))));
    return before.seconds.keySet().containsAll(List.of(ratio.numerator, ratio.denominator))
        ? alone.changedBy(ratio.of(task -> slowdown(task, before)), 0)
        : alone;
  }

  /** Both JVMs run one reference loop, so any difference in its time is noise, and is left out. */
  private double slowdown(String task, Turns before) {
    if (task.equals(Probe.REFERENCE)) {
      return 1;
    }
    double[] logs =
        IntStream.range(0, of(task).size())
            .mapToDouble(turn -> Math.log(of(task).get(turn) / before.of(task).get(turn)))
            .toArray();
    return Math.exp(new Median().evaluate(logs));
  }

  private List<Double> of(String task) {
    return Objects.requireNonNull(seconds.get(task), task);
  }

  private List<Ratio> ratios() {
    List<Ratio> ratios = new ArrayList<>();
    for (String task : seconds.keySet()) {
      if (task.endsWith("/lvd")) {
        ratios.add(new Ratio(task + "_over_pruning", task, task.replace("/lvd", "/pruning")));
      }
      if (!task.equals(Probe.REFERENCE)) {
        ratios.add(new Ratio(task + "_over_reference", task, Probe.REFERENCE));
      }
    }
    return ratios;
  }
}
