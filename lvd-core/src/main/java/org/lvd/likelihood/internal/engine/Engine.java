package org.lvd.likelihood.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.block.Block;
import org.lvd.likelihood.internal.edge.Walk;
import org.lvd.likelihood.internal.engine.Resources.Need;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.gradient.Detail;
import org.lvd.likelihood.internal.gradient.PartSlopes;
import org.lvd.likelihood.internal.gradient.Slopes;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.WorkEstimate;
import org.lvd.likelihood.internal.rearrange.TopologyMove;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JournaledDoubles;
import org.lvd.likelihood.internal.topology.ResolvedTree;
import org.lvd.likelihood.internal.topology.UndoJournal;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * The fast engine: computes each distinct sub-pattern of each component once, and after a change
 * only the components above it. Callers check their arguments. It serves one thread at a time.
 */
public final class Engine {
  /**
   * Repairs guess the counts of sub-patterns, so the tree is planned afresh after this many
   * accepted moves per node. That adds well under one edit to each.
   */
  private static final int MOVES_PER_PLAN = 2;

  private static final int FEWEST_MOVES_PER_PLAN = 2000;

  private final UndoJournal journal = new UndoJournal();
  private final Problem problem;
  private final Resources resources;

  /** By node; the root's is zero. */
  private final JournaledDoubles lengths;

  private List<PreparedModel> models;
  private List<PreparedModel> acceptedModels;
  private PlannedTree planned;
  private PlannedTree accepted;

  /** Prepares the engine for a phylogeny, with one model per part. */
  public Engine(Phylogeny phylogeny, List<SiteModel> siteModels, Problem problem) {
    this.problem = problem;
    lengths =
        new JournaledDoubles(
            journal, Arrays.copyOf(phylogeny.branchLengths(), phylogeny.nodeCount()));
    models =
        IntStream.range(0, siteModels.size())
            .mapToObj(part -> problem.prepare(part, siteModels.get(part)))
            .toList();
    acceptedModels = models;
    resources = new Resources(problem, models);
    int[] parents = IntStream.range(0, phylogeny.nodeCount()).map(phylogeny::parent).toArray();
    planned = new PlannedTree(parents, lengths, models, problem, resources.store);
    accepted = planned;
  }

  /** Returns the tree as it is now. */
  public CentredTree tree() {
    return planned.tree;
  }

  /** Returns each node's parent in the phylogeny as it is now. */
  public int[] parents() {
    return IntStream.range(0, lengths.size()).map(tree().resolved()::ownParent).toArray();
  }

  /** Changes the length of the branch above a node. */
  public void setBranchLength(int branch, double length) {
    lengths.set(branch, length);
    planned.touch(tree().edgeOf(branch));
  }

  /** Changes the lengths above the first nodes but for the root. Those that stay cost nothing. */
  public void setBranchLengths(double[] all) {
    int root = tree().resolved().root();
    int left = all.length / 2;
    for (int branch = 0; branch < all.length && left >= 0; branch++) {
      left -= all[branch] == lengths.get(branch) ? 0 : 1;
    }
    if (left < 0) {
      lengths.setAll(all);
      lengths.set(root, 0);
      planned.touchAll();
      return;
    }
    for (int branch = 0; branch < all.length; branch++) {
      if (all[branch] != lengths.get(branch) && branch != root) {
        setBranchLength(branch, all[branch]);
      }
    }
  }

  /** Changes the model of each part. A part whose model has the same values costs nothing. */
  public void setModels(List<SiteModel> siteModels) {
    models = new ArrayList<>(models);
    boolean sameBlocks = true;
    for (int part = 0; part < models.size(); part++) {
      SiteModel next = siteModels.get(part);
      if (!models.get(part).sites().equals(next)) {
        sameBlocks &= models.get(part).sites().ascertainment().equals(next.ascertainment());
        models.set(part, problem.prepare(part, next));
      }
    }
    if (!sameBlocks) {
      planAfresh(parents());
    }
    for (Block block : planned.blocks) {
      if (!block.model().sites().equals(siteModels.get(block.part))) {
        block.setModel(models.get(block.part));
      }
    }
  }

