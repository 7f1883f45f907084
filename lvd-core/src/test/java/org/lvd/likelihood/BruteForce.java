package org.lvd.likelihood;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.lvd.alignment.Alignment;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.tree.Phylogeny;

/**
 * A site's likelihood as the sum over all states of all inner nodes, with matrices from Taylor's
 * series.
 */
public final class BruteForce {
  private BruteForce() {}

  public static double[] siteLogs(Phylogeny tree, Alignment alignment, SiteModel model) {
    double[] sums = new double[alignment.siteCount()];
    double variable = 1 - model.invariantProportion();
    for (int category = 0; category < model.categoryCount(); category++) {
      SubstitutionModel matrix = model.substitution(category);
      add(tree, alignment, matrix, model.rate(category), model.weight(category), sums);
      add(tree, alignment, matrix, 0, model.weight(category) / variable * (1 - variable), sums);
    }
    return Arrays.stream(sums).map(Math::log).toArray();
  }

  private static void add(
      Phylogeny tree,
      Alignment alignment,
      SubstitutionModel model,
      double rate,
      double weight,
      double[] sums) {
    int states = model.stateCount();
    double[][][] matrices = new double[tree.edgeCount()][][];
    Arrays.setAll(matrices, edge -> exponential(model, rate * tree.branchLength(edge)));
    int[] stateOf = new int[tree.nodeCount()];
    int[] rows = tree.taxa().stream().mapToInt(alignment.names()::indexOf).toArray();
    for (int choice = 0; choice < Math.pow(states, tree.nodeCount() - tree.tipCount()); choice++) {
      for (int node = tree.tipCount(), left = choice;
          node < stateOf.length;
          node++, left /= states) {
        stateOf[node] = left % states;
      }
      for (int site = 0; site < sums.length; site++) {
        double product = weight * model.frequency(stateOf[tree.root()]);
        for (int edge = 0; edge < tree.edgeCount(); edge++) {
          long allowed =
              tree.isTip(edge)
                  ? alignment.alphabet().stateMask(alignment.code(rows[edge], site))
                  : 1L << stateOf[edge];
          double sum = 0;
          for (; allowed != 0; allowed &= allowed - 1) {
            sum += matrices[edge][stateOf[tree.parent(edge)]][Long.numberOfTrailingZeros(allowed)];
          }
          product *= sum;
        }
        sums[site] += product;
      }
    }
  }

  private static double[][] exponential(SubstitutionModel model, double time) {
    int states = model.stateCount();
    RealMatrix rates = MatrixUtils.createRealMatrix(states, states);
    double[] exchange = model.exchangeabilities();
    double mean = 0;
    for (int one = 0, pair = 0; one < states; one++) {
      for (int other = one + 1; other < states; other++, pair++) {
        for (int from : new int[] {one, other}) {
          double rate = exchange[pair] * model.frequency(one + other - from);
          rates.setEntry(from, one + other - from, rate);
          rates.addToEntry(from, from, -rate);
          mean += model.frequency(from) * rate;
        }
      }
    }
    RealMatrix term = MatrixUtils.createRealIdentityMatrix(states);
    RealMatrix sum = term;
    for (int power = 1; power < 12; power++) {
      term = term.multiply(rates).scalarMultiply(time / 32 / mean / power);
      sum = sum.add(term);
    }
    return sum.power(32).getData();
  }
}
