package org.lvd.bench.edits;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.lvd.tree.Phylogeny;

/**
 * The steps that every contender takes: some full evaluations, each after all lengths changed, and
 * then edits of one random branch each, which are kept. The first step sets every length, so each
 * run of a script does the same work and gives the same log-likelihoods.
 *
 * @param fulls the lengths of each full evaluation, indexed by edge
 */
public record Script(List<double[]> fulls, List<Edit> edits) {
  /** RAxML-NG's shortest branch. A length of zero would not change when multiplied. */
  private static final double SHORTEST = 1e-6;

  private static final int EDITS_PER_FULL = 32;

  /** A new length for one edge. */
  public record Edit(int edge, double length) {}

  /** Draws the edits, and enough full evaluations to take a comparable time. */
  public static Script draw(Phylogeny tree, int editCount, long seed) {
    Random random = new Random(seed);
    double[] lengths = tree.branchLengths();
    List<double[]> fulls =
        Stream.generate(() -> Arrays.stream(lengths).map(length -> near(length, random)).toArray())
            .limit(Math.max(2, editCount / EDITS_PER_FULL))
            .toList();
    List<Edit> edits =
        Stream.generate(() -> random.nextInt(lengths.length))
            .limit(editCount)
            .map(edge -> new Edit(edge, near(lengths[edge], random)))
            .toList();
    return new Script(fulls, edits);
  }

  private static double near(double length, Random random) {
    return Math.max(length, SHORTEST) * (0.8 + 0.4 * random.nextDouble());
  }

  /** Returns the number of full evaluations and edits together. */
  public int stepCount() {
    return fulls.size() + edits.size();
  }
}
