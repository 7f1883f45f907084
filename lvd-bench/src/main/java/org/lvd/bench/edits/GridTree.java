package org.lvd.bench.edits;

import java.util.Map;
import java.util.SplittableRandom;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Simulated;
import org.lvd.sim.Shape;

/** One tree of the grid of {@code lvd edits}. */
record GridTree(Shape shape, int taxa, int replicate, long seed) {
  /** The seed depends on nothing else, and has few enough bits for R and pandas to hold exactly. */
  static GridTree of(Shape shape, int taxa, int replicate, long master) {
    int name = (shape.label() + " " + taxa + " " + replicate).hashCode();
    long seed =
        new SplittableRandom(new SplittableRandom(master).nextLong() + name).nextLong(1L << 48);
    return new GridTree(shape, taxa, replicate, seed);
  }

  Simulated simulate(EditsSettings settings) {
    return Simulated.of(shape, taxa, settings.sites(), settings.height(), Engine.DNA_MODEL, seed);
  }

  /** Returns the columns that say which data a row is of. */
  Map<String, Object> columns(EditsSettings settings) {
    return Map.of(
        "shape", shape.label(),
        "taxa", taxa,
        "sites", settings.sites(),
        "replicate", replicate,
        "seed", seed);
  }
}
