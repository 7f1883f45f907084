package org.lvd.likelihood.internal.gradient;

import static org.lvd.likelihood.internal.store.Store.NO_TABLE;
import static org.lvd.tree.Phylogeny.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.ForwardPass;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.SubtreeSchedule;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;
import org.lvd.model.SiteModel;

/**
 * An evaluation that keeps every table, and the pass of slopes from its centre down to every edge.
 */
public final class ReversePass {
  private final Evaluator evaluator;
  private final SubPatterns subPatterns;
  private final JunctionTree junctions;
  private final CentredTree tree;
  private final PreparedModel layout;
  private final Workers workers;
  private final IntList order;
  private final SubtreeSchedule schedule;

  /** By group and component. */
  private final int[][] tables;

  /** Takes a table for every component, for models of one layout. */
  public ReversePass(Evaluator evaluator, PreparedModel layout, Workers workers) {
    this.evaluator = evaluator;
    subPatterns = evaluator.subPatterns();
    junctions = subPatterns.junctions();
    tree = junctions.tree();
    this.layout = layout;
    this.workers = workers;
    schedule = evaluator.schedule(workers);
    tables = new int[layout.groups().size()][junctions.size()];
    order = junctions.order();
    for (int[] group : tables) {
      for (int at = 0; at < order.size() - 1; at++) {
        group[order.get(at)] =
            workers.store.take(subPatterns.values(order.get(at)) * layout.kernel().lanes).handle;
      }
    }
  }

  /** Returns whether it can serve again. */
  public boolean suits(Evaluator other, PreparedModel model, Workers some) {
    return evaluator.equals(other)
        && layout.hasLayoutOf(model)
        && workers.equals(some)
        && schedule.equals(other.schedule(some));
  }

  /** Gives the tables back, in the order that brings the same ones to the next pass. */
  public void close() {
    for (int group = tables.length - 1; group >= 0; group--) {
      for (int at = order.size() - 2; at >= 0; at--) {
        workers.store.give(workers.store.table(tables[group][order.get(at)]));
      }
    }
  }

  /** Computes everything. */
  public void evaluate(PreparedModel model) {
    evaluator.evaluate(schedule, tables, model, workers);
  }

  /**
   * Finds the slopes after an evaluation whose likelihood is above zero, and uses its tables up.
   */
  public PartSlopes run(PreparedModel model, Detail detail) {
    // The slope by a value of zero has no bound, and where states drift apart it may be all that
    // counts.
    boolean wide = model.rescales() && hasZeroTime(model.sites()) && anyWide();
    PartSlopes out = run(model, detail, wide ? Table.Range.WIDE : Table.Range.PLAIN);
    if (wide || !model.rescales() || out.isFinite()) {
      return out;
    }
    evaluate(model);
    return run(model, detail, Table.Range.WIDE);
  }

  private boolean hasZeroTime(SiteModel sites) {
    return tree.branchLengths().anyMatch(length -> length == 0)
        || IntStream.range(0, sites.categoryCount())
            .anyMatch(category -> sites.rate(category) == 0);
  }

  private boolean anyWide() {
    return Arrays.stream(tables)
        .flatMapToInt(Arrays::stream)
        .anyMatch(handle -> handle != NO_TABLE && workers.store.table(handle).isWide());
  }

  private PartSlopes run(PreparedModel model, Detail detail, Table.Range range) {
    PartSlopes out = new PartSlopes(model.sites(), tree.size(), detail);
    RateMatrixSlopes[] matrices = new RateMatrixSlopes[out.byMatrix.length];
    Arrays.setAll(matrices, matrix -> new RateMatrixSlopes(model.sites().substitution(matrix)));
    for (int group = 0; group < tables.length; group++) {
      Descent descent = new Descent(model, group, range, out);
      descent.run();
      if (detail != Detail.LENGTHS) {
        descent.addEdges(matrices);
      }
    }
    Arrays.setAll(out.byMatrix, matrix -> matrices[matrix].finish());
    if (detail != Detail.LENGTHS) {
      CentreSlopes.addInvariants(evaluator, out);
    }
    return out;
  }

  /** The pass for one group. */
  private final class Descent {
    private final PreparedModel model;
    private final int group;
    private final Table.Range range;
    private final PartSlopes out;
    private final int lanes;
    private final double[] byTime;
    private final ForwardPass values;

    /** The tables of slopes that wait for their component's turn. */
    private final int[] pending;

    private final ForwardPass slopes;

    Descent(PreparedModel model, int group, Table.Range range, PartSlopes out) {
      this.model = model;
      this.group = group;
      this.range = range;
      this.out = out;
      lanes = model.kernel().lanes;
      byTime = new double[tree.size() * lanes];
      values = new ForwardPass(subPatterns, model, group, tables[group]);
      pending = workers.noTables(junctions.size());
      slopes = new ForwardPass(subPatterns, model, group, pending);
    }

    void run() {
      takeBelow(junctions.root(), workers);
      CentreSlopes.start(
          evaluator, model, group, values.centre(workers.store), slopes.centre(workers.store), out);
      descend(schedule.crown(), workers);
      workers.run(
          schedule.shares().size(), (alone, share) -> descend(schedule.shares().get(share), alone));
    }

    private void descend(IntList components, Workers some) {
      Store store = some.store;
      EdgeSlopes edges = new EdgeSlopes(subPatterns, model, group, some, out, byTime);
      for (int at = components.size() - 1; at >= 0; at--) {
        int component = components.get(at);
        if (component == junctions.root()) {
          continue;
        }
        Table table = store.table(tables[group][component]);
        Table own = store.table(pending[component]);
        if (!junctions.isEdge(component)) {
          takeBelow(component, some);
          some.rescaler.reverse(
              values.operands(component, table, store),
              slopes.operands(component, own, store),
              model);
        } else if (tree.isPartOfPhylogeny(component)) {
          edges.add(component, table, own);
        }
        store.give(own);
        pending[component] = NO_TABLE;
      }
      edges.close();
    }

    /** A team's tables may go to another of its threads, so they cannot be scratch tables. */
    private void takeBelow(int junction, Workers some) {
      for (int role = 0; role < 3; role++) {
        int child = junctions.child(junction, role);
        int count = subPatterns.values(child) * lanes;
        Table table = some.size() > 1 ? some.store.take(count) : some.takeScratch(count);
        table.clear(count, range);
        pending[child] = table.handle;
      }
    }

    /** Sums over the edges, in an order that no thread decides. */
    void addEdges(RateMatrixSlopes[] matrices) {
      int states = model.sites().alphabet().stateCount();
      int size = model.kernel().cladeSize();
      double[] rates = model.groups().get(group).rates;
      double[] byTransition = new double[states * states];
      for (int edge = 0; edge < tree.size(); edge++) {
        double length = tree.parent(edge) == NONE ? 0 : tree.length(edge);
        for (int lane = 0, category = group * lanes;
            lane < lanes && category < out.byRate.length && length > 0;
            lane++, category++) {
          out.byRate[category] += length * byTime[edge * lanes + lane];
          if (matrices.length > 0 && rates[lane] > 0) {
            Table table = workers.store.table(tables[group][edge]);
            for (int from = 0; from < states; from++) {
              for (int to = 0; to < states; to++) {
                byTransition[from * states + to] =
                    table.values[table.origin + to * size + from * lanes + lane];
              }
            }
            matrices[category % matrices.length].add(length * rates[lane], byTransition);
          }
        }
      }
    }
  }
}
