package org.lvd.bench.edits;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.lvd.InputException;
import org.lvd.bench.progress.Progress;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.Table;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Laps;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Measures;
import org.lvd.bench.workload.Race;
import org.lvd.bench.workload.Script;
import org.lvd.bench.workload.Simulated;
import org.lvd.bench.workload.Topology;
import org.lvd.bench.workload.Variant;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

/**
 * Times edits on an engine that has accepted many moves, beside one that is freshly built on the
 * tree where they led: {@code ageing.csv}.
 */
public final class Ageing {
  private static final Layout LAYOUT = Schema.AGEING;

  private static final int EDIT_COUNT = 512;
  private static final Measures EDITS = Measures.of(List.of(Measure.EDIT));

  /** The serial collector compacts the whole heap only every fourth time. */
  private static final int COLLECTIONS = 4;

  private final EditsSettings settings;
  private final long moves;

  /** Takes the grid, and how many moves each engine accepts. */
  public Ageing(EditsSettings settings, long moves) {
    if (moves < 1 || settings.taxa().stream().anyMatch(taxa -> taxa < Topology.FEWEST_TO_MOVE)) {
      throw new InputException("--after-moves must be 1 or more, and needs --taxa of 4 or more");
    }
    this.settings = settings;
    this.moves = moves;
  }

  /** Returns a grid of one small tree, since a long history takes time. */
  public static EditsSettings defaults(long seed) {
    EditsSettings usual = EditsSettings.defaults(false, seed);
    return new EditsSettings(
        List.of(Shape.YULE),
        List.of(100),
        usual.sites(),
        usual.height(),
        1,
        usual.measures(),
        usual.seconds(),
        seed);
  }

  /** Ages an engine on each tree of the grid that has no row yet, and prints all rows. */
  public void run(ResultFolder folder, PrintWriter out, PrintWriter err) {
    Map<String, Object> described = new HashMap<>(settings.describe());
    described.put("moves", moves);
    Table table = folder.table(LAYOUT, described);
    List<GridTree> missing =
        settings.trees().stream()
            .filter(tree -> !table.has(tree.shape().label(), tree.taxa(), tree.replicate()))
            .toList();
    try (Progress progress = Progress.of(err, "ageing", missing.size())) {
      for (GridTree tree : missing) {
        table.add(LAYOUT.row(measure(tree)).toArray());
        progress.step();
      }
    }
    table.rows().forEach(row -> print(row, out));
  }

  private Map<String, Object> measure(GridTree tree) {
    Simulated data = tree.simulate(settings);
    Map<String, Object> row = new HashMap<>(tree.columns(settings));
    row.put("moves", moves);
    Deque<Engine> engines = new ArrayDeque<>();
    engines.add(edited(data, tree.seed()));
    row.put("start_bytes", bytesFreedByDroppingFirst(engines));
    engines.addAll(agedAndFresh(data, tree.seed()));
    row.putAll(race(engines));
    row.put("aged_bytes", bytesFreedByDroppingFirst(engines));
    row.put("fresh_bytes", bytesFreedByDroppingFirst(engines));
    return row;
  }

  private List<Engine> agedAndFresh(Simulated data, long seed) {
    TreeLikelihood old = edited(data, seed).likelihood();
    age(old, data.tree(), new Random(seed));
    Phylogeny reached = old.tree();
    Engine fresh = edited(new Simulated(reached, data.alignment(), data.model()), seed);
    Script script = renumbered(fresh.script(), nodesIn(old, data.tree(), reached));
    return List.of(new Engine(old, script), fresh);
  }

  private Map<String, Object> race(Deque<Engine> agedAndFresh) {
    List<Engine> engines = List.copyOf(agedAndFresh);
    List<Laps> laps = Race.between(engines, settings.seconds(), settings.seconds());
    return Map.of(
        "aged_edit_seconds", measured(laps.get(0).seconds(Measure.EDIT).orElseThrow()),
        "fresh_edit_seconds", measured(laps.get(1).seconds(Measure.EDIT).orElseThrow()),
        "aged_height", engines.get(0).likelihood().cost().height(),
        "fresh_height", engines.get(1).likelihood().cost().height());
  }

  /** Builds an engine, and has it store what edits need. */
  private static Engine edited(Simulated data, long seed) {
    Engine engine =
        data.engine(Variant.LVD, Script.draw(data.tree(), EDIT_COUNT, seed).only(EDITS));
    engine.lap();
    return engine;
  }

  private void age(TreeLikelihood likelihood, Phylogeny start, Random random) {
    Topology topology = Topology.of(start);
    double[] lengths = start.branchLengths();
    for (long done = 0; done < moves; done++) {
      Script.Move move = done % 2 == 0 ? topology.anySpr(random) : topology.anyNni(random);
      move.applyTo(topology, lengths);
      move.applyTo(likelihood);
      likelihood.logLikelihood();
      likelihood.accept();
    }
  }

  /** Returns the engine's number for each node of its current tree. */
  private static int[] nodesIn(TreeLikelihood likelihood, Phylogeny start, Phylogeny current) {
    Map<String, Integer> tips = new HashMap<>();
    start.taxa().forEach(taxon -> tips.put(taxon, tips.size()));
    int[] nodes = new int[current.nodeCount()];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] =
          current.isTip(node)
              ? Objects.requireNonNull(tips.get(current.taxon(node)))
              : likelihood.parent(nodes[current.child(node, 0)]);
    }
    return nodes;
  }

  private static Script renumbered(Script script, int[] nodes) {
    return new Script(
        script.actions().stream()
            .map(
                one ->
                    new Script.Action(one.measure(), renumbered(one.change(), nodes), one.timed()))
            .toList());
  }

  private static Script.Change renumbered(Script.Change change, int[] nodes) {
    if (change instanceof Script.Edit edit) {
      return new Script.Edit(nodes[edit.edge()], edit.length());
    }
    double[] given = ((Script.Lengths) change).byEdge();
    double[] lengths = new double[given.length];
    for (int edge = 0; edge < given.length; edge++) {
      lengths[nodes[edge]] = given[edge];
    }
    return new Script.Lengths(lengths);
  }

  /** Asks the collector, since the engine's own count would miss a leak. */
  private static long bytesFreedByDroppingFirst(Deque<Engine> engines) {
    long with = liveBytes();
    engines.removeFirst();
    return with - liveBytes();
  }

  private static long liveBytes() {
    for (int done = 0; done < COLLECTIONS; done++) {
      System.gc();
    }
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static void print(Map<String, String> row, PrintWriter out) {
    double aged = number(row, "aged_edit_seconds");
    double fresh = number(row, "fresh_edit_seconds");
    out.printf(
        Locale.ROOT,
        "%s, %s taxa, after %s moves: an edit takes %.1f us, %.2f times a fresh engine's %.1f us."
            + " Memory: %.2f MB at the start, %.2f after, %.2f fresh.%n",
        row.get("shape"),
        row.get("taxa"),
        row.get("moves"),
        1e6 * aged,
        aged / fresh,
        1e6 * fresh,
        1e-6 * number(row, "start_bytes"),
        1e-6 * number(row, "aged_bytes"),
        1e-6 * number(row, "fresh_bytes"));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.getOrDefault(column, "NaN"));
  }
}
