package org.lvd.bench.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.bench.edits.InProcess;
import org.lvd.bench.edits.Step;
import org.lvd.tree.Phylogeny;

/**
 * BEAGLE on one problem. Like BEAST by default, it finds its scale factors once and applies the
 * same ones from then on, which is much quicker than rescaling on every evaluation.
 */
final class Beagle extends InProcess {
  private static final int NONE = -1;
  private static final int OPERATION_SIZE = 7;

  private final BeagleLibrary library;
  private final Phylogeny tree;
  private final boolean scaled;
  private final List<Integer> instances = new ArrayList<>();
  private final int[] edges;
  private final int[] allOperations;
  private final int[] path;
  private final Step preparation;

  Beagle(BeagleLibrary library, Problem problem, boolean scaled) {
    super(problem.script(), 1);
    long start = System.nanoTime();
    this.library = library;
    this.tree = problem.tree();
    this.scaled = scaled;
    edges = IntStream.range(0, tree.edgeCount()).toArray();
    allOperations = operations(false);
    path = new int[allOperations.length];
    try {
      for (Part part : problem.parts()) {
        BeagleData data = new BeagleData(part, tree.tipCount());
        int instance = data.createInstance(library);
        instances.add(instance);
        data.load(library, instance);
      }
      preparation = stepSince(start, firstEvaluation());
    } catch (PeerException failure) {
      close();
      throw failure;
    }
  }

  /** Lists the inner nodes in post-order. Inner node i owns scale buffer i, and the last sums. */
  private int[] operations(boolean findScaleFactors) {
    int[] operations = new int[OPERATION_SIZE * innerCount()];
    for (int inner = 0; inner < innerCount(); inner++) {
      int node = tree.tipCount() + inner;
      int left = tree.child(node, 0);
      int right = tree.child(node, 1);
      int write = scaled && findScaleFactors ? inner : NONE;
      int read = scaled && !findScaleFactors ? inner : NONE;
      int[] operation = {node, write, read, left, left, right, right};
      System.arraycopy(operation, 0, operations, OPERATION_SIZE * inner, OPERATION_SIZE);
    }
    return operations;
  }

  private int innerCount() {
    return tree.tipCount() - 1;
  }

  private int summedScaleBuffer() {
    return scaled ? innerCount() : NONE;
  }

  private double firstEvaluation() {
    if (scaled) {
      instances.forEach(instance -> library.call("resetScaleFactors", instance, innerCount()));
    }
    return evaluate(
        edges, tree.branchLengths(), operations(true), innerCount(), summedScaleBuffer());
  }

  @Override
  public Step preparation() {
    return preparation;
  }

  @Override
  public double full(double[] lengths) {
    return evaluate(edges, lengths, allOperations, innerCount(), NONE);
  }

  @Override
  public double edit(int edge, double length) {
    int depth = 0;
    for (int node = tree.parent(edge); node != Phylogeny.NONE; node = tree.parent(node)) {
      int from = OPERATION_SIZE * (node - tree.tipCount());
      System.arraycopy(allOperations, from, path, OPERATION_SIZE * depth++, OPERATION_SIZE);
    }
    return evaluate(new int[] {edge}, new double[] {length}, path, depth, NONE);
  }

  private double evaluate(int[] changed, double[] lengths, int[] operations, int count, int sumTo) {
    int[] root = {tree.root()};
    int[] first = {0};
    int[] scales = {summedScaleBuffer()};
    double[] value = new double[1];
    double sum = 0;
    for (int instance : instances) {
      library.call(
          "updateTransitionMatrices", instance, 0, changed, null, null, lengths, changed.length);
      library.call("updatePartials", instance, operations, count, sumTo);
      library.call("calculateRootLogLikelihoods", instance, root, first, first, scales, 1, value);
      sum += value[0];
    }
    return sum;
  }

  @Override
  public void close() {
    instances.forEach(instance -> library.call("finalize", instance));
    instances.clear();
  }
}
