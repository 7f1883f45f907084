package org.lvd.bench.experiment;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lvd.InputException;
import org.lvd.bench.progress.Progress;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.Table;
import org.lvd.bench.timing.Disagreement;

/** Does the runs of an experiment that its folder lacks, one at a time. */
public final class Runner {
  private final Experiment experiment;
  private final List<Table> tables;
  private final List<String> tooLarge = new ArrayList<>();

  private Runner(Experiment experiment, List<Table> tables) {
    this.experiment = experiment;
    this.tables = tables;
  }

  /** Starts or resumes the experiment, and returns its tables. */
  public static List<Table> complete(Experiment experiment, ResultFolder folder, PrintWriter err) {
    Runner runner = new Runner(experiment, folder.tables(experiment.description()));
    runner.resume(err);
    return runner.tables;
  }

  private void resume(PrintWriter err) {
    Set<String> recorded = experiment.naming().namesIn(tables);
    List<Run> pending =
        experiment.runs().stream().filter(run -> !recorded.contains(name(run))).toList();
    finishInterruptedRun();
    int all = experiment.runs().size();
    if (pending.isEmpty()) {
      err.println("%s: complete, with all %s runs".formatted(experiment.name(), all));
      return;
    }
    if (pending.size() < all) {
      err.println(
          "%s: resuming after %s of %s runs"
              .formatted(experiment.name(), all - pending.size(), all));
    }
    double seconds = Experiment.total(pending).seconds();
    try (Progress progress = Progress.weighted(err, experiment.name(), pending.size(), seconds)) {
      for (Run run : pending) {
        attempt(run, progress);
        progress.step(run.estimate().seconds());
      }
    }
    if (!tooLarge.isEmpty()) {
      throw new OutOfMemoryError("no room for " + tooLarge);
    }
  }

  /** Where a run can have several rows, the last run may have written only some of them. */
  private void finishInterruptedRun() {
    Table results = tables.get(0);
    if (!String.join(",", results.layout().key()).equals(experiment.naming().header())) {
      Set<String> started = experiment.naming().namesIn(List.of(results));
      experiment.runs().stream()
          .filter(run -> started.contains(name(run)))
          .reduce((earlier, later) -> later)
          .ifPresent(this::perform);
    }
  }

  private void attempt(Run run, Progress progress) {
    try {
      perform(run);
    } catch (Disagreement wrong) {
      throw wrong.in(name(run));
    } catch (InputException unusable) {
      if (tables.size() == 1) {
        throw unusable;
      }
      List<Object> row = new ArrayList<>(run.key());
      row.add(String.valueOf(unusable.getMessage()));
      tables.get(1).addIfAbsent(row);
    } catch (OutOfMemoryError exhausted) {
      // Not recorded as skipped: a larger heap resumes it, and the data do not depend on the heap.
      tooLarge.add(name(run));
      progress.note("lvd: " + name(run) + " does not fit in the heap and is left for a later run");
    }
  }

  private void perform(Run run) {
    run.rows().get().forEach(tables.get(0)::addIfAbsent);
  }

  private String name(Run run) {
    return experiment.naming().name(run.key());
  }
}
