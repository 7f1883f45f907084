package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.lvd.bench.results.Table;
import org.lvd.plots.internal.tables.Row;

/** Makes the tables of an experiment what one undisturbed process would have written. */
public final class Tidying {
  private record Placed(int place, String method, Row row) {}

  private final PlannedRuns plan;
  private final Recorded recorded;
  private final boolean knowsMethods;

  private Tidying(PlannedRuns plan, Collection<Table> tables) {
    this.plan = plan;
    recorded = new Recorded(plan.naming(), tables);
    knowsMethods = tables.stream().anyMatch(table -> Role.of(table.layout()) == Role.METHODS);
  }

  /**
   * Puts the rows in the order of their runs, and drops the notes that no longer hold: the machine
   * of a row that is gone, and the skipping of a run that has been done. The rows of another
   * experiment keep their places.
   *
   * @throws org.lvd.InputException as {@link PlannedRuns#check} does
   */
  public static void apply(PlannedRuns plan, Collection<Table> tables) {
    Tidying tidying = new Tidying(plan, tables);
    tables.forEach(tidying::tidy);
  }

  private void tidy(Table table) {
    Role role = Role.of(table.layout());
    List<Row> kept = new ArrayList<>(table.savedRows());
    kept.removeIf(row -> plan.owns(row) && isOutdated(row, role));
    Iterator<Placed> ordered =
        kept.stream()
            .filter(plan::owns)
            .map(row -> placed(row, table))
            .sorted(Comparator.comparingInt(Placed::place).thenComparing(Placed::method))
            .iterator();
    kept.replaceAll(row -> plan.owns(row) ? ordered.next().row() : row);
    table.replace(kept);
  }

  private boolean isOutdated(Row row, Role role) {
    return switch (role) {
      case SKIPPED -> recorded.result(plan.naming().nameOfRow(row)).isPresent();
      case MACHINES -> (knowsMethods || row.text("method").isEmpty()) && !recorded.hasTimingOf(row);
      case RESULTS, METHODS -> false;
    };
  }

  private Placed placed(Row row, Table table) {
    plan.check(row, table.file());
    return new Placed(plan.placeOf(row), row.text("method"), row);
  }
}
