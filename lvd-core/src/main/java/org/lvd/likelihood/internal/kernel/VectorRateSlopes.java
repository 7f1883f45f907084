package org.lvd.likelihood.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.kernel.VectorMath.SPECIES;
import static org.lvd.likelihood.internal.kernel.VectorMath.WIDTH;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;

/**
 * The first two derivatives of a join of four states and four lanes, by the length of the edge that
 * the lower partial has crossed.
 *
 * <p>The frequencies times a power of the rate matrix are symmetric, and their rows sum to zero. So
 * between a partial A and a partial X, such a matrix S gives the sum over the six pairs of states
 * of {@code -S[i][j] (A[i] - A[j]) (X[i] - X[j])}.
 */
public final class VectorRateSlopes {
  private static final int LANES = RateKernel.LANES;

  /** By lane: each pair's factor in the slope, then in the curvature. */
  private final double[] coefficients = new double[12 * LANES];

  private VectorRateSlopes(CategoryGroup group) {

    double[] first =
        group.layOut((lane, model, from, to) -> group.rates[lane] * model.rate(from, to));
    for (int one = 0, at = 0; one < 4; one++) {
      for (int other = one + 1; other < 4; other++) {
        for (int lane = 0; lane < LANES; lane++, at++) {
          double weight = group.rootWeights[4 * one + lane];
          coefficients[at] = -weight * first[16 * other + 4 * one + lane];
          for (int via = 0; via < 4; via++) {
            coefficients[at + 6 * LANES] -=
                weight * first[16 * via + 4 * one + lane] * first[16 * other + 4 * via + lane];
          }
        }
      }
    }
  }

  /** Prepares for a model, if it is one group of the vector kernel for four lanes. */
  public static Optional<VectorRateSlopes> of(PreparedModel model) {
    return model.kernel() instanceof VectorRateKernel && model.groups().size() == 1
        ? Optional.of(new VectorRateSlopes(model.groups().get(0)))
        : Optional.empty();
  }

  /**
   * Writes the slopes and the curvatures of a range of entries, by entry from the first and by
   * lane.
   */
  public void sum(Junction centre, int from, int to, double[] slopes, double[] curvatures) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      sum(centre, from, to, lane, slopes, curvatures);
    }
  }

  private void sum(
      Junction centre, int from, int to, int lane, double[] slopes, double[] curvatures) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    double[] by = coefficients;
    int upperOrigin = centre.upper().origin + lane;
    int sideOrigin = centre.side().origin + lane;
    int lowerOrigin = centre.lower().origin + lane;
    for (int at = 3 * from, out = lane; at < 3 * to; at += 3, out += LANES) {
      int a = upperOrigin + 16 * factors[at];
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + 16 * factors[at + 2];
      DoubleVector a3 = fromArray(SPECIES, first, a + 12).mul(fromArray(SPECIES, second, b + 12));
      DoubleVector a0 = fromArray(SPECIES, first, a).mul(fromArray(SPECIES, second, b));
      DoubleVector a1 = fromArray(SPECIES, first, a + 4).mul(fromArray(SPECIES, second, b + 4));
      DoubleVector a2 = fromArray(SPECIES, first, a + 8).mul(fromArray(SPECIES, second, b + 8));
      DoubleVector x3 = fromArray(SPECIES, third, c + 12);
      DoubleVector x0 = fromArray(SPECIES, third, c);
      DoubleVector x1 = fromArray(SPECIES, third, c + 4);
      DoubleVector x2 = fromArray(SPECIES, third, c + 8);

      DoubleVector pair = a0.sub(a1).mul(x0.sub(x1));
      DoubleVector slope = pair.mul(fromArray(SPECIES, by, lane));
      DoubleVector curvature = pair.mul(fromArray(SPECIES, by, lane + 24));
      pair = a0.sub(a2).mul(x0.sub(x2));
      slope = pair.fma(fromArray(SPECIES, by, lane + 4), slope);
      curvature = pair.fma(fromArray(SPECIES, by, lane + 28), curvature);
      pair = a0.sub(a3).mul(x0.sub(x3));
      slope = pair.fma(fromArray(SPECIES, by, lane + 8), slope);
      curvature = pair.fma(fromArray(SPECIES, by, lane + 32), curvature);
      pair = a1.sub(a2).mul(x1.sub(x2));
      slope = pair.fma(fromArray(SPECIES, by, lane + 12), slope);
      curvature = pair.fma(fromArray(SPECIES, by, lane + 36), curvature);
      pair = a1.sub(a3).mul(x1.sub(x3));
      slope = pair.fma(fromArray(SPECIES, by, lane + 16), slope);
      curvature = pair.fma(fromArray(SPECIES, by, lane + 40), curvature);
      pair = a2.sub(a3).mul(x2.sub(x3));
      slope = pair.fma(fromArray(SPECIES, by, lane + 20), slope);
      curvature = pair.fma(fromArray(SPECIES, by, lane + 44), curvature);
      slope.intoArray(slopes, out);
      curvature.intoArray(curvatures, out);
    }
  }
}
