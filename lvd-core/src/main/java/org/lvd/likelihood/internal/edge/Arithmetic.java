package org.lvd.likelihood.internal.edge;

import static org.lvd.likelihood.internal.topology.JunctionTree.LOWER;
import static org.lvd.likelihood.internal.topology.JunctionTree.SIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.lvd.likelihood.internal.block.Block;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.LogLikelihoodSum;
import org.lvd.likelihood.internal.forward.ScaledLikelihoods;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.kernel.Rescaler;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Makes partials from components and from each other, for fixed models. Each that it returns is
 * held until {@link #releaseSince} lets it go.
 */
final class Arithmetic {
  final List<Block> blocks;
  final List<PreparedModel> models;
  final List<Evaluator> evaluators;
  final Workers workers;
  final PatternMaps maps;

  /** The partial of no data. */
  final Partial ones;

  private final JunctionTree junctions;
  private final int[] patternCounts;

  /** By block, those of the last merger and of the last meeting. */
  private final List<Factors> merging;

  private final List<Factors> meeting;

  /** By block and group, the frequency ratios that turn a segment round; made on first use. */
  private final double[][][] ratios;

  private final List<Partial> held = new ArrayList<>();

  Arithmetic(List<Block> blocks, Workers workers) {
    this.blocks = blocks;
    this.workers = workers;
    models = blocks.stream().map(Block::model).toList();
    evaluators = blocks.stream().map(Block::evaluatorForWalk).toList();
    junctions = evaluators.get(0).subPatterns().junctions();
    maps = new PatternMaps(evaluators.stream().map(Evaluator::subPatterns).toList(), workers.store);
    patternCounts = blocks.stream().mapToInt(block -> block.patterns.count()).toArray();
    merging = Arrays.stream(patternCounts).mapToObj(Factors::new).toList();
    meeting = Arrays.stream(patternCounts).mapToObj(Factors::new).toList();
    ratios = new double[blocks.size()][][];
    int[] one = new int[blocks.size()];
    Arrays.fill(one, 1);
    ones = blank(one, Arrays.stream(patternCounts).mapToObj(int[]::new).toArray(int[][]::new));
    held.clear();
    for (Table[] groups : ones.tables) {
      for (Table table : groups) {
        table.setRange(Table.Range.PLAIN);
        Arrays.fill(table.values, table.origin, table.origin + table.capacity, 1);
      }
    }
  }

  /** Returns whether the blocks still have the models and the sub-patterns that it was made for. */
  @SuppressWarnings("ReferenceEquality") // A model's groups are made once, and its flag may differ.
  boolean isCurrent() {
    for (int block = 0; block < blocks.size(); block++) {
      PreparedModel now = blocks.get(block).model();
      if (now.groups() != models.get(block).groups()
          || now.rescales() != models.get(block).rescales()
          || !blocks.get(block).evaluatorForWalk().equals(evaluators.get(block))) {
        return false;
      }
    }
    return true;
  }

  /** Gives its tables back. */
  void close() {
    ones.release(workers.store);
    maps.close();
  }

  /** Returns a mark for {@link #releaseSince}. */
  int mark() {
    return held.size();
  }

  /** Holds a partial that another has, and returns it. */
  Partial hold(Partial partial) {
    partial.hold();
    held.add(partial);
    return partial;
  }

  /** Lets go of all partials since a mark, the last first. */
  void releaseSince(int mark) {
    while (held.size() > mark) {
      held.remove(held.size() - 1).release(workers.store);
    }
  }

  /** Does the same but for one of them, and returns that. */
  Partial releaseSince(int mark, Partial result) {
    result.hold();
    releaseSince(mark);
    held.add(result);
    return result;
  }

  private Partial blank(int[] counts, int[][] entries) {
    Table[][] tables = new Table[counts.length][];
    for (int block = 0; block < counts.length; block++) {
      PreparedModel model = models.get(block);
      tables[block] = new Table[model.groups().size()];
      for (int group = 0; group < tables[block].length; group++) {
        tables[block][group] = workers.store.take(counts[block] * model.kernel().cladeSize());
      }
    }
    Partial partial = new Partial(tables, entries, counts);
    held.add(partial);
    return partial;
  }

  private Table[][] tablesOf(int component) {
    Table[][] tables = new Table[blocks.size()][];
    Arrays.setAll(tables, block -> blocks.get(block).tables(component, workers));
    return tables;
  }

  private int[] countsOf(int component) {
    int[] counts = new int[blocks.size()];
    Arrays.setAll(counts, block -> evaluators.get(block).subPatterns().count(component));
    return counts;
  }

  /** Returns a clade of the decomposition. */
  Partial clade(int component) {
    return new Partial(tablesOf(component), maps.of(component), countsOf(component));
  }

  /** Returns the end that is a tip. */
  End tip(int edge) {
    int[][] entries = maps.of(edge);
    return length -> {
      Partial result = blank(countsOf(edge), entries);
      for (int block = 0; block < blocks.size(); block++) {
        PreparedModel model = models.get(block);
        for (int group = 0; group < model.groups().size(); group++) {
          workers.rescaler.fillEdge(
              result.tables[block][group],
              model,
              model.groups().get(group),
              length,
              evaluators.get(block).subPatterns().factors(edge));
        }
      }
      return result;
    };
  }

  /**
   * Returns the end below the single edge that a clade's junction starts with. It has that clade's
   * entries.
   */
  End below(int junction) {
    int[][] entries = maps.of(junction);
    Table[][] side = tablesOf(junctions.child(junction, SIDE));
    Table[][] lower = tablesOf(junctions.child(junction, LOWER));
    return length ->
        merge(
            blank(countsOf(junction), entries),
            edge(length),
            true,
            side,
            lower,
            block -> evaluators.get(block).subPatterns().factors(junction));
  }

  /** Returns the end at which two partials meet. It has an entry for every pattern. */
  End end(Partial one, Partial other) {
    return length -> byPattern(edge(length), ones.entries, one, other);
  }

  /** A partial by pattern takes the lower place, so that its map seldom changes. */
  private Partial byPattern(Matrices matrices, int[][] entries, Partial one, Partial other) {
    Partial side = isByPattern(one) ? other : one;
    Partial lower = isByPattern(one) ? one : other;
    return merge(
        blank(patternCounts, maps.identity),
        matrices,
        entries == ones.entries,
        side.tables,
        lower.tables,
        block -> merging.get(block).of(entries[block], side.entries[block], lower.entries[block]));
  }

  private boolean isByPattern(Partial partial) {
    return partial.entries == maps.identity;
  }

  /**
   * Returns two partials that meet at one boundary of a segment, as its other boundary sees them.
   *
   * @param fromRoot whether they meet at its root, and not at its bud
   */
  Partial through(int segment, boolean fromRoot, Partial one, Partial other) {
    if (junctions.isEdge(segment)) {
      return end(one, other).across(junctions.tree().length(segment));
    }
    Table[][] tables = tablesOf(segment);
    int[][] entries = maps.of(segment);
    Matrices matrices =
        (block, model, group) ->
            fromRoot ? turned(segment, block, group, tables[block][group]) : tables[block][group];
    return byPattern(matrices, entries, one, other);
  }

  private Table turned(int segment, int block, int group, Table table) {
    PreparedModel model = models.get(block);
    if (ratios[block] == null) {
      ratios[block] =
          model.groups().stream()
              .map(
                  each ->
                      each.layOut(
                          (lane, matrix, from, to) ->
                              matrix.frequency(from) == 0
                                  ? 0
                                  : matrix.frequency(to) / matrix.frequency(from)))
              .toArray(double[][]::new);
    }
    int count = evaluators.get(block).subPatterns().count(segment);
    Table turned = workers.takeScratch(count * ratios[block][group].length);
    Rescaler.turn(table, count, model, ratios[block][group], turned);
    return turned;
  }

  /**
   * Returns a partial times a matrix for each block and group, none of whose values is negative.
   */
  Partial times(double[][][] matrices, Partial partial) {
    Matrices filled =
        (block, model, group) -> {
          Table table = workers.takeScratch(matrices[block][group].length);
          Rescaler.fillMatrix(table, model, matrices[block][group]);
          return table;
        };
    return merge(
        blank(partial.counts, partial.entries),
        filled,
        true,
        ones.tables,
        partial.tables,
        block -> {
          int[] own = new int[3 * partial.counts[block]];
          for (int entry = 0; entry < partial.counts[block]; entry++) {
            own[3 * entry + 2] = entry;
          }
          return own;
        });
  }

  /** Gives the upper operand of a merger. A scratch table is given back after it. */
  @FunctionalInterface
  private interface Matrices {
    Table of(int block, PreparedModel model, int group);
  }

  private Matrices edge(double length) {
    return (block, model, group) -> {
      Table table = workers.takeScratch(model.kernel().states * model.kernel().cladeSize());
      workers.rescaler.fillEdge(table, model, model.groups().get(group), length, null);
      return table;
    };
  }

  private Partial merge(
      Partial result,
      Matrices matrices,
      boolean oneMatrix,
      Table[][] side,
      Table[][] lower,
      IntFunction<int[]> factorsOf) {
    for (int block = 0; block < blocks.size(); block++) {
      PreparedModel model = models.get(block);
      int[] own = factorsOf.apply(block);
      for (int group = 0; group < model.groups().size(); group++) {
        Table upper = matrices.of(block, model, group);
        workers.rescaler.merge(
            new Junction(
                result.tables[block][group],
                upper,
                side[block][group],
                lower[block][group],
                own,
                result.counts[block],
                1,
                oneMatrix),
            model);
        if (upper.isScratch()) {
          workers.store.give(upper);
        }
      }
    }
    return result;
  }

  /** Returns the three partials at a node, for each group of a block, until the next meeting. */
  Junction[] meeting(int block, Partial one, Partial other, Partial third) {
    Partial upper = isByPattern(other) ? other : one;
    Partial side = isByPattern(other) ? one : other;
    int[] factors =
        meeting.get(block).of(upper.entries[block], side.entries[block], third.entries[block]);
    Junction[] groups = new Junction[upper.tables[block].length];
    for (int group = 0; group < groups.length; group++) {
      groups[group] =
          new Junction(
              upper.tables[block][group],
              upper.tables[block][group],
              side.tables[block][group],
              third.tables[block][group],
              factors,
              patternCounts[block],
              1,
              false);
    }
    return groups;
  }

  /**
   * Writes the likelihood of each pattern of a block at its variable sites, given each group's
   * weights by state and lane.
   */
  void join(int block, Junction[] meeting, IntFunction<double[]> weights, ScaledLikelihoods out) {
    PreparedModel model = models.get(block);
    for (int group = 0; group < meeting.length; group++) {
      evaluators
          .get(block)
          .join()
          .add(meeting[group], model, weights.apply(group), group == 0, out, workers);
    }
  }

  /**
   * Leaves a block's likelihoods in its evaluator, and returns its log-likelihood.
   *
   * @throws Underflow if that needs rescaling and had none
   */
  double logLikelihood(int block, Partial one, Partial other, Partial third) {
    LogLikelihoodSum sum = evaluators.get(block).sum();
    join(
        block,
        meeting(block, one, other, third),
        group -> models.get(block).groups().get(group).rootWeights,
        sum.sums);
    sum.addInvariants(sum.sums, models.get(block).sites(), -1L);
    sum.finish(models.get(block).rescales());
    if (Double.isNaN(sum.total())) {
      throw new Underflow();
    }
    return sum.total();
  }

  /** Returns the log-likelihood of all blocks. */
  double logLikelihood(Partial one, Partial other, Partial third) {
    double log = 0;
    for (int block = 0; block < blocks.size(); block++) {
      log += logLikelihood(block, one, other, third);
    }
    return log;
  }
}
