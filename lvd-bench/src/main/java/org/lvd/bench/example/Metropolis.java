package org.lvd.bench.example;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.lvd.alignment.Alignment;
import org.lvd.io.Alignments;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.tree.Phylogeny;

/**
 * A Metropolis-Hastings sampler over branch lengths, with independent exponential priors, and if
 * asked over topologies too, with a uniform prior. It is an example to copy, and needs {@code
 * lvd-core} alone.
 */
public final class Metropolis {
  static final double PRIOR_MEAN = 0.1;

  /** A multiplier could never move a length away from zero. */
  private static final double SHORTEST_START = 1e-6;

  private final TreeLikelihood likelihood;
  private final SplittableRandom random;
  private final int edges;
  private final TopologyMoves moves;
  private double accepted;

  Metropolis(TreeLikelihood likelihood, long seed) {
    this.likelihood = likelihood;
    random = new SplittableRandom(seed);
    moves = new TopologyMoves(likelihood, random);
    double[] lengths = likelihood.tree().branchLengths();
    edges = lengths.length;
    Arrays.setAll(lengths, edge -> Math.max(lengths[edge], SHORTEST_START));
    likelihood.setBranchLengths(lengths);
    accepted = likelihood.logLikelihood();
    likelihood.accept();
  }

  /** Proposes to multiply one random branch by a factor between 1/e and e. */
  void step() {
    int edge = random.nextInt(edges);
    double logFactor = random.nextDouble(-1, 1);
    double length = likelihood.branchLength(edge);
    double proposed = length * Math.exp(logFactor);
    likelihood.setBranchLength(edge, proposed);
    double logPriorRatio = (length - proposed) / PRIOR_MEAN;
    decide(OptionalDouble.of(logPriorRatio + logFactor));
  }

  /** Proposes an NNI or an SPR. */
  void stepTopology() {
    decide(random.nextBoolean() ? moves.nni() : moves.spr());
  }

  /** Settles a proposal, if there is one, given the log of its prior and Hastings ratios. */
  void decide(OptionalDouble logRatio) {
    if (logRatio.isEmpty()) {
      return;
    }
    double proposed = likelihood.logLikelihood();
    if (Math.log(random.nextDouble()) < proposed - accepted + logRatio.getAsDouble()) {
      likelihood.accept();
      accepted = proposed;
    } else {
      likelihood.reject();
    }
  }

  /**
   * Takes a tree file, an alignment file and a model, and prints a trace of 100,000 steps. With the
   * further word {@code topology}, each step also proposes a move, and the trace has the trees.
   */
  public static void main(String[] arguments) {
    boolean moving = arguments.length == 4 && arguments[3].equals("topology");
    if (arguments.length != 3 && !moving) {
      throw new IllegalArgumentException(
          "give a tree file, an alignment file and a model, and to sample trees the word topology");
    }
    Alignment alignment = Alignments.read(Path.of(arguments[1]));
    Phylogeny tree = Trees.read(Path.of(arguments[0]), alignment);
    if (moving && !isUnrootedBinary(tree)) {
      tree = tree.binary();
    }
    TreeLikelihood likelihood =
        TreeLikelihood.of(tree, alignment, Models.parseOrRead(arguments[2]));
    Metropolis sampler = new Metropolis(likelihood, 1);
    System.out.println("step\tlnL\ttree_length" + (moving ? "\ttree" : ""));
    for (int step = 0; step <= 100_000; step++) {
      if (step % 10_000 == 0) {
        double length = Arrays.stream(likelihood.tree().branchLengths()).sum();
        String newick = moving ? "\t" + Trees.toNewick(likelihood.tree()).strip() : "";
        System.out.println(step + "\t" + likelihood.logLikelihood() + "\t" + length + newick);
      }
      sampler.step();
      if (moving) {
        sampler.stepTopology();
      }
    }
  }

  /** Such a tree starts a chain over unrooted trees, and any other a chain over rooted ones. */
  private static boolean isUnrootedBinary(Phylogeny tree) {
    return tree.childCount(tree.root()) == 3 && tree.edgeCount() == 2 * tree.tipCount() - 3;
  }
}
