package org.lvd.bench.experiment;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.progress.Progress;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.SavedFolder;
import org.lvd.bench.results.Table;
import org.lvd.bench.timing.Disagreement;
import org.lvd.bench.timing.PairedTimer;
import org.lvd.plots.internal.tables.Row;

/** Does what a folder lacks of an experiment, one run at a time. */
public final class Runner {
  /**
   * How an experiment ended.
   *
   * @param undone for each kind of work that is still not done, its amount and the remedy
   */
  public record Outcome(List<Table> tables, List<String> undone) {}

  private final Experiment experiment;
  private final Table results;
  private final Map<Role, Table> tables = new EnumMap<>(Role.class);
  private final Recorded recorded;
  private final Backlog backlog;
  private final MachineRows machine;
  private final Rehearsal rehearsal = new Rehearsal();
  private final List<String> tooLarge = new ArrayList<>();
  private final List<String> declined = new ArrayList<>();

  private Runner(Experiment experiment, List<Table> all) {
    this.experiment = experiment;
    results = all.get(0);
    all.forEach(table -> tables.put(Role.of(table.layout()), table));
    table(Role.SKIPPED)
        .ifPresent(table -> table.replace(experiment.stillSkipped(table.savedRows())));
    recorded = new Recorded(experiment.naming(), all);
    backlog = new Backlog(experiment, recorded);
    machine = new MachineRows(experiment.name());
  }

  /** Starts, resumes or grows the experiment. */
  public static Outcome complete(Experiment experiment, ResultFolder folder, PrintWriter err) {
    return complete(experiment, folder, List.of(), err);
  }

  /** Does the same, but leaves out what other folders have done. */
  public static Outcome complete(
      Experiment experiment, ResultFolder folder, List<SavedFolder> others, PrintWriter err) {
    others.forEach(other -> Backlog.checkIsPart(other, experiment));
    List<Table> tables = folder.tables(experiment.description());
    Optional<PlannedRuns> plan = folder.saved().asked(experiment.name()).flatMap(PlannedRuns::of);
    finishInterruptedRun(experiment, tables.get(0));
    plan.ifPresent(runs -> Tidying.apply(runs, tables));
    Runner runner = new Runner(experiment, tables);
    others.forEach(runner.backlog::leaveOut);
    runner.resume(err);
    plan.ifPresent(runs -> Tidying.apply(runs, tables));
    return new Outcome(tables, runner.undone());
  }

  private List<String> undone() {
    List<String> undone = new ArrayList<>();
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    note(
        undone,
        tooLarge,
        "ran out of memory in a heap of %s MB".formatted(megabytes),
        "resume with more, as with LVD_JAVA_OPTS=-Xmx%sg".formatted(2 * megabytes / 1024 + 1));
    note(undone, declined, "were declined by their method", "leave it out of --methods");
    table(Role.SKIPPED).ifPresent(skipped -> noteSkipped(undone, skipped));
    return undone;
  }

  /** A tree under --min-taxa was not asked for, unless that leaves nothing. */
  private void noteSkipped(List<String> undone, Table skipped) {
    Set<String> asked = Set.copyOf(experiment.runNames());
    boolean didAny = asked.stream().anyMatch(run -> recorded.result(run).isPresent());
    boolean isShard = experiment.settings().containsKey(Shard.SETTING);
    note(
        undone,
        skipped.savedRows().stream()
            .filter(
                row -> !(didAny || isShard) || !row.text("reason").contains(Empirical.TOO_SMALL))
            .map(experiment.naming()::nameOfRow)
            .filter(asked::contains)
            .toList(),
        "were skipped",
        skipped.file() + " gives the reasons, and a run is tried again once its line is deleted");
  }

  private void note(List<String> undone, List<String> runs, String fate, String remedy) {
    if (!runs.isEmpty()) {
      undone.add(
          "%s run(s) of %s %s, such as %s; %s"
              .formatted(runs.size(), experiment.name(), fate, runs.get(0), remedy));
    }
  }

  private void resume(PrintWriter err) {
    List<Run> pending = backlog.runs();
    int all = experiment.runs().size();
    if (pending.isEmpty()) {
      String state = undone().isEmpty() ? "complete, with all" : "nothing new to try among";
      err.println("%s: %s %s runs".formatted(experiment.name(), state, all));
      return;
    }
    long done = backlog.done();
    if (done > 0) {
      long begun = done + pending.size() - all;
      err.println(
          "%s: resuming after %s of %s runs%s"
              .formatted(
                  experiment.name(),
                  done,
                  all,
                  begun == 0 ? "" : ", of which " + begun + " lack a method"));
    }
    double seconds = backlog.estimate(pending).seconds();
    try (Progress progress = Progress.weighted(err, experiment.name(), pending.size(), seconds)) {
      for (Run run : pending) {
        double cost = backlog.estimate(run).seconds();
        attempt(name(run), progress, () -> perform(run, progress));
        progress.step(cost);
      }
    }
  }

