package org.lvd.plots.internal.data;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.plots.internal.text.Words;

/**
 * A row of sweep.csv or empirical.csv: the paper's two methods on one tree and alignment.
 *
 * @param cell its cell of the grid, or its collection
 * @param height of a simulated tree, or NaN
 * @param mergerRatio pruning's mergers over those of the paper's LvD, or NaN
 */
public record Run(
    Row row,
    String cell,
    int taxa,
    int sites,
    double height,
    double speedup,
    double mergerRatio,
    ModelName model) {
  /** The paper times only pairs with more taxa than this. */
  public static final int SMALL_TAXA = 100;

  private static final List<String> CELL = List.of("shape", "taxa", "sites", "height");

  static Run of(Row row) {
    boolean isReal = isReal(row);
    return new Run(
        row,
        isReal ? row.text("collection") : String.join(" ", row.texts(CELL)),
        row.count("taxa"),
        isReal ? 0 : row.count("sites"),
        isReal ? Double.NaN : row.positive("height"),
        row.positive("speedup"),
        row.optionalPositive("pruning_mergers") / row.optionalPositive("lvd_mergers"),
        new ModelName(row.text("model")));
  }

  /** What names a run, in every table that has rows of it. */
  public static List<String> id(Row row) {
    return row.texts(isReal(row) ? Schema.EMPIRICAL.key() : Schema.SWEEP.key());
  }

  private static boolean isReal(Row row) {
    return !row.columns().contains("shape") || row.text("shape").equals(Schema.REAL_SHAPE);
  }

  /** Whether it is a real pair. */
  public boolean isReal() {
    return isReal(row);
  }

  /** Empty for a real pair. */
  public String shape() {
    return row.text("shape");
  }

  /** Empty for a simulated run. */
  public String collection() {
    return row.text("collection");
  }

  /** Whether a pair is large enough for the paper, and of nucleotides. */
  public boolean isOfThePapersKind() {
    return taxa > SMALL_TAXA && !model.isProtein();
  }

  /** Its shape or collection as a reader sees it, with protein apart. */
  public String label() {
    return Words.name(isReal() ? collection() : shape()) + (model.isProtein() ? ", protein" : "");
  }

  /** The time of one of the paper's LvD's mergers over that of one of pruning's. */
  public double mergerCost() {
    return mergerRatio / speedup;
  }

  /** How many of some runs the paper's LvD is slower on. */
  public static int slower(List<Run> runs) {
    return Rows.where(runs, run -> run.speedup < 1).size();
  }

  /** Groups by shape or collection. Small pairs are left out, unless a collection has no others. */
  public static Map<String, List<Run>> groups(List<Run> runs) {
    Map<String, List<Run>> groups = new LinkedHashMap<>();
    Rows.by(runs, Run::label, Rows.SHAPES.stream().map(Words::name).toList())
        .forEach(
            (name, all) -> {
              List<Run> large = Rows.where(all, run -> !run.isReal() || run.taxa > SMALL_TAXA);
              groups.put(
                  large.isEmpty() ? name + ", ≤ " + SMALL_TAXA + " taxa" : name,
                  large.isEmpty() ? all : large);
            });
    return groups;
  }

  /** Groups by cell of the grid. */
  public static Collection<List<Run>> cells(List<Run> runs) {
    return Rows.by(runs, Run::cell).values();
  }

  /** The values of a measure, cell by cell. */
  public static List<double[]> byCell(List<Run> runs, ToDoubleFunction<Run> measure) {
    return cells(runs).stream().map(cell -> Rows.values(cell, measure)).toList();
  }

  /** The mean of a measure, in which cells weigh equally. */
  public static Interval mean(List<Run> runs, ToDoubleFunction<Run> measure) {
    return Confidence.mean(byCell(runs, measure));
  }
}
