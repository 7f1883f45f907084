package org.lvd.bench.gate.probe;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.lvd.likelihood.ScoredMove;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.tree.Phylogeny;

/**
 * Branch fits in pre-order, and the regrafts of random subtrees. To keep the suite short it takes
 * two cases of one kernel, and part of a round. As in {@link EngineTasks}, the steps are drawn
 * here.
 */
final class FittingTasks {
  private static final int FITS = 64;
  private static final int SUBTREES = 2;
  private static final int RADIUS = 5;

  private FittingTasks() {}

  static Map<String, DoubleSupplier> prepare(Path folder) {
    Map<String, DoubleSupplier> tasks = new LinkedHashMap<>();
    for (Case one : new Case[] {Case.CATERPILLAR, Case.UNIFORM}) {
      tasks.putAll(of(one, folder));
    }
    return tasks;
  }

  static Map<String, DoubleSupplier> of(Case one, Path folder) {
    Data data = one.read(folder);
    Phylogeny tree = data.tree();
    int[] edges = firstInPreOrder(tree);
    int[] subtrees =
        new Random(Case.SEED)
            .ints(0, tree.edgeCount())
            .filter(node -> tree.parent(node) != tree.root())
            .limit(SUBTREES)
            .toArray();
    TreeLikelihood fitted = data.engine();
    TreeLikelihood searched = data.engine();
    Map<String, DoubleSupplier> tasks = new LinkedHashMap<>();
    tasks.put(one.nameOf("engine_branch_fits"), () -> fit(fitted, edges));
    tasks.put(one.nameOf("engine_regrafts"), () -> score(searched, subtrees));
    return tasks;
  }

  private static int[] firstInPreOrder(Phylogeny tree) {
    int[] edges = new int[FITS];
    Deque<Integer> waiting = new ArrayDeque<>();
    int node = tree.root();
    for (int at = 0; at < FITS; at++) {
      for (int child = tree.childCount(node) - 1; child >= 0; child--) {
        waiting.push(tree.child(node, child));
      }
      node = waiting.pop();
      edges[at] = node;
    }
    return edges;
  }

  /** Rejects the lengths, so that the next run has the same ones to fit. */
  private static double fit(TreeLikelihood engine, int[] edges) {
    for (int edge : edges) {
      engine.fitBranchLength(edge);
    }
    double value = engine.logLikelihood();
    engine.reject();
    return value;
  }

  private static double score(TreeLikelihood engine, int[] subtrees) {
    double sum = 0;
    for (int node : subtrees) {
      for (ScoredMove move : engine.scoreRegrafts(node, RADIUS)) {
        sum += move.logLikelihood();
      }
    }
    return sum;
  }
}
