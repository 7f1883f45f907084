package org.lvd.likelihood.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.kernel.VectorMath.SPECIES;
import static org.lvd.likelihood.internal.kernel.VectorMath.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.store.Table;

/**
 * A join of four states and four lanes with its first two derivatives, by the length of the edge
 * that the lower partial has crossed. It serves one thread.
 *
 * <p>Where that partial has few entries, the rate matrix is applied to each of them. Otherwise it
 * is taken in pairs of states. The frequencies times a power of the rate matrix are symmetric, and
 * their rows sum to zero. So between a partial A and a partial X, such a matrix S gives the sum
 * over the six pairs of {@code -S[i][j] (A[i] - A[j]) (X[i] - X[j])}.
 */
public final class VectorRateSlopes {
  private static final int LANES = RateKernel.LANES;

  /** Entries are few if each serves so many patterns. */
  private static final int PATTERNS_PER_ENTRY = 3;

  private final Kernel kernel;

  /** The weights times the rate matrix's powers 0 to 2, as three entries of a segment. */
  private final double[] powers = new double[3 * 64];

  /** By lane: each pair's factor in the slope, then in the curvature, then each state's weight. */
  private final double[] coefficients = new double[16 * LANES];

  /** Gives each entry of a partial three, one for each power. */
  private int[] triples = {};

  /** Prepares for a kernel that {@link Kernel#hasVectorsOfLanes}, and the only group of a model. */
  public VectorRateSlopes(Kernel kernel, CategoryGroup group) {
    this.kernel = kernel;
    System.arraycopy(group.rootWeights, 0, coefficients, 12 * LANES, 4 * LANES);
    double[] rates =
        group.layOut((lane, model, from, to) -> group.rates[lane] * model.rate(from, to));
    for (int at = 0; at < 16; at++) {
      powers[16 * (at / 4) + at] = group.rootWeights[at];
    }
    for (int at = 64; at < powers.length; at++) {
      for (int via = 0; via < 4; via++) {
        powers[at] +=
            powers[(at & -64) - 64 + 16 * via + (at & 15)] * rates[(at & 48) + 4 * via + (at & 3)];
      }
    }
    for (int one = 0, at = 0; one < 4; one++) {
      for (int other = one + 1; other < 4; other++) {
        for (int lane = 0; lane < LANES; lane++, at++) {
          coefficients[at] = -powers[64 + 16 * other + 4 * one + lane];
          coefficients[at + 6 * LANES] = -powers[128 + 16 * other + 4 * one + lane];
        }
      }
    }
  }

  /** Returns whether {@link #applyPowers} repays for a lower partial of so many entries. */
  public static boolean areFew(int entries, Junction centre) {
    return PATTERNS_PER_ENTRY * entries <= centre.entries();
  }

  /**
   * Writes each entry of a partial times the three powers.
   *
   * @param matrices room for three entries of a segment
   */
  public void applyPowers(
      Table partial, int entries, Table ones, Table matrices, Table out, KernelScratch scratch) {
    if (triples.length < 9 * entries) {
      triples = new int[18 * entries];
      Arrays.setAll(triples, at -> at % 3 == 0 ? at / 3 % 3 : at % 3 == 1 ? 0 : at / 9);
    }
    System.arraycopy(powers, 0, matrices.values, matrices.origin, powers.length);
    kernel.merge(
        new Junction(out, matrices, ones, partial, triples, 3 * entries, 1, false),
        0,
        3 * entries,
        scratch);
  }

  /**
   * Writes the values, the slopes and the curvatures of a range of entries, by entry from the first
   * and by lane.
   *
   * @param applied what {@link #applyPowers} made of the lower partial, if anything
   */
  public void sum(Junction centre, @Nullable Table applied, int from, int to, double[][] sums) {

    for (int lane = 0; lane < LANES; lane += WIDTH) {
      if (applied == null) {
        sumFirstPairs(centre, from, to, lane, sums);
        addOtherPairs(centre, from, to, lane, sums);
      } else {
        sumPowers(centre, applied, from, to, lane, sums);
      }
    }
  }

