package org.lvd.likelihood.internal.gradient;

import static org.lvd.likelihood.internal.forward.Steps.Tables.BY_COMPONENT;
import static org.lvd.likelihood.internal.forward.Steps.Tables.BY_SLOT;
import static org.lvd.likelihood.internal.topology.JunctionTree.LOWER;
import static org.lvd.likelihood.internal.topology.JunctionTree.SIDE;
import static org.lvd.likelihood.internal.topology.JunctionTree.UPPER;
import static org.lvd.tree.Phylogeny.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.forward.Binding;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.Steps;
import org.lvd.likelihood.internal.forward.Sweep;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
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
  /**
   * Groups keep their tables up to this many values in all. Beyond that they share one set, and are
   * evaluated a second time, on the patterns that they help to explain.
   */
  private static final long MOST_KEPT = 1 << 23;

  /** The usual gamma categories always keep theirs. */
  private static final int FEWEST_KEPT = 4;

  private final Evaluator evaluator;
  private final SubPatterns subPatterns;
  private final JunctionTree junctions;
  private final CentredTree tree;
  private final PreparedModel layout;
  private final Workers workers;
  private final Sweep sweep;

  /** The values of each group, or of one at a time, by component. */
  private final Table[][] tables;

  private final Binding[] values;

  /** A component's slopes are needed for just as long as its values are in a sweep. */
  private final Table[] slots;

  private final Binding slopes;

  /** The values in each component's table. */
  private final int[] sizes;

  /** Null while each group has its own tables. */
  private final @Nullable Contributions contributions;

  /** All tables, as they were taken. */
  private final List<Table> taken = new ArrayList<>();

  /** Takes a table for every component, for models of one layout. */
  public ReversePass(Evaluator evaluator, PreparedModel layout, Workers workers) {
    this.evaluator = evaluator;
    subPatterns = evaluator.subPatterns();
    junctions = subPatterns.junctions();
    tree = junctions.tree();
    this.layout = layout;
    this.workers = workers;
    sweep = evaluator.steps(workers);
    slots = evaluator.takeSlots(layout, workers.store);
    IntList order = junctions.order();
    sizes = new int[junctions.size()];
    order.forEach(
        each ->
            sizes[each] =
                each == junctions.root() ? 0 : subPatterns.values(each) * layout.kernel().lanes);
    long room = MOST_KEPT / Math.max(1, Arrays.stream(sizes).asLongStream().sum());
    int groups = layout.groups().size();
    tables = new Table[groups <= Math.max(room, FEWEST_KEPT) ? groups : 1][junctions.size()];
    contributions =
        tables.length < groups ? new Contributions(groups, subPatterns.patterns().count()) : null;
    for (Table[] group : tables) {
      for (int at = 0; at < order.size(); at++) {
        int component = order.get(at);
        group[component] = workers.store.take(sizes[component]);
        taken.add(group[component]);
      }
    }
    values =
        Arrays.stream(tables)
            .map(group -> new Binding(sweep, subPatterns, group, BY_COMPONENT))
            .toArray(Binding[]::new);
    slopes = new Binding(sweep, subPatterns, slots, BY_SLOT);
  }

  /** Returns whether it can serve again. */
  public boolean suits(Evaluator other, PreparedModel model, Workers some) {
    return evaluator.equals(other)
        && layout.hasLayoutOf(model)
        && workers.equals(some)
        && sweep.equals(other.steps(some));
  }

  /** Gives the tables back. */
  public void close() {
    workers.store.give(taken.toArray(Table[]::new));
    workers.store.give(slots);
    if (contributions != null) {
      evaluator.forgetTables(workers.store);
    }
  }

  /** Computes everything. */
  public void evaluate(PreparedModel model) {
    if (contributions == null) {
      evaluator.evaluateAll(group -> values[group], model, workers, (terms, group) -> {});
    } else {
      evaluator.sweep(model, workers, contributions::record);
    }
  }

  /**
   * Finds the slopes after an evaluation whose likelihood is above zero, and uses its tables up.
   */
  public PartSlopes run(PreparedModel model, Detail detail) {
    // The slope by a value of zero has no bound, and where states drift apart it may be all that
    // counts.
    boolean wide =
        model.rescales()
            && hasZeroTime(model.sites())
            && (contributions != null || taken.stream().anyMatch(Table::isWide));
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

  private PartSlopes run(PreparedModel model, Detail detail, Table.Range range) {
    PartSlopes out = new PartSlopes(model.sites(), tree.size(), detail);
    RateMatrixSlopes[] matrices = new RateMatrixSlopes[out.byMatrix.length];
    int lanes = model.kernel().lanes;
    Arrays.setAll(
        matrices,
        matrix ->
            new RateMatrixSlopes(
                model.sites().substitution(matrix),
                model.groups().get(matrix / lanes).series(matrix % lanes)));
    Excerpt all = new Excerpt(subPatterns);
    for (int group = 0; group < model.groups().size(); group++) {
      Excerpt excerpt =
          contributions == null
              ? all
              : new Excerpt(subPatterns, contributions.counting(model, group, evaluator.sum()));
      if (excerpt.centre.length == 0) {
        continue;
      }
      Descent descent = new Descent(model, group, excerpt, range, out);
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
    private final Excerpt excerpt;
    private final Binding bound;
    private final Binding boundSlopes;
    private final Table[] own;
    private final int lanes;
    private final double[] byTime;

    Descent(PreparedModel model, int group, Excerpt excerpt, Table.Range range, PartSlopes out) {
      this.model = model;
      this.group = group;
      this.range = range;
      this.out = out;
      this.excerpt = excerpt;
      bound = contributions == null ? values[group] : values[0].with(excerpt::factors);
      boundSlopes = contributions == null ? slopes : slopes.with(excerpt::factors);
      own = tables[group % tables.length];
      lanes = model.kernel().lanes;
      byTime = new double[out.detail == Detail.LENGTHS ? 0 : tree.size() * lanes];
    }

    void run() {
      if (contributions != null) {
        bound.run(model, model.groups().get(group), workers);
      }
      int centre = sweep.crown.count() - 1;
      CentreSlopes.start(
          evaluator,
          model,
          group,
          excerpt.centre,
          bound.centre(),
          clearBelow(sweep.crown, centre),
          out);
      descend(sweep.crown, centre, workers);
      workers.run(
          sweep.shares.size(),
          (alone, share) ->
              descend(sweep.shares.get(share), sweep.shares.get(share).count(), alone));
    }

    private void descend(Steps steps, int count, Workers some) {
      EdgeSlopes edges = new EdgeSlopes(subPatterns, model, group, some, out, byTime);
      for (int step = count - 1; step >= 0; step--) {
        int component = steps.number(step, BY_COMPONENT);
        if (!steps.isEdge(step)) {
          some.rescaler.reverse(bound.junction(steps, step), clearBelow(steps, step), model);
        } else if (tree.isPartOfPhylogeny(component)) {
          edges.add(component, own[component], boundSlopes.table(steps, step));
        }
      }
      edges.close();
    }

    private Junction clearBelow(Steps steps, int step) {
      Junction below = boundSlopes.junction(steps, step);
      clear(below.upper(), steps.part(step, UPPER));
      clear(below.side(), steps.part(step, SIDE));
      clear(below.lower(), steps.part(step, LOWER));
      return below;
    }

    private void clear(Table table, int component) {
      if (range == Table.Range.PLAIN) {
        model.kernel().clear(table, excerpt.size(component, sizes[component]));
      } else {
        table.clear(excerpt.size(component, sizes[component]), range);
      }
    }

    /** Sums over the edges, in an order that no thread decides. */
    void addEdges(RateMatrixSlopes[] matrices) {
      double[] rates = model.groups().get(group).rates;
      for (int edge = 0; edge < tree.size(); edge++) {
        double length = tree.parent(edge) == NONE ? 0 : tree.length(edge);
        for (int lane = 0, category = group * lanes;
            lane < lanes && category < out.byRate.length && length > 0;
            lane++, category++) {
          out.byRate[category] += length * byTime[edge * lanes + lane];
          if (matrices.length > 0 && rates[lane] > 0) {
            matrices[category % matrices.length].add(length * rates[lane], own[edge], lane, lanes);
          }
        }
      }
    }
  }
}
