package org.lvd.bench.example;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.lvd.io.Alignments;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.tree.Phylogeny;

/**
 * A Metropolis-Hastings sampler over the branch lengths of one topology, with independent
 * exponential priors. It is an example to copy, and needs {@code lvd-core} alone.
 */
public final class Metropolis {
  static final double PRIOR_MEAN = 0.1;

  /** A multiplier could never move a length away from zero. */
  private static final double SHORTEST_START = 1e-6;

  private final TreeLikelihood likelihood;
  private final SplittableRandom random;
  private final int edges;

  Metropolis(TreeLikelihood likelihood, long seed) {
    this.likelihood = likelihood;
    random = new SplittableRandom(seed);
    double[] lengths = likelihood.tree().branchLengths();
    edges = lengths.length;
    Arrays.setAll(lengths, edge -> Math.max(lengths[edge], SHORTEST_START));
    likelihood.setBranchLengths(lengths);
    likelihood.accept();
  }

  /** Proposes to multiply one random branch by a factor between 1/e and e. */
  void step() {
    int edge = random.nextInt(edges);
    double logFactor = random.nextDouble(-1, 1);
    double length = likelihood.branchLength(edge);
    double proposed = length * Math.exp(logFactor);
    double before = likelihood.logLikelihood();

    likelihood.setBranchLength(edge, proposed);

    double logPriorRatio = (length - proposed) / PRIOR_MEAN;
    double logRatio = likelihood.logLikelihood() - before + logPriorRatio + logFactor;
    if (Math.log(random.nextDouble()) < logRatio) {
      likelihood.accept();
    } else {
      likelihood.reject();
    }
  }

  /** Takes a tree file, an alignment file and a model, and prints a trace of 100,000 steps. */
  public static void main(String[] arguments) {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("give a tree file, an alignment file and a model");
    }
    Phylogeny tree = Trees.read(Path.of(arguments[0]));
    TreeLikelihood likelihood =
        TreeLikelihood.of(
            tree, Alignments.read(Path.of(arguments[1])), Models.parseOrRead(arguments[2]));
    Metropolis sampler = new Metropolis(likelihood, 1);
    System.out.println("step\tlnL\ttree_length");
    for (int step = 0; step <= 100_000; step++) {
      if (step % 10_000 == 0) {
        double length = Arrays.stream(likelihood.tree().branchLengths()).sum();
        System.out.println(step + "\t" + likelihood.logLikelihood() + "\t" + length);
      }
      sampler.step();
    }
  }
}
