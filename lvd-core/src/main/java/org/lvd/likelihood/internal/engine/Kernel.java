package org.lvd.likelihood.internal.engine;

import static org.lvd.likelihood.internal.engine.Table.FLOOR;
import static org.lvd.likelihood.internal.engine.Table.ORIGIN;

import org.lvd.likelihood.internal.numerics.WideSum;
import org.lvd.model.SiteModel;

/**
 * The arithmetic on tables that are not wide. This class is the scalar twin, with one lane; its
 * subclasses replace loops by vector code. Kernels hold no state and know nothing of trees.
 */
class Kernel {
  final int states;
  final int lanes;

  Kernel(int states, int lanes) {
    this.states = states;
    this.lanes = lanes;
  }

  static Kernel of(SiteModel model, boolean vectors) {
    int states = model.alphabet().stateCount();
    if (!vectors) {
      return new Kernel(states, 1);
    }
    return states == 4 && model.categoryCount() > 1 ? new RateKernel() : new StateKernel(states);
  }

  /** Returns the number of values in one entry of a clade. */
  final int cladeSize() {
    return states * lanes;
  }

  /** Writes a transition matrix from the layer's projectors. */
  void transition(Layer layer, double length, double[] values, double[] scratch) {
    int size = states * states;
    double[] projectors = layer.projectors;
    System.arraycopy(projectors, ORIGIN, values, ORIGIN, size);
    for (int k = 1; k < states; k++) {
      // expm1 keeps off-diagonal entries accurate on branches far shorter than 1e-8.
      double decay = Math.expm1(layer.decays[k - 1] * length);
      for (int at = ORIGIN; at < ORIGIN + size; at++) {
        values[at] += decay * projectors[k * size + at];
      }
    }
  }

  /**
   * Computes a range of entries, and lists those that have a value between zero and the floor.
   *
   * @return how many were listed
   */
  int merge(Junction junction, int from, int to, int[] low, double[] scratch) {
    int[] factors = junction.factors();
    int columns = junction.columns();
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    int count = 0;
    for (int entry = from; entry < to; entry++) {
      int a = ORIGIN + factors[3 * entry] * states * states;
      int b = ORIGIN + factors[3 * entry + 1] * states;
      boolean isLow = false;
      for (int column = 0; column < columns; column++) {
        int c = ORIGIN + (factors[3 * entry + 2] * columns + column) * states;
        for (int joint = 0; joint < states; joint++) {
          scratch[joint] = side[b + joint] * lower[c + joint];
        }
        isLow |= sumOut(junction, a, scratch, ORIGIN + (entry * columns + column) * states);
      }
      if (isLow) {
        low[count++] = entry;
      }
    }
    return count;
  }

  /** Four rows at a time: both alphabets have a multiple of four states. */
  private boolean sumOut(Junction junction, int matrix, double[] below, int out) {
    double[] upper = junction.upper().values;
    double[] result = junction.result().values;
    boolean isLow = false;
    for (int root = 0; root < states; root += 4) {
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int joint = 0, at = matrix + root; joint < states; joint++, at += states) {
        sum0 += upper[at] * below[joint];
        sum1 += upper[at + 1] * below[joint];
        sum2 += upper[at + 2] * below[joint];
        sum3 += upper[at + 3] * below[joint];
      }
      result[out + root] = sum0;
      result[out + root + 1] = sum1;
      result[out + root + 2] = sum2;
      result[out + root + 3] = sum3;
      isLow |= isLow(sum0) || isLow(sum1) || isLow(sum2) || isLow(sum3);
    }
    return isLow;
  }

  static boolean isLow(double value) {
    return value < FLOOR && value > 0;
  }

  /** Gives a range of entries the sum of their factors' exponents. */
  void inherit(Junction junction, int from, int to) {
    long[] result = junction.result().exponents;
    for (int entry = from; entry < to; entry++) {
      result[ORIGIN + entry] = exponent(junction, entry);
    }
  }

  private static long exponent(Junction junction, int entry) {
    int[] factors = junction.factors();
    return exponent(junction.upper(), factors[3 * entry])
        + exponent(junction.side(), factors[3 * entry + 1])
        + exponent(junction.lower(), factors[3 * entry + 2]);
  }

  private static long exponent(Table table, int entry) {
    return table.laneExponents()[ORIGIN + (entry & table.entryMask())];
  }

  /**
   * Rescales the listed entries of the result.
   *
   * @return false if the states of one lie too far apart for a shared exponent
   */
  boolean lift(Junction junction, int[] low, int count) {
    double[] values = junction.result().values;
    int size = junction.columns() * states;
    boolean fits = true;
    for (int index = 0; index < count; index++) {
      int start = ORIGIN + low[index] * size;
      double sum = 0;
      for (int at = start; at < start + size; at++) {
        sum += values[at];
      }
      int shift = Table.CEILING_EXPONENT - Math.getExponent(sum);
      double factor = WideSum.powerOfTwo(shift);
      for (int at = start; at < start + size; at++) {
        values[at] *= factor;
        fits &= !isLow(values[at]);
      }
      junction.result().exponents[ORIGIN + low[index]] -= shift;
    }
    return fits;
  }

  /**
   * Joins the three clades at the centre. Entry e has the likelihood {@code values[e] *
   * 2^exponents[e]}, up to an absolute error in the value of a few times 2^-1074.
   */
  void close(Junction centre, Layer layer, int from, int to, Likelihoods out, Worker worker) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    for (int entry = from; entry < to; entry++) {
      int a = ORIGIN + factors[3 * entry] * states;
      int b = ORIGIN + factors[3 * entry + 1] * states;
      int c = ORIGIN + factors[3 * entry + 2] * states;
      double sum = 0;
      for (int state = 0; state < states; state++) {
        sum +=
            first[a + state]
                * second[b + state]
                * third[c + state]
                * layer.rootWeights[ORIGIN + state];
      }
      out.values[entry] = sum;
      out.exponents[entry] = exponent(centre, entry);
    }
  }
}
