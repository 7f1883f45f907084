package org.lvd.bench.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.lvd.InputException;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Measures;
import org.lvd.sim.Shape;

/**
 * The grid of {@code lvd edits}.
 *
 * @param seconds the time for the laps on one tree, both decompositions together
 */
public record EditsSettings(
    List<Shape> shapes,
    List<Integer> taxa,
    int sites,
    double height,
    int replicates,
    Measures measures,
    double seconds,
    long seed) {

  /** Refuses values that no run can use. */
  public EditsSettings {
    require(!shapes.isEmpty(), "--shapes needs a shape");
    require(!taxa.isEmpty() && Collections.min(taxa) >= 2, "--taxa must be 2 or more");
    require(sites >= 1, "--sites must be 1 or more");
    require(height > 0 && Double.isFinite(height), "--height must be a number above 0");
    require(replicates >= 1 && replicates <= 10_000, "--replicates must be from 1 to 10000");
    require(seconds > 0 && Double.isFinite(seconds), "--seconds must be a time above 0");
    shapes = shapes.stream().distinct().toList();
    taxa = taxa.stream().distinct().toList();
  }

  private static void require(boolean met, String rule) {
    if (!met) {
      throw new InputException(rule + "; see 'lvd edits --help'");
    }
  }

  /** Returns the grid of a full or a brief run. */
  public static EditsSettings defaults(boolean brief, long seed) {
    List<Integer> taxa =
        brief ? List.of(100, 300, 1000, 3000) : List.of(100, 300, 1000, 3000, 10_000);
    return new EditsSettings(
        List.of(Shape.values()),
        taxa,
        500,
        0.01,
        brief ? 1 : 3,
        Measures.OF_EDITS,
        brief ? 0.15 : 0.3,
        seed);
  }

  /** Lists the trees replicate by replicate. */
  List<GridTree> trees() {
    List<GridTree> trees = new ArrayList<>();
    for (int replicate = 1; replicate <= replicates; replicate++) {
      for (Shape shape : shapes) {
        for (int size : taxa) {
          trees.add(GridTree.of(shape, size, replicate, seed));
        }
      }
    }
    return trees;
  }

  Map<String, ?> describe() {
    return measures.addTo(
        Map.of(
            "shapes", shapes.stream().map(Shape::label).toList(),
            "taxa", taxa,
            "sites", sites,
            "height", height,
            "replicates", replicates,
            "seconds", seconds,
            "model", Engine.DNA_MODEL,
            "seed", seed),
        Measures.OF_EDITS);
  }
}
