package org.lvd.likelihood.internal.forward;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.kernel.CategoryGroup;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.CentredTree;

/**
 * A sweep on some sub-patterns and tables. It keeps each junction's operands, since on small data
 * making them again would take a tenth of the time. It must not outlive a clearing of the store.
 */
public final class Binding {
  private final Sweep sweep;
  private final SubPatterns subPatterns;
  private final CentredTree tree;
  private final Table[] tables;
  private final Steps.Tables numbering;
  private final IntFunction<int[]> factors;

  /** By component. */
  private final @Nullable Junction[] junctions;

  /** Binds tables that are numbered in the given way. */
  public Binding(Sweep sweep, SubPatterns subPatterns, Table[] tables, Steps.Tables numbering) {
    this(sweep, subPatterns, tables, numbering, subPatterns::factors);
  }

  private Binding(
      Sweep sweep,
      SubPatterns subPatterns,
      Table[] tables,
      Steps.Tables numbering,
      IntFunction<int[]> factors) {
    this.factors = factors;
    this.sweep = sweep;
    this.subPatterns = subPatterns;
    tree = subPatterns.junctions().tree();
    this.tables = tables;
    this.numbering = numbering;
    junctions = new Junction[subPatterns.junctions().size()];
  }

  /** Returns the same tables with fewer entries, given the factors of each junction. */
  public Binding with(IntFunction<int[]> fewer) {
    return new Binding(sweep, subPatterns, tables, numbering, fewer);
  }

  boolean follows(Sweep steps) {
    return sweep.equals(steps);
  }

  /** Returns a step's table. */
  public Table table(Steps steps, int step) {
    return tables[steps.number(step, numbering)];
  }

  /** Returns the tables of a step's junction. */
  public Junction junction(Steps steps, int step) {
    int component = steps.number(step, Steps.Tables.BY_COMPONENT);
    Junction junction = junctions[component];
    if (junction == null) {
      junction =
          steps.junction(step, factors.apply(component), subPatterns.states(), tables, numbering);
      junctions[component] = junction;
    }
    return junction;
  }

  /** Returns the three clades at the centre. */
  public Junction centre() {
    return junction(sweep.crown, sweep.crown.count() - 1);
  }

  /** Computes all but the centre, for one group. */
  public void run(PreparedModel model, CategoryGroup group, Workers workers) {
    workers.run(
        sweep.shares.size(),
        (alone, share) ->
            run(sweep.shares.get(share), sweep.shares.get(share).count(), model, group, alone));
    run(sweep.crown, sweep.crown.count() - 1, model, group, workers);
  }

  private void run(
      Steps steps, int count, PreparedModel model, CategoryGroup group, Workers workers) {
    for (int step = 0; step < count; step++) {
      if (steps.isEdge(step)) {
        int edge = steps.number(step, Steps.Tables.BY_COMPONENT);
        workers.rescaler.fillEdge(
            table(steps, step),
            model,
            group,
            tree.length(edge),
            steps.isPendant(step) ? subPatterns.factors(edge) : null);
      } else {
        ForwardPass.merge(junction(steps, step), model, workers);
      }
    }
  }
}
