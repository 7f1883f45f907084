package org.lvd.likelihood.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.internal.Patterns;
import org.lvd.internal.numerics.Correction;
import org.lvd.likelihood.internal.block.Block;
import org.lvd.likelihood.internal.edge.Walk;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.Sweep;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.CountsByTips;
import org.lvd.likelihood.internal.plan.DecompositionPlanner;
import org.lvd.likelihood.internal.plan.ExpectedCounts;
import org.lvd.likelihood.internal.plan.MeasuredCounts;
import org.lvd.likelihood.internal.plan.SubPatternCounts;
import org.lvd.likelihood.internal.rearrange.JunctionRepair;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.subpattern.SubPatternIndexer;
import org.lvd.likelihood.internal.subpattern.SubPatternRepair;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.JournaledDoubles;
import org.lvd.likelihood.internal.topology.JournaledInts;
import org.lvd.likelihood.internal.topology.JunctionDraft;
import org.lvd.likelihood.internal.topology.JunctionTree;
import org.lvd.likelihood.internal.topology.ResolvedTree;
import org.lvd.likelihood.internal.topology.UndoJournal;

/**
 * A centred tree with its decomposition, which all blocks of patterns share. It has a journal of
 * its own, so that one that is replaced within a proposal leaves nothing behind.
 */
final class PlannedTree {
  /** Beyond this many cells, two more passes over a deep tree could take minutes. */
  private static final double MOST_CELLS_TO_MEASURE = 2e8;

  final CentredTree tree;
  final JunctionTree junctions;
  final List<Block> blocks = new ArrayList<>();
  final Walk walk;
  private final UndoJournal journal = new UndoJournal();
  private final Problem problem;
  private final int states;

  /** The moves since it was planned. */
  private final JournaledInts moves = new JournaledInts(journal, 0);

  private @Nullable JunctionRepair repair;

  PlannedTree(
      int[] parents,
      JournaledDoubles lengths,
      List<PreparedModel> models,
      Problem problem,
      Store store) {
    this.problem = problem;
    tree =
        new CentredTree(
            journal, new ResolvedTree(journal, parents, problem.rowOfTip().length), lengths);
    states = models.stream().mapToInt(model -> model.kernel().states).max().orElseThrow();
    junctions = planner(this::counts).decompose(journal);
    Sweep.Shared sweeps = new Sweep.Shared();
    for (int part = 0; part < models.size(); part++) {
      Patterns all = problem.parts().get(part);
      PreparedModel model = models.get(part);
      for (Patterns some : blocksOf(all)) {
        blocks.add(
            new Block(part, some, null, problem.rowOfTip(), junctions, model, store, sweeps));
      }
      Correction correction = Correction.of(model.sites(), all.alignment()).orElse(null);
      if (correction != null) {
        Patterns constant = correction.patterns(all.alignment());
        blocks.add(
            new Block(
                part, constant, correction, problem.rowOfTip(), junctions, model, store, sweeps));
      }
    }
    walk = new Walk(junctions, blocks);
  }

  private static List<Patterns> blocksOf(Patterns all) {
    int most = SubPatternIndexer.MOST_PATTERNS;
    return all.count() <= most
        ? List.of(all)
        : IntStream.rangeClosed(0, (all.count() - 1) / most)
            .mapToObj(at -> all.slice(at * most, (int) Math.min((at + 1L) * most, all.count())))
            .toList();
  }

  private DecompositionPlanner planner(Supplier<SubPatternCounts> counts) {
    return problem.purpose() == Purpose.PRUNING
        ? DecompositionPlanner.pruning(tree)
        : DecompositionPlanner.cheapest(tree, counts.get(), states);
  }

  private SubPatternCounts counts() {
    long patterns = problem.parts().stream().mapToLong(Patterns::count).sum();
    if (problem.purpose() == Purpose.EDITING
        && (double) patterns * tree.tipCount() <= MOST_CELLS_TO_MEASURE) {
      return new MeasuredCounts(
          tree,
          problem.parts().stream().flatMap(part -> blocksOf(part).stream()).toList(),
          problem.rowOfTip());
    }
    return new ExpectedCounts(tree, (int) (patterns / problem.parts().size()), states);
  }

  /** Records that an edge has another length. */
  void touch(int edge) {
    for (int at = 0; at < blocks.size(); at++) {
      blocks.get(at).touch(edge);
    }
    walk.touch(edge);
  }

  /** Records that all have. */
  void touchAll() {
    blocks.forEach(Block::touchAll);
    walk.touchAll();
  }

  /** Makes a change to the centred tree, and has the decomposition and every block follow it. */
  void rearrange(Supplier<CentredTree.Change> rearrangement) {
    if (repair == null) {
      double power =
          blocks.stream()
              .flatMap(block -> block.keptEvaluator().stream())
              .map(Evaluator::subPatterns)
              .max(Comparator.comparingInt(each -> each.patterns().count()))
              .map(CountsByTips::power)
              .orElse(1.0);
      repair = new JunctionRepair(junctions, planner(() -> new CountsByTips(tree, power)));
    }
    List<SubPatternRepair> indexes = new ArrayList<>();
    blocks.forEach(block -> block.repair().ifPresent(indexes::add));
    moves.set(0, moves.get(0) + 1);
    CentredTree.Change change = rearrangement.get();
    if (change.nodes().size() > 0) {
      JunctionDraft draft = repair.follow(change, indexes);
      blocks.forEach(block -> block.touch(draft));
    }
    change.edges().forEach(this::touch);
    walk.touchAll();
  }

  /** Returns the moves since it was planned. */
  int moves() {
    return moves.get(0);
  }

  /** Returns whether the open proposal has moved anything. */
  boolean hasMoved() {
    return moves.isChanged(0);
  }

  /** Keeps or undoes the open proposal. */
  void settle(boolean keep) {
    if (keep) {
      journal.accept();
    } else {
      journal.reject();
    }
    for (int at = 0; at < blocks.size(); at++) {
      blocks.get(at).afterSettling(keep);
    }
  }
}
