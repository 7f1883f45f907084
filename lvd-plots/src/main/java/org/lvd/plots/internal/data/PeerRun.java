package org.lvd.plots.internal.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.text.Words;

/**
 * A row of peers.csv: one engine on one data set.
 *
 * @param size taxa times patterns, or NaN
 */
public record PeerRun(
    String dataset, String engine, int threads, Map<Operation, Double> times, double size) {
  /** The engines that the harness can time. */
  public static final List<String> ENGINES =
      List.of("lvd", "libpll2", "libpll", "beagle", "iqtree");

  /** Whether an engine could have had a row: whether it has any of the timed operations. */
  public static boolean couldRun(String engine, List<Operation> timed) {
    return timed.stream()
            .anyMatch(
                one ->
                    switch (one) {
                      case FULL, EDIT, NEIGHBOUR_EDIT -> !engine.equals("iqtree");
                      case NNI, SPR, BRANCH_FITS, FAR_FIT, REGRAFTS -> engine.startsWith("libpll");
                      case FIT -> engine.equals("iqtree");
                      case GRADIENT, SETUP -> false;
                    })
        || engine.equals("lvd");
  }

  /** Groups by engine, and then by threads. */
  public static Map<String, List<PeerRun>> byContender(List<PeerRun> runs) {
    Map<String, List<PeerRun>> contenders = new LinkedHashMap<>();
    for (List<PeerRun> ofEngine : Rows.by(runs, PeerRun::engine, ENGINES).values()) {
      Rows.by(ofEngine, PeerRun::threads)
          .values()
          .forEach(group -> contenders.put(group.get(0).contender(), group));
    }
    return contenders;
  }

  static PeerRun of(Row row) {
    return new PeerRun(
        row.text("dataset"),
        row.text("engine"),
        row.count("threads"),
        Operation.times(row),
        row.optionalPositive("taxa") * row.optionalPositive("patterns"));
  }

  /** The engine, and its threads if it had several. */
  public String contender() {
    return label(engine) + (threads == 1 ? "" : ", " + threads + " threads");
  }

  /** NaN if it was not timed. */
  public double seconds(Operation operation) {
    return times.getOrDefault(operation, Double.NaN);
  }

  /** An engine's name. Ours is not the paper's LvD. */
  public static String label(String engine) {
    return engine.equals("lvd") ? "Our engine" : Words.name(engine);
  }
}
