package org.lvd.bench.peers;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.TaxonMatch;
import org.lvd.bench.datasets.Notices;
import org.lvd.bench.datasets.Pair;
import org.lvd.bench.progress.Progress;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.Table;
import org.lvd.bench.timing.Jit;
import org.lvd.bench.workload.Measures;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Model;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.tree.Phylogeny;

/** Times our engine beside other likelihood libraries, and writes {@code peers.csv}. */
public final class Peers {
  private static final Layout LAYOUT = Schema.PEERS;

  /** The shares of a data set's time for which the JIT must be quiet, on new and on known code. */
  private static final double FIRST_QUIET = 0.4;

  private static final double LATER_QUIET = 0.04;

  private final PeersSettings settings;
  private final Field field;
  private final Set<Alphabet> warmed = new HashSet<>();

  /** Looks for the peers and compiles their drivers. */
  public Peers(PeersSettings settings) {
    this(settings, Field.find(settings));
  }

  Peers(PeersSettings settings, Field field) {
    this.settings = settings;
    this.field = field;
  }

  /** Times the pairs that have no rows yet, prints the ratios, and returns whether all agreed. */
  public boolean run(List<Pair> pairs, ResultFolder folder, PrintWriter out, PrintWriter err) {
    Map<String, Pair> named = byName(pairs);
    Table table = folder.table(LAYOUT, describe(named.keySet()));
    field.listShortcomings(out);
    warnIfBusy(err);
    int disagreements = 0;
    named.keySet().removeIf(name -> field.racers().stream().allMatch(e -> has(table, name, e)));
    try (Progress progress = Progress.of(err, "peers", named.size())) {
      for (Map.Entry<String, Pair> pair : named.entrySet()) {
        Consumer<String> warnings = line -> progress.note(pair.getKey() + ": " + line);
        disagreements += time(pair.getKey(), pair.getValue(), table, warnings) ? 0 : 1;
        progress.step();
      }
    }
    if (table.size() == 0 && disagreements == 0) {
      throw new InputException("no data set could be timed; the lines above say why");
    }
    new Ratios(table.rows(), settings.measures()).print(out);
    if (disagreements > 0) {
      out.println(
          "FAILED: the engines disagree on %s data set(s), which have no rows in %s"
              .formatted(disagreements, table.file()));
    }
    return disagreements == 0;
  }

  private static void warnIfBusy(PrintWriter err) {
    OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
    if (system.getSystemLoadAverage() > system.getAvailableProcessors()) {
      err.println(
          "warning: every core is busy, which inflates set-up times and those of several threads");
    }
  }

  /** Names a pair by its collection too where another has its name. */
  private static Map<String, Pair> byName(List<Pair> pairs) {
    Map<String, Pair> named = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      String name = pair.dataset();
      if (named.containsKey(name)) {
        name = pair.collection() + "/" + name;
      }
      if (named.put(name, pair) != null) {
        throw new InputException("two data sets are named " + name + "; give each folder once");
      }
    }
    return named;
  }

  private Map<String, ?> describe(Set<String> datasets) {
    return settings
        .measures()
        .addTo(
            Map.of(
                "seed", settings.seed(),
                "datasets", datasets.stream().sorted().toList(),
                "engines", field.racers().stream().map(Entry::toString).toList(),
                "model", settings.model().map(Model::toString).orElse("default"),
                "seconds", settings.seconds()),
            Measures.ALL);
  }

  /** Returns false if the engines disagree. A pair that cannot be used is skipped. */
  private boolean time(String name, Pair pair, Table table, Consumer<String> warnings) {
    try {
      Alignment alignment =
          settings.model().isPresent()
              ? pair.alignment(settings.seed())
              : pair.alignmentAsFitted(settings.seed());
      Phylogeny tree = pair.treeFor(alignment);
      boolean cold = !warmed.contains(alignment.alphabet());
      Problem problem = pose(tree, alignment, cold);
      Alignment matched = TaxonMatch.of(tree.taxa(), alignment).alignment();
      Notices.of(tree, matched, problem.model().boundTo(matched)).forEach(warnings);
      List<Heat.Result> results = race(problem, cold, warnings);
      List<String> differences =
          results.stream().flatMap(one -> one.disagreementWith(results.get(0)).stream()).toList();
      differences.forEach(difference -> warnings.accept("DISAGREEMENT: " + difference));
      if (differences.isEmpty()) {
        results.stream()
            .filter(result -> !has(table, name, result.entry()))
            .forEach(result -> table.add(row(name, problem, result).toArray()));
      }
      return differences.isEmpty();
    } catch (InputException | PeerException unusable) {
      warnings.accept("skipped: " + unusable.getMessage());
      return true;
    }
  }

  private List<Heat.Result> race(Problem problem, boolean cold, Consumer<String> warnings) {
    try (Heat heat = new Heat(problem, settings.seconds())) {
      heat.enter(field, warnings);
      List<Heat.Result> results = heat.run(settings.seconds() * (cold ? FIRST_QUIET : LATER_QUIET));
      warmed.add(problem.alignment().alphabet());
      return results;
    }
  }

  private Problem pose(Phylogeny tree, Alignment alignment, boolean cold) {
    Model model = settings.modelFor(alignment.alphabet());
    if (cold) {
      Jit.settle(
          settings.seconds() * FIRST_QUIET,
          () -> {
            Problem trial =
                Problem.of(tree, alignment, model, settings.measures(), settings.seed());
            TreeLikelihood.of(trial.tree(), alignment, model).logLikelihood();
          });
    }
    return Problem.of(tree, alignment, model, settings.measures(), settings.seed());
  }

  private static boolean has(Table table, String name, Entry entry) {
    return table.has(name, entry.engine(), entry.threads());
  }

  private static List<Object> row(String name, Problem problem, Heat.Result result) {
    Entry entry = result.entry();
    Map<String, Object> row = result.laps().columns();
    row.putAll(Map.of("dataset", name, "engine", entry.engine(), "threads", entry.threads()));
    row.putAll(Map.of("taxa", problem.tree().tipCount(), "patterns", problem.patternCount()));
    row.put("setup_seconds", measured(result.setupSeconds()));
    row.put("lnl", result.first().logLikelihood());
    row.put("model", problem.model());
    return LAYOUT.row(row);
  }
}
