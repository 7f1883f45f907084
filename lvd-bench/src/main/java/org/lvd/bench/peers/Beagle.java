package org.lvd.bench.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.bench.peers.Evaluation.Operation;
import org.lvd.bench.peers.Evaluation.Partial;
import org.lvd.bench.workload.InProcess;
import org.lvd.bench.workload.Step;
import org.lvd.tree.Phylogeny;

/**
 * BEAGLE on one problem. It evaluates across the root's branch through {@link BeagleEdge}. Without
 * that, one more operation joins the branch's two ends, one of them through an identity matrix.
 *
 * <p>Like BEAST by default, it finds its scale factors once and applies the same ones from then on,
 * which is much quicker than rescaling on every evaluation. Each {@link Partial} has a buffer of
 * factors, and each branch that is ever the root has one for their sum.
 */
final class Beagle extends InProcess {
  private static final int NONE = -1;
  private static final int[] FIRST = {0};

  /** The arguments of an evaluation, made before any clock runs. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Calls(Evaluation evaluation, int[] operations, int[] summedFactors) {}

  private final BeagleLibrary library;
  private final Phylogeny tree;
  private final Plan plan;
  private final boolean scaled;
  private final boolean acrossBranches;
  private final List<Integer> instances = new ArrayList<>();
  private final int[] root;
  private final double[] value = new double[1];
  private final Step preparation;
  private final List<Calls> lap = new ArrayList<>();

  /** The branches that are ever the root, in the order of their buffers. */
  private final List<Integer> roots;

  Beagle(BeagleLibrary library, Problem problem, boolean scaled, boolean acrossBranches) {
    super(problem.script(), 1);
    this.library = library;
    this.scaled = scaled;
    tree = problem.tree();
    this.acrossBranches = acrossBranches && tree.tipCount() > 2;
    plan = problem.plan();
    root = new int[] {tree.root()};
    roots = plan.lap().stream().map(step -> step.get(0).root()).distinct().toList();
    Calls first = calls(plan.first(), 0);
    long start = System.nanoTime();
    try {
      for (Part part : problem.parts()) {
        BeagleData data = new BeagleData(part, tree.tipCount());
        int instance = data.createInstance(library, scaled ? sumBuffer(roots.size()) : 0);
        instances.add(instance);
        data.load(library, instance, identityMatrix());
      }
      preparation = stepSince(start, evaluateFirst(first));
    } catch (PeerException failure) {
      close();
      throw failure;
    }
  }

  private int identityMatrix() {
    return tree.edgeCount();
  }

  private int factorBuffer(Partial partial) {
    return partial.number() - tree.tipCount();
  }

  private int sumBuffer(int rootIndex) {
    return plan.partialCount() - tree.tipCount() + rootIndex;
  }

  private int sumBuffer(Evaluation evaluation) {
    return scaled ? sumBuffer(roots.indexOf(evaluation.root())) : NONE;
  }

  /** The partials whose numbers are below {@code known} have their factors. The rest find them. */
  private Calls calls(Evaluation evaluation, int known) {
    IntStream.Builder operations = IntStream.builder();
    for (Operation operation : evaluation.operations()) {
      Partial result = operation.result();
      int factors = scaled ? factorBuffer(result) : NONE;
      boolean find = result.number() >= known;
      operations.add(result.node()).add(find ? factors : NONE).add(find ? NONE : factors);
      operations.add(operation.left().node()).add(operation.left().branch());
      operations.add(operation.right().node()).add(operation.right().branch());
    }
    operations.add(tree.root()).add(NONE).add(NONE);
    operations.add(evaluation.near().node()).add(identityMatrix());
    operations.add(evaluation.far().node()).add(evaluation.root());
    return new Calls(evaluation, operations.build().toArray(), new int[] {sumBuffer(evaluation)});
  }

  private double evaluateFirst(Calls first) {
    if (scaled) {
      callEach("resetScaleFactors", first.summedFactors[0]);
    }
    return evaluate(first, first.summedFactors[0]);
  }

  @Override
  public Step preparation() {
    return preparation;
  }

  /** Goes through the script once, to find the factors that face away from the centre. */
  @Override
  public void rehearse() {
    int[] held = IntStream.range(0, tree.root()).map(node -> node - tree.tipCount()).toArray();
    int known = tree.root();
    int lastSum = sumBuffer(plan.first());
    int summed = lastSum;
    for (List<Evaluation> step : plan.lap()) {
      Evaluation evaluation = step.get(0);
      lap.add(calls(evaluation, plan.partialCount()));
      if (!scaled) {
        continue;
      }
      update(calls(evaluation, known));
      List<Partial> fresh = evaluation.operations().stream().map(Operation::result).toList();
      int sum = sumBuffer(evaluation);
      if (sum > summed) {
        int[] replaced = fresh.stream().mapToInt(partial -> held[partial.node()]).toArray();
        int[] added = fresh.stream().mapToInt(this::factorBuffer).toArray();
        callEach("copyScaleFactors", sum, lastSum);
        callEach("removeScaleFactors", replaced, replaced.length, sum);
        callEach("accumulateScaleFactors", added, added.length, sum);
        summed = sum;
      }
      lastSum = sum;
      for (Partial partial : fresh) {
        held[partial.node()] = factorBuffer(partial);
        known = Math.max(known, partial.number() + 1);
      }
    }
    super.rehearse();
  }

  private void update(Calls calls) {
    instances.forEach(instance -> update(instance, calls, NONE));
  }

  private void update(int instance, Calls calls, int sumTo) {
    int[] branches = calls.evaluation.branches();
    double[] lengths = calls.evaluation.lengths();
    library.call(
        "updateTransitionMatrices", instance, 0, branches, null, null, lengths, branches.length);
    int count = calls.evaluation.operations().size() + (acrossBranches ? 0 : 1);
    library.call("updatePartials", instance, calls.operations, count, sumTo);
  }

  @Override
  protected double take(int action) {
    return evaluate(lap.get(action), NONE);
  }

  private double evaluate(Calls calls, int sumTo) {
    double sum = 0;
    for (int instance : instances) {
      update(instance, calls, sumTo);
      sum += acrossBranches ? valueAcrossBranch(instance, calls) : valueAtRoot(instance, calls);
    }
    return sum;
  }

  /** Inner nodes have the higher numbers. */
  private static double valueAcrossBranch(int instance, Calls calls) {
    int near = calls.evaluation.near().node();
    int far = calls.evaluation.far().node();
    double result =
        BeagleEdge.logLikelihood(
            instance,
            Math.max(near, far),
            Math.min(near, far),
            calls.evaluation.root(),
            calls.summedFactors[0]);
    if (Double.isNaN(result)) {
      throw new PeerException("BEAGLE gave no number across a branch");
    }
    return result;
  }

  private double valueAtRoot(int instance, Calls calls) {
    library.call(
        "calculateRootLogLikelihoods", instance, root, FIRST, FIRST, calls.summedFactors, 1, value);
    return value[0];
  }

  private void callEach(String function, Object... arguments) {
    for (int instance : instances) {
      List<Object> all = new ArrayList<>(Arrays.asList(arguments));
      all.add(0, instance);
      library.call(function, all.toArray());
    }
  }

  @Override
  public void close() {
    callEach("finalize");
    instances.clear();
  }
}
