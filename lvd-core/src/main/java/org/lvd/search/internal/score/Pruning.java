package org.lvd.search.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lvd.internal.numerics.Correction;
import org.lvd.model.SiteModel;

/** Felsenstein's step, from the end of a branch to a partial. One object serves one thread. */
public final class Pruning {
  /** The power of two of a scaled value. A product of two has the power of a stored one. */
  private static final int SCALED = 30;

  private static final int BIAS = 127;
  private static final int MANTISSA = 23;

  final List<Tile> tiles;
  final EigenModel[] models;

  final List<ConstantPatterns> constants = new ArrayList<>();

  /** The summed weights of the tiles' patterns. */
  private final double sites;

  /** About the error that single precision leaves in a difference of log-likelihoods. */
  public final double noise;

  /** By tile. */
  private final float[][][] products;

  private final float[][] scales;
  private final float[][] sums;

  /** By part and category. */
  private final float[][][] transitions;

  private final double[] matrix;
  private final float[] ones;

  public Pruning(List<Tile> all, List<SiteModel> parts) {
    tiles = all.stream().filter(tile -> tile.correction == null).toList();
    models = parts.stream().map(EigenModel::new).toArray(EigenModel[]::new);

    double total = 0;
    double squares = 0;
    for (Tile tile : tiles) {
      for (float weight : tile.weights) {
        total += weight;

        squares += (double) weight * weight;
      }
    }
    sites = total;
    for (Tile tile : all) {
      if (tile.correction != null) {
        constants.add(new ConstantPatterns(tile, tile.correction, models[tile.part]));
      }
    }
    noise = 2e-6 * Math.sqrt(squares);
    products = new float[tiles.size()][][];
    Arrays.setAll(products, tile -> new float[model(tile).padded][tiles.get(tile).size]);
    scales = rows();
    sums = rows();
    transitions =
        Arrays.stream(models)
            .map(each -> new float[each.categories][each.padded * each.padded])
            .toArray(float[][][]::new);
    int most = Arrays.stream(models).mapToInt(each -> each.padded).max().orElseThrow();
    matrix = new double[most * most];
    ones = new float[most];
    Arrays.fill(ones, 1);
  }

  /** Returns about how many sites there are for a tree's length, with those that were left out. */
  public double sites(double treeLength) {
    double all = sites;
    for (ConstantPatterns each : constants) {
      Correction correction = each.correction;
      all +=
          correction.isConditional()
              ? Math.min(correction.sites() / Math.expm1(treeLength), correction.unseenSites())
              : correction.unseenSites();
    }
    return all;
  }

  EigenModel model(int tile) {
    return models[tiles.get(tile).part];
  }

  /** Returns a new row for each tile. */
  float[][] rows() {
    return tiles.stream().map(tile -> new float[tile.size]).toArray(float[][]::new);
  }

  /** Returns a new row for each tile, category and state. */
  float[][][][] tables() {
    float[][][][] tables = new float[tiles.size()][][][];
    Arrays.setAll(
        tables,
        tile -> new float[model(tile).categories][model(tile).padded][tiles.get(tile).size]);
    return tables;
  }

  public Partial blank() {
    double[][][] exact = new double[constants.isEmpty() ? 0 : models.length][][];
    constants.forEach(each -> exact[each.part] = each.blank());
    return new Partial(tables(), rows(), exact);
  }

  /** Returns the size of a partial. */
  long bytes() {
    long bytes = constants.stream().mapToLong(ConstantPatterns::bytes).sum();
    for (int tile = 0; tile < tiles.size(); tile++) {
      EigenModel model = model(tile);
      bytes += (4L * tiles.get(tile).size + 24) * (model.categories * model.padded + 1);
    }
    return bytes;
  }

  /**
   * Returns the rows of the states at an end, which hold until the next call. A tile's categories
   * must be asked for in order.
   */
  float[][] values(End end, int tile, int category) {
    float[][] rows = products[tile];
    Partial one = end.one();
    Partial other = end.other();
    if (one == null || other == null) {
      Beyond cut = tiles.get(tile).beyond(end.tip());
      if (cut != null) {
        return cut.values[category];
      } else if (category == 0) {
        tiles.get(tile).expand(end.tip(), Math.scalb(1f, 2 * SCALED), rows);
      }
      return rows;
    }
    if (category == 0) {
      Rows.multiply(one.scales[tile], other.scales[tile], scales[tile]);
    }
    float[][] left = one.values[tile][category];
    float[][] right = other.values[tile][category];
    for (int state = 0; state < model(tile).states; state++) {
      Rows.multiply(left[state], right[state], scales[tile], rows[state]);
    }
    return rows;
  }

  /** Returns what the weighted logarithms of an end's values lack of the true ones. */
  double logOffset(End end) {
    Partial one = end.one();
    Partial other = end.other();
    return one == null || other == null ? logOfPower(-2 * SCALED) : one.logOffset + other.logOffset;
  }

  /** Returns the log-likelihood of a power of two at every site. */
  double logOfPower(int power) {
    return power * sites * Math.log(2);
  }

  /** Writes the partial of an end across a branch. */
  public void carry(End end, double length, Partial out) {
    carry(end, length, true, out);
  }

  /** Does the same in less time, for a partial from which no other is made. */
  public void carryLast(End end, double length, Partial out) {
    carry(end, length, false, out);
  }

  private void carry(End end, double length, boolean rescales, Partial out) {
    for (int part = 0; part < models.length; part++) {
      for (int category = 0; category < models[part].categories; category++) {
        models[part].transitions(category, length, matrix, transitions[part][category]);
      }
    }
    double powers = 0;
    for (int tile = 0; tile < tiles.size(); tile++) {
      EigenModel model = model(tile);
      for (int category = 0; category < model.categories; category++) {
        float[][] far = values(end, tile, category);
        float[][] near = out.values[tile][category];
        float[] probabilities = transitions[tiles.get(tile).part][category];
        for (int state = 0; state < model.states; state++) {
          Rows.combine(probabilities, state * model.padded, far, false, near[state]);
        }
        if (rescales) {
          Rows.combine(ones, 0, near, category > 0, sums[tile]);
        }
      }
      if (rescales) {
        powers += setScales(sums[tile], tiles.get(tile).wholeWeights, out.scales[tile]);
      } else {
        Arrays.fill(out.scales[tile], Math.scalb(1f, -SCALED));
      }
    }
    for (int at = 0; at < constants.size(); at++) {
      constants.get(at).carry(end, length, out);
    }
    out.logOffset = logOffset(end) + (rescales ? powers * Math.log(2) : logOfPower(SCALED));
  }

  /** Returns the weighted sum of the powers of two that the scales take away. */
  private static double setScales(float[] sums, long[] weights, float[] scales) {
    long powers = 0;
    for (int at = 0; at < sums.length; at++) {
      int power = (Float.floatToRawIntBits(sums[at]) >> MANTISSA) - BIAS - SCALED;
      scales[at] = Float.intBitsToFloat((BIAS - power) << MANTISSA);
      powers += power * weights[at];
    }
    return (double) powers * Tile.WEIGHT_UNIT;
  }
}
