package org.lvd.plots.internal.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.text.Words;

/**
 * A row of edits.csv: edits by the engine on one decomposition of one tree.
 *
 * @param replicate the same in the rows of one tree and alignment
 * @param work multiply-adds of a full evaluation, or NaN
 * @param span those on its critical path, or NaN
 */
public record EditRun(
    String shape,
    int taxa,
    String replicate,
    String decomposition,
    Map<Operation, Double> times,
    double patterns,
    double componentsPerEdit,
    double work,
    double span) {
  static EditRun of(Row row) {
    return new EditRun(
        row.text("shape"),
        row.count("taxa"),
        String.join(" ", row.texts(List.of("sites", "replicate", "seed"))),
        row.text("decomposition"),
        Operation.times(row),
        row.optionalPositive("patterns"),
        row.optionalPositive("components_per_edit"),
        row.optionalPositive("work"),
        row.optionalPositive("span"));
  }

  /** The changes to a tree that some row has a time for, or failing those whatever was timed. */
  public static List<Operation> shown(List<EditRun> runs) {
    List<Operation> timed = Operation.timedIn(runs, EditRun::seconds);
    List<Operation> changes =
        Rows.where(timed, one -> one != Operation.FULL && one != Operation.SETUP);
    return changes.isEmpty() ? timed : changes;
  }

  /**
   * The time on clades alone over that on the engine's own decomposition, for trees of one kind.
   */
  public static Optional<PairedRatio> speedup(List<EditRun> runs, Operation operation) {
    return PairedRatio.of(
        List.of(List.copyOf(Rows.by(runs, EditRun::replicate).values())),
        tree -> seconds(tree, "pruning", operation) / seconds(tree, "lvd", operation));
  }

  /** NaN if it was not timed. */
  public double seconds(Operation operation) {
    return times.getOrDefault(operation, Double.NaN);
  }

  private static double seconds(List<EditRun> tree, String decomposition, Operation operation) {
    return tree.stream()
        .filter(run -> run.decomposition.equals(decomposition))
        .mapToDouble(run -> run.seconds(operation))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The engine on the decomposition of this name. */
  public static String label(String decomposition) {
    return Words.name(
        switch (decomposition) {
          case "lvd" -> MethodRun.ENGINE;
          case "pruning" -> MethodRun.ENGINE_ON_CLADES;
          default -> decomposition;
        });
  }
}
