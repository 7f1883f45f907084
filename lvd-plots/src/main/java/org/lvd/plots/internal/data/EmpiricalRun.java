package org.lvd.plots.internal.data;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.text.Words;

/** A row of empirical.csv: one pair of tree and alignment. */
public record EmpiricalRun(RunId id, String collection, int taxa, Gain gain, ModelName model) {
  /** The paper times only pairs with more taxa than this. */
  public static final int SMALL_TAXA = 100;

  static EmpiricalRun of(Row row) {
    return new EmpiricalRun(
        RunId.real(row),
        row.text("collection"),
        row.count("taxa"),
        Gain.of(row),
        new ModelName(row.text("model")));
  }

  /** Whether the pair is as large as those that the paper times. */
  public boolean isLarge() {
    return taxa > SMALL_TAXA;
  }

  /** Whether it is large and of nucleotides. */
  public boolean isOfThePapersKind() {
    return isLarge() && !model.isProtein();
  }

  /** Its collection as a reader sees it, with protein apart. */
  public String label() {
    return Words.name(collection) + (model.isProtein() ? ", protein" : "");
  }

  /** How many of some pairs LvD is slower on. */
  public static int slower(List<EmpiricalRun> runs) {
    return Rows.where(runs, run -> run.gain.speedup() < 1).size();
  }

  /** Groups by collection. Small pairs are left out, unless their collection has no others. */
  public static Map<String, List<EmpiricalRun>> groups(List<EmpiricalRun> runs) {
    Map<String, List<EmpiricalRun>> groups = new TreeMap<>();
    Rows.by(runs, EmpiricalRun::label)
        .forEach(
            (name, all) -> {
              List<EmpiricalRun> large = Rows.where(all, EmpiricalRun::isLarge);
              if (large.isEmpty()) {
                groups.put(name + ", ≤ " + SMALL_TAXA + " taxa", all);
              } else {
                groups.put(name, large);
              }
            });
    return groups;
  }
}