  /** Where a run can have several rows, a file that was cut short may end within one. */
  private static void finishInterruptedRun(Experiment experiment, Table results) {
    Naming naming = experiment.naming();
    if (!String.join(",", results.layout().key()).equals(naming.header())) {
      Map<String, Run> runs = new HashMap<>();
      experiment.runs().forEach(run -> runs.put(experiment.nameOf(run), run));
      results.savedRows().stream()
          .flatMap(row -> Stream.ofNullable(runs.get(naming.nameOfRow(row))))
          .reduce((earlier, later) -> later)
          .ifPresent(last -> results.addAllAbsent(last.rows().get()));
    }
  }

  private void attempt(String name, Progress progress, Runnable work) {
    try {
      work.run();
    } catch (OutOfMemoryError exhausted) {
      // Not recorded as skipped: a larger heap resumes it, and the data do not depend on the heap.
      tooLarge.add(name);
      progress.note("lvd: " + name + " does not fit in the heap and is left for a later run");
    }
  }

  private void perform(Run run, Progress progress) {
    try {
      if (backlog.lacksRows(run)) {
        addRowsOrSkip(run, progress);
      }
      List<Contender> methods = backlog.lackingMethods(run);
      if (!methods.isEmpty()) {
        Subject subject = run.further().orElseThrow().subject().get();
        for (Contender method : methods) {
          String name = Naming.nameOfTiming(name(run), method.name());
          attempt(name, progress, () -> time(method, run, subject, progress));
        }
      }
    } catch (Disagreement wrong) {
      throw wrong.in(name(run));
    }
  }

  private void addRowsOrSkip(Run run, Progress progress) {
    try {
      addTimed(results, run.work().rows(line -> progress.note("lvd: " + name(run) + ": " + line)));
    } catch (InputException unusable) {
      List<Object> row = new ArrayList<>(run.key());
      row.add(String.valueOf(unusable.getMessage()));
      add(table(Role.SKIPPED).orElseThrow(() -> unusable), List.of(row));
    }
  }

  private void time(Contender method, Run run, Subject subject, Progress progress) {
    Row arms = recorded.result(name(run)).orElseThrow();
    Contender baseline = run.further().orElseThrow().baseline();
    boolean byTheWall = method.usesOtherThreads() || baseline.usesOtherThreads();
    PairedTimer timer = byTheWall ? PairedTimer.by(System::nanoTime) : PairedTimer.create();
    boolean baselineLeads = Seeds.of(0, name(run)) % 2 == 0;
    try {
      rehearsal.prepareFor(subject, List.of(method, baseline));
      Map<String, Object> row = new HashMap<>(Naming.keysOf(arms));
      row.putAll(
          new MethodTimer(timer, subject, arms.number("pruning_lnl"), roundingOf(arms))
              .time(method, baseline, baselineLeads));
      addTimed(table(Role.METHODS).orElseThrow(), List.of(Methods.LAYOUT.row(row)));
    } catch (InputException refusal) {
      declined.add(Naming.nameOfTiming(name(run), method.name()));
      progress.note("lvd: " + name(run) + ": " + refusal.getMessage());
    }
  }

  /** A spreadsheet may have rounded pruning's log-likelihood. */
  private static double roundingOf(Row arms) {
    String text = arms.text("pruning_lnl");
    return text.contains(".") ? new BigDecimal(text).ulp().doubleValue() : 0;
  }

  /** The machine goes first: a row that a crash leaves without its timing is tidied away. */
  private void addTimed(Table table, List<List<Object>> rows) {
    table(Role.MACHINES)
        .ifPresent(
            machines ->
                machines.addAllAbsent(saved(table, rows).stream().map(machine::of).toList()));
    add(table, rows);
  }

  private void add(Table table, List<List<Object>> rows) {
    table.addAllAbsent(rows);
    recorded.add(Role.of(table.layout()), saved(table, rows));
  }

  private static List<Row> saved(Table table, List<List<Object>> rows) {
    return rows.stream().map(row -> Row.of(table.layout(), row)).toList();
  }

  private Optional<Table> table(Role role) {
    return Optional.ofNullable(tables.get(role));
  }

  private String name(Run run) {
    return experiment.nameOf(run);
  }
}
