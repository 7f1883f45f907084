package org.lvd.plots.internal.data;

import java.util.List;
import java.util.Map;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.tables.Row;

/**
 * A row of searches.csv: one program's search of one data set.
 *
 * @param pair the collection and the data set
 * @param seconds of CPU time
 * @param gain its tree's log-likelihood less that of the reference tree
 */
public record SearchRun(
    String pair,
    int taxa,
    String program,
    String version,
    String seed,
    double seconds,
    double gain) {
  /** The programs that the harness can run. */
  public static final List<String> PROGRAMS =
      List.of(
          "lvd-quick",
          "lvd-normal",
          "lvd-thorough",
          "iqtree-fast",
          "iqtree",
          "fasttree",
          "raxml-ng");

  /** Two fits of one tree may differ by less than this. */
  public static final double TIE = 0.1;

  /** The tick of the CPU clock, under which a run reads as zero. */
  private static final double TICK = 0.01;

  /** Reads and checks a row. */
  public static SearchRun of(Row row) {
    double gain = row.number("lnl") - row.number("reference_lnl");
    if (!Double.isFinite(gain)) {
      throw row.refusal("lnl and reference_lnl must be finite; correct or delete the line");
    }
    return new SearchRun(
        row.text("collection") + "/" + row.text("dataset"),
        row.count("taxa"),
        row.text("program"),
        row.text("version"),
        row.text("seed"),
        row.number("cpu_seconds") == 0 ? TICK : row.positive("cpu_seconds"),
        gain);
  }

  /** Groups them in the order of {@link #PROGRAMS}. */
  public static Map<String, List<SearchRun>> byProgram(List<SearchRun> runs) {
    return Rows.by(runs, SearchRun::program, PROGRAMS);
  }

  /** The mean over some seeds. */
  public static double gainOf(List<SearchRun> runs) {
    return Sample.mean(Rows.values(runs, SearchRun::gain));
  }

  /** The geometric mean over some seeds. */
  public static double secondsOf(List<SearchRun> runs) {
    return Confidence.geometricMean(Rows.values(runs, SearchRun::seconds)).value();
  }
}