  /** Changes the topology. */
  public void move(TopologyMove move) {
    if (!move.parents().isEmpty()) {
      relink(move);
    }
    int root = tree().resolved().root();
    lengths.set(root, 0);
    move.lengths()
        .forEach(
            (branch, length) -> {
              if (branch != root) {
                setBranchLength(branch, length);
              }
            });
  }

  private void relink(TopologyMove move) {
    ResolvedTree resolved = tree().resolved();
    Map<Integer, IntList> families = move.families(resolved);
    boolean local = true;
    for (Map.Entry<Integer, IntList> family : families.entrySet()) {
      local &= family.getValue().size() > 1 && resolved.ownChildren(family.getKey()).size() > 1;
    }
    if (local) {
      planned.rearrange(() -> tree().relink(families, move.root(resolved)));
      resources.keepToLimit(planned);
    } else {
      // An only child comes with an added tip, and the number of tips is fixed in a plan.
      int[] parents = parents();
      move.parents().forEach((node, parent) -> parents[node] = parent);
      planAfresh(parents);
    }
  }

  private void planAfresh(int[] parents) {
    release();
    planned = new PlannedTree(parents, lengths, models, problem, resources.store);
  }

  /** Gives up all memory that can be computed again. */
  public void release() {
    resources.release(planned);
  }

  /** Keeps the changes. */
  public void accept() {
    if (planned.hasMoved()) {
      planned.settle(true);
      if (planned.moves() >= Math.max(FEWEST_MOVES_PER_PLAN, MOVES_PER_PLAN * lengths.size())) {
        planAfresh(parents());
      } else if (tree().isOffCentre()) {
        planned.rearrange(tree()::recentre);
        resources.keepToLimit(planned);
      }
    }
    planned.settle(true);
    journal.accept();
    accepted = planned;
    acceptedModels = models;
  }

  /** Undoes the changes since the last acceptance. */
  public void reject() {
    if (!planned.equals(accepted)) {
      release();
      planned = accepted;
    }
    planned.settle(false);
    journal.reject();
    models = acceptedModels;
  }

  /** Returns the log-likelihood, recomputing what changed. */
  public double logLikelihood() {
    return Double.isNaN(sumOfBlocks())
        ? resources.run(planned, Need.EVALUATION, this::evaluate)
        : sumOfBlocks();
  }

  private double sumOfBlocks() {
    double sum = 0;
    for (int block = 0; block < planned.blocks.size(); block++) {
      sum += planned.blocks.get(block).logLikelihood();
    }
    return sum;
  }

  private double evaluate() {
    planned.walk.evaluateIfNear(resources.workers());
    resources.forEachBlock(
        planned.blocks,
        (workers, at) -> {
          if (Double.isNaN(planned.blocks.get(at).logLikelihood())) {
            evaluate(planned.blocks.get(at), workers, piece -> {});
          }
        });
    return sumOfBlocks();
  }

  private void evaluate(Block block, Workers workers, Consumer<Evaluator> reader) {
    block.evaluate(resources.mostPatterns(Need.EVALUATION), resources.mayKeep(), workers, reader);
  }

  /**
   * Returns the log-likelihood of each site of each part. It is NaN for a site that is left out.
   */
  public double[][] siteLogLikelihoods() {
    return logsBySite(
        resources.run(
            planned,
            Need.EVALUATION,
            () -> {
              double[][] logs = new double[planned.blocks.size()][];
              resources.forEachBlock(
                  planned.blocks,
                  (workers, at) -> {
                    DoubleStream.Builder all = DoubleStream.builder();
                    evaluate(
                        planned.blocks.get(at),
                        workers,
                        piece ->
                            IntStream.range(0, piece.subPatterns().patterns().count())
                                .mapToDouble(piece.sum()::log)
                                .forEachOrdered(all));
                    logs[at] = all.build().toArray();
                  });
              return logs;
            }));
  }

