package org.lvd.likelihood.internal.forward;

import static org.lvd.likelihood.internal.store.Store.NO_TABLE;
import static org.lvd.likelihood.internal.topology.JunctionTree.LOWER;
import static org.lvd.likelihood.internal.topology.JunctionTree.SIDE;
import static org.lvd.likelihood.internal.topology.JunctionTree.UPPER;

import java.util.Collections;
import java.util.List;
import org.lvd.likelihood.internal.kernel.CategoryGroup;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.kernel.Rescaler;
import org.lvd.likelihood.internal.plan.SubtreeSchedule;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Fills the tables of some components, for one group of categories, on as many threads as their
 * size repays.
 */
public final class ForwardPass {
  /** Threads share a junction in pieces of at least this many values. */
  private static final int PIECE = 1 << 16;

  private final SubPatterns subPatterns;
  private final JunctionTree junctions;
  private final PreparedModel model;
  private final CategoryGroup group;
  private final int[] tables;

  /**
   * Prepares for a tree's current lengths.
   *
   * @param tables by component, the handles of those that have a table of their own
   */
  public ForwardPass(SubPatterns subPatterns, PreparedModel model, int group, int[] tables) {
    this.subPatterns = subPatterns;
    junctions = subPatterns.junctions();
    this.model = model;
    this.group = model.groups().get(group);
    this.tables = tables;
  }

  /** Computes the components of a schedule. The root has no table, and is left to a join. */
  public void run(SubtreeSchedule schedule, Workers workers) {
    if (!schedule.shares().isEmpty()) {
      workers.run(
          schedule.shares().size(), (alone, share) -> run(schedule.shares().get(share), alone));
    }
    run(schedule.crown(), workers);
  }

  private void run(IntList components, Workers workers) {
    for (int at = 0; at < components.size() && components.get(at) != junctions.root(); at++) {
      compute(components.get(at), workers);
    }
  }

  private void compute(int component, Workers workers) {
    Table table =
        tables[component] == NO_TABLE
            ? workers.takeScratch(subPatterns.values(component) * model.kernel().lanes)
            : workers.store.table(tables[component]);
    tables[component] = table.handle;
    if (junctions.isEdge(component)) {
      int[] ambiguities = junctions.isSegment(component) ? null : subPatterns.factors(component);
      workers.rescaler.fillEdge(
          table, model, group, junctions.tree().length(component), ambiguities);
      return;
    }
    Junction junction = operands(component, table, workers.store);
    merge(junction, model, workers);
    giveScratchBack(component, junction, workers.store);
  }

  static void merge(Junction junction, PreparedModel model, Workers workers) {
    if (workers.size() == 1 || pieces(junction, model, workers) == 1 || junction.hasWideFactor()) {
      workers.rescaler.merge(junction, model);
    } else {
      mergeTogether(junction, model, workers);
    }
  }

  /** Returns the tables of a junction's parts, which must have one each, beside a result. */
  private Junction operands(int junction, Table result, Store store) {
    int upper = junctions.child(junction, UPPER);
    int[] factors = subPatterns.factors(junction);
    return new Junction(
        result,
        store.table(tables[upper]),
        store.table(tables[junctions.child(junction, SIDE)]),
        store.table(tables[junctions.child(junction, LOWER)]),
        factors,
        factors.length / 3,
        junctions.isSegment(junction) ? model.kernel().states : 1,
        junctions.isEdge(upper));
  }

  /** Returns the three clades at the centre. The first stands in for the result that it lacks. */
  public Junction centre(Store store) {
    return operands(
        junctions.root(), store.table(tables[junctions.child(junctions.root(), UPPER)]), store);
  }

  private void giveScratchBack(int junction, Junction operands, Store store) {
    giveScratchBack(junctions.child(junction, UPPER), operands.upper(), store);
    giveScratchBack(junctions.child(junction, SIDE), operands.side(), store);
    giveScratchBack(junctions.child(junction, LOWER), operands.lower(), store);
  }

  private void giveScratchBack(int component, Table table, Store store) {
    if (table.isScratch()) {
      store.give(table);
      tables[component] = NO_TABLE;
    }
  }

  private static void mergeTogether(Junction junction, PreparedModel model, Workers workers) {
    int pieces = pieces(junction, model, workers);
    if (model.rescales()) {
      junction.result().reserveExponents(junction.entries());
    }
    Rescaler.Outcome[] outcomes = new Rescaler.Outcome[pieces];
    workers.run(
        pieces,
        (alone, piece) -> {
          int from = bound(junction, piece, pieces);
          int to = bound(junction, piece + 1, pieces);
          outcomes[piece] = alone.rescaler.merge(junction, model, from, to, true);
        });
    Rescaler.finish(junction, model.kernel(), Collections.max(List.of(outcomes)));
  }

  static int pieces(Junction junction, PreparedModel model, Workers workers) {
    int values = junction.entries() * junction.columns() * model.kernel().cladeSize();
    return Math.max(1, Math.min(values / PIECE, workers.size()));
  }

  static int bound(Junction junction, int piece, int pieces) {
    return (int) ((long) junction.entries() * piece / pieces);
  }
}
