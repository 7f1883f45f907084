package org.lvd.bench.edits;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lvd.bench.progress.Progress;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.Table;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Laps;
import org.lvd.bench.workload.Race;
import org.lvd.bench.workload.Script;
import org.lvd.bench.workload.Simulated;
import org.lvd.bench.workload.Variant;
import org.lvd.likelihood.Cost;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;

/** Times the engine on both decompositions against the number of taxa: {@code edits.csv}. */
public final class Edits {
  private static final Layout LAYOUT = Schema.EDITS;

  private static final int EDIT_COUNT = 128;

  /** How long the JIT must be quiet on the first tree and on later ones, in races. */
  private static final double FIRST_QUIET = 3;

  private static final double LATER_QUIET = 0.25;

  private final EditsSettings settings;
  private final Table table;

  private Edits(EditsSettings settings, Table table) {
    this.settings = settings;
    this.table = table;
  }

  /** Runs the full or the brief grid. */
  public static void run(ResultFolder folder, boolean brief, long seed, PrintWriter err) {
    run(folder, EditsSettings.defaults(brief, seed), err);
  }

  /** Times the trees of a grid that have no rows yet, replicate by replicate. */
  public static Table run(ResultFolder folder, EditsSettings settings, PrintWriter err) {
    Edits edits = new Edits(settings, folder.table(LAYOUT, settings.describe()));
    List<GridTree> runs = edits.missingRuns();
    try (Progress progress = Progress.of(err, "edits", runs.size())) {
      double quiet = FIRST_QUIET;
      for (GridTree run : runs) {
        edits.time(run, quiet * settings.seconds());
        quiet = LATER_QUIET;
        progress.step();
      }
    }
    return edits.table;
  }

  private List<GridTree> missingRuns() {
    List<GridTree> runs = new ArrayList<>(settings.trees());
    runs.removeIf(run -> Stream.of(Variant.values()).allMatch(variant -> has(run, variant)));
    return runs;
  }

  private boolean has(GridTree run, Variant variant) {
    return table.has(run.shape().label(), run.taxa(), run.replicate(), variant.label());
  }

  private void time(GridTree run, double quietSeconds) {
    Simulated data = run.simulate(settings);
    Script script = Script.draw(data.tree(), EDIT_COUNT, run.seed()).only(settings.measures());
    List<Variant> variants = List.of(Variant.values());
    List<Engine> engines = variants.stream().map(one -> data.engine(one, script)).toList();
    List<Laps> laps = Race.between(engines, quietSeconds, settings.seconds());
    for (int at = 0; at < engines.size(); at++) {
      Variant variant = variants.get(at);
      if (!has(run, variant)) {
        write(run, variant, engines.get(at).likelihood(), laps.get(at));
      }
    }
  }

  private void write(GridTree run, Variant variant, TreeLikelihood engine, Laps laps) {
    Cost cost = engine.cost();
    Map<String, Object> row = laps.columns();
    row.putAll(run.columns(settings));
    row.put("decomposition", variant.label());
    row.put("patterns", engine.patternCount());
    row.put("height", cost.height());
    row.put("components_per_edit", measured(cost.componentsPerEdit()));
    row.put("work", cost.work());
    row.put("span", cost.span());
    row.put("tree_height", settings.height());
    table.add(LAYOUT.row(row).toArray());
  }
}
