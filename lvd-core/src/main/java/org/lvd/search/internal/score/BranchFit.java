package org.lvd.search.internal.score;

import java.util.Arrays;
import java.util.List;

/**
 * Fits the length of a branch between two ends. A pattern's likelihood is its value at length zero,
 * plus a term in expm1 for each eigenvalue, so it keeps its precision on the shortest branches.
 */
public final class BranchFit {
  /** A length with its log-likelihood. */
  public record Top(double length, double logLikelihood) {}

  private static final double LONGEST = 100;

  /** Beyond this the likelihood may be too flat to tell which way is up. */
  private static final double LONGEST_START = 1;

  private static final int MOST_STEPS = 12;

  /** The power of two by which one end is lowered, so that no product of both overflows. */
  private static final int LOWERED = 24;

  private final Pruning pruning;
  private final List<Tile> tiles;
  private final ConstantPatterns.Branch[] constants;
  private final double shortest;

  /** By tile, category and row: the first end's values times their priors, and its coordinates. */
  private final float[][][][] weighted;

  private final float[][][][] coordinates;
  private double firstOffset;

  /** By tile, the factor of each category's eigenvalues in turn, padded to a multiple of four. */
  private final float[][][] terms;

  private final float[][] atZero;
  private final float[][] likelihoods;
  private final float[][] slopes;

  /** By part, what the terms are multiplied by, for the likelihood and for its slope. */
  private final float[][] changes;

  private final float[][] rates;
  private double slope;
  private double curvature;

  public BranchFit(Pruning pruning) {
    this.pruning = pruning;
    tiles = pruning.tiles;
    shortest = Math.min(1e-6, 1e-3 / pruning.sites(0));
    constants =
        pruning.constants.stream()
            .map(each -> each.new Branch())
            .toArray(ConstantPatterns.Branch[]::new);
    weighted = pruning.tables();
    coordinates = pruning.tables();
    terms = new float[tiles.size()][][];
    Arrays.setAll(terms, tile -> new float[termCount(pruning.model(tile))][tiles.get(tile).size]);
    atZero = pruning.rows();
    likelihoods = pruning.rows();
    slopes = pruning.rows();
    changes = new float[pruning.models.length][];
    rates = new float[changes.length][];
    Arrays.setAll(changes, part -> new float[termCount(pruning.models[part])]);
    Arrays.setAll(rates, part -> new float[changes[part].length]);
  }

  private static int termCount(EigenModel model) {
    return (model.categories * (model.states - 1) + 3) & -4;
  }

  /** Sets one end of the branch, for any number of fits. */
  public BranchFit from(End end) {
    float lower = Math.scalb(1f, -LOWERED);
    for (int tile = 0; tile < tiles.size(); tile++) {
      EigenModel model = pruning.model(tile);
      for (int category = 0; category < model.categories; category++) {
        float[][] values = pruning.values(end, tile, category);
        for (int state = 0; state < model.states; state++) {
          float prior = model.priors[category][state];
          Rows.scale(lower * prior, values[state], weighted[tile][category][state]);
        }
        for (int k = 0; k < model.states - 1; k++) {
          float[] row = coordinates[tile][category][k];
          Rows.combine(model.projections[category], k * model.padded, values, false, row);
          Rows.scale(lower, row, row);
        }
      }
    }
    for (ConstantPatterns.Branch each : constants) {
      each.from(end);
    }
    firstOffset = pruning.logOffset(end) + pruning.logOfPower(LOWERED);
    return this;
  }

  /** Climbs from a length, until a step can gain less than the tolerance. */
  public Top to(End end, double start, double tolerance) {
    setTerms(end);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = Math.max(shortest, Math.min(start, LONGEST_START));
    double gain = 0;
    for (int step = 1; ; step++) {
      evaluate(length);
      low = slope > 0 ? length : low;
      high = slope > 0 ? high : length;
      double next = Math.max(shortest, Math.min(next(length), LONGEST));
      next = next != length && (next <= low || next >= high) ? Math.sqrt(low * high) : next;
      if (slope * (next - length) < tolerance) {
        gain = slope * (next - length) / 2;
        length = next;
        break;
      }
      if (step == MOST_STEPS) {
        break;
      }
      length = next;
    }
    double log = gain + firstOffset + pruning.logOffset(end);
    for (int tile = 0; tile < tiles.size(); tile++) {
      log += tiles.get(tile).logSum(likelihoods[tile]);
    }
    for (ConstantPatterns.Branch each : constants) {
      log += each.log;
    }
    return new Top(length, log);
  }

  /** Newton's step in the inverse of the length, which is exact for a Poisson count of changes. */
  private double next(double length) {
    if (!(curvature < 0)) {
      return length;
    }
    double plain = length - slope / curvature;
    double share = 1 + slope / (curvature * length);
    return share <= 0 || (share > 4 && plain < 0)
        ? plain
        : Math.min(length / share, length + LONGEST_START);
  }

  private void setTerms(End end) {
    for (ConstantPatterns.Branch each : constants) {
      each.to(end);
    }
    for (int tile = 0; tile < tiles.size(); tile++) {
      EigenModel model = pruning.model(tile);
      Arrays.fill(atZero[tile], 0);
      for (int category = 0; category < model.categories; category++) {
        float[][] values = pruning.values(end, tile, category);
        float[][] first = weighted[tile][category];
        for (int state = 0; state < model.states; state += 2) {
          Rows.addProducts(
              first[state], values[state], first[state + 1], values[state + 1], atZero[tile]);
        }
        for (int k = 0; k < model.states - 1; k++) {
          float[] row = terms[tile][category * (model.states - 1) + k];
          Rows.combine(model.projections[category], k * model.padded, values, false, row);
          Rows.multiply(row, coordinates[tile][category][k], row);
        }
      }
    }
  }

  /** The curvature is estimated by the sum of the patterns' squared slopes. */
  private void evaluate(double length) {
    for (int part = 0; part < changes.length; part++) {
      int term = 0;
      for (double[] decays : pruning.models[part].decays) {
        for (double decay : decays) {
          double change = Math.expm1(decay * length);
          changes[part][term] = (float) change;
          rates[part][term++] = (float) (decay * (1 + change));
        }
      }
    }
    slope = 0;
    curvature = 0;
    for (ConstantPatterns.Branch each : constants) {
      each.evaluate(length);
      slope += each.slope;
      curvature += each.curvature;
    }
    for (int tile = 0; tile < tiles.size(); tile++) {
      int part = tiles.get(tile).part;
      System.arraycopy(atZero[tile], 0, likelihoods[tile], 0, atZero[tile].length);
      Rows.combine(changes[part], 0, terms[tile], true, likelihoods[tile]);
      Rows.combine(rates[part], 0, terms[tile], false, slopes[tile]);
      Rows.divide(slopes[tile], likelihoods[tile]);
      addSlopes(slopes[tile], tiles.get(tile).weights);
    }
  }

  private void addSlopes(float[] ratios, float[] weights) {
    double first = 0;
    double second = 0;
    for (int at = 0; at < ratios.length; at++) {
      float term = weights[at] * ratios[at];
      first += term;
      second += term * ratios[at];
    }
    slope += first;
    curvature -= second;
  }
}