  /** Returns the log-likelihoods of the three arrangements at a branch, by part and site. */
  public List<double[][]> interchangeLogs(int branch) {
    return walk((walk, workers) -> walk.interchangeLogs(branch, workers)).stream()
        .map(this::logsBySite)
        .toList();
  }

  private double[][] logsBySite(double[][] byPattern) {
    return BySite.logs(problem.parts(), planned.blocks, byPattern);
  }

  private double[][] bySite(double[][] byPattern) {
    return BySite.values(problem.parts(), planned.blocks, byPattern);
  }

  /**
   * Evaluates and runs the reverse pass, in some detail for each part. The log-likelihood is then
   * known at no further cost.
   */
  public Slopes slopes(IntFunction<Detail> details) {
    List<Block> blocks = planned.blocks;
    PartSlopes[] found =
        resources.run(
            planned,
            Need.GRADIENT,
            () -> {
              PartSlopes[] byBlock = new PartSlopes[blocks.size()];
              resources.forEachBlock(
                  blocks,
                  (workers, at) ->
                      byBlock[at] =
                          blocks
                              .get(at)
                              .slopes(
                                  resources.mostPatterns(Need.GRADIENT),
                                  details.apply(blocks.get(at).part),
                                  blocks.size() == 1,
                                  workers));
              return byBlock;
            });
    List<PartSlopes> parts = new ArrayList<>();
    for (int at = 0; at < found.length; at++) {
      if (blocks.get(at).part < parts.size()) {
        parts.get(parts.size() - 1).add(found[at]);
      } else {
        parts.add(found[at]);
      }
    }
    if (!Double.isFinite(sumOfBlocks())) {
      parts.forEach(PartSlopes::fillWithNan);
    }
    return new Slopes(tree(), parts);
  }

  /**
   * Does some work on the partials at an edge.
   *
   * @throws IllegalStateException if the memory limit has no room for them
   */
  public <T> T walk(BiFunction<Walk, Workers, T> work) {
    planned.blocks.forEach(Block::prepareForWalk);
    return resources.run(planned, Need.WALK, () -> work.apply(planned.walk, resources.workers()));
  }

  /**
   * Returns the posteriors of a node's states, by state, part and site. They are 0 for a state that
   * a part lacks.
   */
  public List<double[][]> statePosteriors(int node) {
    double[][][] byBlock = walk((walk, workers) -> walk.states(node, workers));
    int states = Arrays.stream(byBlock).mapToInt(block -> block.length).max().orElseThrow();
    return IntStream.range(0, states)
        .mapToObj(
            state ->
                bySite(
                    Arrays.stream(byBlock)
                        .map(
                            block ->
                                state < block.length ? block[state] : new double[block[0].length])
                        .toArray(double[][]::new)))
        .toList();
  }

  /** Returns the posterior mean rates, by part and site. */
  public double[][] siteRates() {
    return bySite(walk(Walk::rates));
  }

  /** Returns what each piece of each block costs as the decomposition is now. */
  public List<PieceCost> costs() {
    return resources.run(
        planned,
        Need.EVALUATION,
        () -> {
          List<PieceCost> costs = new ArrayList<>();
          for (Block block : planned.blocks) {
            block.forEachPiece(
                resources.mostPatterns(Need.EVALUATION),
                piece ->
                    costs.add(
                        new PieceCost(
                            WorkEstimate.of(piece.subPatterns()),
                            block.model().sites().categoryCount(),
                            piece.subPatterns().bytes() + block.keptBytes(piece))));
          }
          return costs;
        });
  }

  /** The work per category of some patterns, and the memory that fast edits keep for them. */
  public record PieceCost(WorkEstimate work, int categories, long bytes) {}

  /** Returns the memory of all sub-patterns and tables, in use or idle. */
  public long bytes() {
    return resources.store.account().bytes();
  }

  /** Returns the blocks, for tests. */
  public List<Block> blocks() {
    return planned.blocks;
  }

  /**
   * Compares every cached value with a fresh one, for tests. It changes nothing.
   *
   * @throws IllegalStateException at the first that differs
   */
  public void check() {
    new ConsistencyCheck(planned, resources.store.account()).run();
  }
}