  private static void sumPowers(
      Junction centre, Table applied, int from, int to, int lane, double[][] sums) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = applied.values;
    double[] values = sums[0];
    double[] slopes = sums[1];
    double[] curvatures = sums[2];
    int upperOrigin = centre.upper().origin + lane;
    int sideOrigin = centre.side().origin + lane;
    int lowerOrigin = applied.origin + lane;
    for (int at = 3 * from, out = lane; at < 3 * to; at += 3, out += LANES) {
      int a = upperOrigin + 16 * factors[at];
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + 48 * factors[at + 2];
      DoubleVector x = fromArray(SPECIES, first, a + 12).mul(fromArray(SPECIES, second, b + 12));
      DoubleVector curvature = x.mul(fromArray(SPECIES, third, c + 44));
      DoubleVector y = fromArray(SPECIES, first, a).mul(fromArray(SPECIES, second, b));
      DoubleVector value = y.mul(fromArray(SPECIES, third, c));
      value = x.fma(fromArray(SPECIES, third, c + 12), value);
      DoubleVector slope =
          y.fma(fromArray(SPECIES, third, c + 16), x.mul(fromArray(SPECIES, third, c + 28)));
      curvature = y.fma(fromArray(SPECIES, third, c + 32), curvature);
      x = fromArray(SPECIES, first, a + 4).mul(fromArray(SPECIES, second, b + 4));
      value = x.fma(fromArray(SPECIES, third, c + 4), value);
      slope = x.fma(fromArray(SPECIES, third, c + 20), slope);
      curvature = x.fma(fromArray(SPECIES, third, c + 36), curvature);
      x = fromArray(SPECIES, first, a + 8).mul(fromArray(SPECIES, second, b + 8));
      x.fma(fromArray(SPECIES, third, c + 8), value).intoArray(values, out);
      x.fma(fromArray(SPECIES, third, c + 24), slope).intoArray(slopes, out);
      x.fma(fromArray(SPECIES, third, c + 40), curvature).intoArray(curvatures, out);
    }
  }

  /**
   * Writes the values, and the terms of the pairs with the first state. With all six pairs, C2
   * would run out of nodes and box vectors.
   */
  private void sumFirstPairs(Junction centre, int from, int to, int lane, double[][] sums) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    double[] by = coefficients;
    double[] values = sums[0];
    double[] slopes = sums[1];
    double[] curvatures = sums[2];
    int upperOrigin = centre.upper().origin + lane;
    int sideOrigin = centre.side().origin + lane;
    int lowerOrigin = centre.lower().origin + lane;
    for (int at = 3 * from, out = lane; at < 3 * to; at += 3, out += LANES) {
      int a = upperOrigin + 16 * factors[at];
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + 16 * factors[at + 2];
      DoubleVector a3 = fromArray(SPECIES, first, a + 12).mul(fromArray(SPECIES, second, b + 12));
      DoubleVector x3 = fromArray(SPECIES, third, c + 12);
      DoubleVector value = a3.mul(x3).mul(fromArray(SPECIES, by, lane + 60));
      DoubleVector a0 = fromArray(SPECIES, first, a).mul(fromArray(SPECIES, second, b));
      DoubleVector x0 = fromArray(SPECIES, third, c);
      DoubleVector pair = a0.sub(a3).mul(x0.sub(x3));
      DoubleVector slope = pair.mul(fromArray(SPECIES, by, lane + 8));
      DoubleVector curvature = pair.mul(fromArray(SPECIES, by, lane + 32));
      value = a0.mul(x0).fma(fromArray(SPECIES, by, lane + 48), value);
      DoubleVector a1 = fromArray(SPECIES, first, a + 4).mul(fromArray(SPECIES, second, b + 4));
      DoubleVector x1 = fromArray(SPECIES, third, c + 4);
      pair = a0.sub(a1).mul(x0.sub(x1));
      slope = pair.fma(fromArray(SPECIES, by, lane), slope);
      curvature = pair.fma(fromArray(SPECIES, by, lane + 24), curvature);
      value = a1.mul(x1).fma(fromArray(SPECIES, by, lane + 52), value);
      DoubleVector a2 = fromArray(SPECIES, first, a + 8).mul(fromArray(SPECIES, second, b + 8));
      DoubleVector x2 = fromArray(SPECIES, third, c + 8);
      pair = a0.sub(a2).mul(x0.sub(x2));
      pair.fma(fromArray(SPECIES, by, lane + 4), slope).intoArray(slopes, out);
      pair.fma(fromArray(SPECIES, by, lane + 28), curvature).intoArray(curvatures, out);
      a2.mul(x2).fma(fromArray(SPECIES, by, lane + 56), value).intoArray(values, out);
    }
  }

  private void addOtherPairs(Junction centre, int from, int to, int lane, double[][] sums) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    double[] by = coefficients;
    double[] slopes = sums[1];
    double[] curvatures = sums[2];
    int upperOrigin = centre.upper().origin + lane;
    int sideOrigin = centre.side().origin + lane;
    int lowerOrigin = centre.lower().origin + lane;
    for (int at = 3 * from, out = lane; at < 3 * to; at += 3, out += LANES) {
      int a = upperOrigin + 16 * factors[at];
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + 16 * factors[at + 2];
      DoubleVector a3 = fromArray(SPECIES, first, a + 12).mul(fromArray(SPECIES, second, b + 12));
      DoubleVector a1 = fromArray(SPECIES, first, a + 4).mul(fromArray(SPECIES, second, b + 4));
      DoubleVector a2 = fromArray(SPECIES, first, a + 8).mul(fromArray(SPECIES, second, b + 8));
      DoubleVector x3 = fromArray(SPECIES, third, c + 12);
      DoubleVector x1 = fromArray(SPECIES, third, c + 4);
      DoubleVector x2 = fromArray(SPECIES, third, c + 8);
      DoubleVector pair = a2.sub(a3).mul(x2.sub(x3));
      DoubleVector curvature =
          pair.fma(fromArray(SPECIES, by, lane + 44), fromArray(SPECIES, curvatures, out));
      DoubleVector slope =
          pair.fma(fromArray(SPECIES, by, lane + 20), fromArray(SPECIES, slopes, out));
      pair = a1.sub(a2).mul(x1.sub(x2));
      slope = pair.fma(fromArray(SPECIES, by, lane + 12), slope);
      curvature = pair.fma(fromArray(SPECIES, by, lane + 36), curvature);
      pair = a1.sub(a3).mul(x1.sub(x3));
      pair.fma(fromArray(SPECIES, by, lane + 16), slope).intoArray(slopes, out);
      pair.fma(fromArray(SPECIES, by, lane + 40), curvature).intoArray(curvatures, out);
    }
  }
}
