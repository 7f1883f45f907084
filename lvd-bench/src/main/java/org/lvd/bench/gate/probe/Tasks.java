package org.lvd.bench.gate.probe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.alignment.TaxonMatch;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Script;
import org.lvd.bench.workload.Simulated;
import org.lvd.bench.workload.Variant;
import org.lvd.bench.workload.Workloads;
import org.lvd.decomposition.Merger;
import org.lvd.extension.LikelihoodMethod;
import org.lvd.likelihood.Cost;

/** What the gate counts and times on the cases in a folder. */
final class Tasks {
  private static final int EDITS = 64;
  private static final int NNIS = 32;
  private static final int SPRS = 16;
  private static final int MERGER_CALLS = 32;
  private static final int TRAINING_CALLS = 2000;

  /** Where its arrays lie in memory changes a merger's speed, and several copies even that out. */
  private static final int COPIES = 8;

  private final Map<String, DoubleSupplier> tasks = new LinkedHashMap<>();

  private Tasks() {}

  /** Returns the measures that need no clock. */
  static Map<String, Double> counts(Path folder) {
    Map<String, Double> counts = new LinkedHashMap<>();
    for (Case one : Case.values()) {
      Simulated data = one.read(folder);
      for (Variant variant : Variant.values()) {
        String name = one.nameOf(variant.label());
        counts.put(name + "_height", (double) variant.decompose(data.tree()).height());
        counts.put(name + "_mergers", (double) data.updater(variant).mergerCount());
      }
      Cost cost = data.engine(Variant.LVD, new Script(List.of())).likelihood().cost();
      counts.put(one.nameOf("engine_height"), (double) cost.height());
      counts.put(one.nameOf("engine_sub_patterns"), (double) cost.subPatterns());
      counts.put(one.nameOf("engine_components_per_edit"), cost.componentsPerEdit());
      counts.put(one.nameOf("engine_work"), cost.work());
      counts.put(one.nameOf("engine_span"), cost.span());
    }
    return counts;
  }

  /** Prepares a suite's tasks, by name. Each does the same work at each run. */
  static Map<String, DoubleSupplier> of(Suite suite, Path folder) {
    Tasks all = new Tasks();
    if (suite == Suite.MERGERS) {
      all.mergers();
    }
    suite.cases().forEach(one -> all.add(suite, one, one.read(folder)));
    return all.tasks;
  }

  private void add(Suite suite, Case one, Simulated data) {
    switch (suite) {
      case MERGERS -> {}
      case UPDATING -> {
        tasks.put(one.nameOf("lvd"), Workloads.tour(data, Variant.LVD).action());
        tasks.put(one.nameOf("pruning"), Workloads.tour(data, Variant.PRUNING).action());
      }
      case ENGINE -> onOneEngine(one, data, Measure.FULL, Measure.EDIT);
      case SEARCH -> {
        onOneEngine(one, data, Measure.NNI, Measure.SPR);
        // Apart, or the next move would have to store what a full evaluation does not.
        onOneEngine(one, data, Measure.GRADIENT);
      }
      case FITS -> {
        onOneEngine(one, data, Measure.BRANCH_FITS);
        onOneEngine(one, data, Measure.REGRAFTS);
      }
      case METHODS, THREADED_METHODS ->
          ServiceLoader.load(LikelihoodMethod.class).forEach(method -> method(one, data, method));
    }
  }

  private void onOneEngine(Case one, Simulated data, Measure... measures) {
    Script script = Script.draw(data.tree(), EDITS, Case.SEED);
    Moves moves = new Moves(data.tree(), new Random(Case.SEED));
    Engine engine = data.engine(Variant.LVD, script);
    for (Measure measure : measures) {
      List<Script.Action> round =
          switch (measure) {
            case NNI -> moves.draw(measure, NNIS);
            case SPR -> moves.draw(measure, SPRS);
            default -> script.round(measure);
          };
      String name = "engine_" + measure.toString().replace('-', '_');
      tasks.put(one.nameOf(name), Workloads.engine(engine, round)::round);
    }
  }

  private void method(Case one, Simulated read, LikelihoodMethod method) {
    TaxonMatch match = TaxonMatch.of(read.tree().taxa(), read.alignment());
    Simulated data = new Simulated(read.tree(), match.alignment(), read.model());
    String name = one.nameOf(method.name());
    try {
      tasks.put(name, Workloads.method(method, data, false)::round);
      tasks.put(name + "_setup", Workloads.method(method, data, true)::round);
    } catch (InputException declined) {
      Probe.say(Probe.NOTE, name + " is declined: " + declined.getMessage());
    }
  }

  /** Each type alone. In a tour, a loss in one type hides among the other work. */
  private void mergers() {
    List<DoubleSupplier> oneOfEach = new ArrayList<>();
    for (Merger type : Merger.values()) {
      List<DoubleSupplier> copies =
          Stream.generate(() -> Workloads.mergers(type).action()).limit(COPIES).toList();
      tasks.put("merger/" + type, () -> inTurn(copies, MERGER_CALLS));
      oneOfEach.add(copies.get(0));
    }
    inTurn(oneOfEach, TRAINING_CALLS);
  }

  private static double inTurn(List<DoubleSupplier> calls, int rounds) {
    double sum = 0;
    for (int round = 0; round < rounds; round++) {
      for (DoubleSupplier call : calls) {
        sum += call.getAsDouble();
      }
    }
    return sum;
  }
}
