package org.lvd.bench.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lvd.InputException;
import org.lvd.bench.results.SavedFolder;
import org.lvd.plots.internal.tables.BadResultsException;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Row;

/** The runs and methods of an experiment that no folder has yet. */
public final class Backlog {
  private final Experiment experiment;
  private final Recorded recorded;

  /** Follows the given record as it grows. */
  Backlog(Experiment experiment, Recorded recorded) {
    this.experiment = experiment;
    this.recorded = recorded;
  }

  /**
   * Tells, without writing, how folders change an experiment's forecast: how much they leave to do,
   * or why they would be refused. Returns nothing if they change nothing.
   *
   * @param out the folder that would be written, which need not exist
   * @param others those whose runs would be left out
   */
  public static Optional<String> preview(
      Experiment experiment, Optional<Path> out, List<SavedFolder> others) {
    Backlog backlog = new Backlog(experiment, new Recorded(experiment.naming(), List.of()));
    List<Run> left;
    try {
      Optional<SavedFolder> own = out.map(SavedFolder::read);
      others.forEach(other -> checkIsPart(other, experiment));
      own.ifPresent(folder -> folder.checkFits(experiment.description()));
      others.forEach(backlog::leaveOut);
      own.ifPresent(backlog::leaveOut);
      left = backlog.runs();
    } catch (InputException | BadResultsException refusal) {
      return Optional.of("lvd: without --dry-run this would be refused: " + refusal.getMessage());
    }
    if (left.isEmpty()) {
      return Optional.of(experiment.name() + ": nothing is left to do");
    }
    if (backlog.done() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "%s: left to do, in whole or part: %s of %s runs, %s"
            .formatted(
                experiment.name(),
                left.size(),
                experiment.runs().size(),
                backlog.estimate(left).inWords()));
  }

  /** Refuses a folder whose runs are of other data. */
  static void checkIsPart(SavedFolder other, Experiment experiment) {
    Optional<String> conflict =
        other
            .asked(experiment.name())
            .map(held -> held.without(Shard.SETTING))
            .map(held -> held.conflictWith(experiment.description().without(Shard.SETTING)))
            .orElse(Optional.of("it has no such runs"));
    if (conflict.isPresent()) {
      throw new InputException(
          "%s is no part of this %s experiment: %s; leave it out of --except"
              .formatted(other.path(), experiment.name(), conflict.get()));
    }
    other.checkSameFiles(experiment.description());
  }

  /** Counts what the folder has as done. */
  void leaveOut(SavedFolder folder) {
    for (Layout table : experiment.tables()) {
      Role role = Role.of(table);
      List<Row> rows = folder.rows(table.name());
      recorded.add(role, role == Role.SKIPPED ? experiment.stillSkipped(rows) : rows);
    }
  }

  /** Returns the runs that lack their rows or a method. */
  List<Run> runs() {
    return experiment.runs().stream()
        .filter(run -> lacksRows(run) || !lackingMethods(run).isEmpty())
        .toList();
  }

  /** Returns how many runs have their rows or were skipped, whatever methods they lack. */
  long done() {
    return experiment.runs().stream().filter(run -> !lacksRows(run)).count();
  }

  boolean lacksRows(Run run) {
    return recorded.lacksRun(experiment.nameOf(run));
  }

  /** Refuses to take a row against another baseline for the one that was asked for. */
  List<Contender> lackingMethods(Run run) {
    String name = experiment.nameOf(run);
    for (Contender method : run.methods()) {
      String asked = run.further().orElseThrow().baseline().name();
      String held = recorded.baselineOf(name, method.name()).orElse(asked);
      if (!held.equals(asked)) {
        throw new InputException(
            "methods.csv has %s against the baseline %s, not %s, at %s; give --baseline %s, or choose another --out"
                .formatted(method.name(), held, asked, name, held));
      }
    }
    return run.methods().stream().filter(one -> recorded.lacksMethod(name, one.name())).toList();
  }

  /** Returns what the lacking parts of some runs take. */
  Estimate estimate(List<Run> runs) {
    return runs.stream().map(this::estimate).reduce(Estimate.NOTHING, Estimate::then);
  }

  Estimate estimate(Run run) {
    return (lacksRows(run) ? run.rowsEstimate() : Estimate.NOTHING)
        .then(run.estimateOf(lackingMethods(run)));
  }
}
