package org.lvd.bench.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lvd.bench.edits.Engine;
import org.lvd.bench.edits.Script;
import org.lvd.bench.edits.Simulated;
import org.lvd.bench.edits.Variant;
import org.lvd.decomposition.Decomposition;
import org.lvd.likelihood.Cost;
import org.lvd.likelihood.internal.updating.Updating;
import org.lvd.sim.Shape;

/**
 * The gate's fixed data. They cover the four shapes and the kernels for one rate, four rates and
 * twenty states. Each is small enough to be timed between two interruptions of a shared core.
 */
enum Case {
  YULE(Shape.YULE, 500, 300, 0.1, "JC"),
  CATERPILLAR(Shape.CATERPILLAR, 500, 600, 0.001, Engine.DNA_MODEL),
  UNIFORM(Shape.UNIFORM, 500, 300, 0.05, Engine.DNA_MODEL),
  PROTEIN(Shape.BETA_CRITICAL, 60, 60, 0.1, Engine.PROTEIN_MODEL);

  private static final long SEED = 1;
  private static final int EDITS = 64;

  private final Shape shape;
  private final int taxa;
  private final int sites;
  private final double height;
  private final String model;

  Case(Shape shape, int taxa, int sites, double height, String model) {
    this.shape = shape;
    this.taxa = taxa;
    this.sites = sites;
    this.height = height;
    this.model = model;
  }

  Simulated data() {
    return Simulated.of(shape, taxa, sites, height, model, SEED);
  }

  static Script script(Simulated data) {
    return Script.draw(data.tree(), EDITS, SEED);
  }

  /** Returns the name of one of this case's readings. */
  String nameOf(String measure) {
    return name().toLowerCase(Locale.ROOT) + "/" + measure;
  }

  static List<Reading> allCounts() {
    return Stream.of(values()).flatMap(one -> one.counts().stream()).toList();
  }

  private List<Reading> counts() {
    Simulated data = data();
    Updating updating = Updating.prepare(data.alignment(), data.model());
    List<Reading> counts = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      Decomposition decomposition = variant.decompose(data.tree());
      counts.add(count(variant.label() + "_height", decomposition.height()));
      counts.add(
          count(variant.label() + "_mergers", (double) updating.on(decomposition).mergerCount()));
    }
    Cost cost = data.engine(Variant.LVD, script(data)).likelihood().cost();
    counts.add(count("engine_height", cost.height()));
    counts.add(count("engine_sub_patterns", (double) cost.subPatterns()));
    counts.add(count("engine_components_per_edit", cost.componentsPerEdit()));
    counts.add(count("engine_work", cost.work()));
    counts.add(count("engine_span", cost.span()));
    return counts;
  }

  private Reading count(String measure, double value) {
    return Reading.count(nameOf(measure), value);
  }
}
