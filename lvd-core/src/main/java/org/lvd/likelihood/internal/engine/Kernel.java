package org.lvd.likelihood.internal.engine;

import static org.lvd.likelihood.internal.engine.Table.FLOOR;

import java.util.Arrays;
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
    if (states != 4) {
      return new ProteinKernel();
    }
    return model.categoryCount() > 1 ? new RateKernel() : new StateKernel();
  }

  /** Returns the number of values in one entry of a clade. */
  final int cladeSize() {
    return states * lanes;
  }

  /** Writes a transition matrix from the layer's projectors. */
  void transition(Layer layer, double length, Table table, double[] scratch) {
    int size = states * states;
    Table projectors = layer.projectors;
    System.arraycopy(projectors.values, projectors.origin, table.values, table.origin, size);
    for (int k = 1; k < states; k++) {
      // expm1 keeps off-diagonal entries accurate on branches far shorter than 1e-8.
      double decay = Math.expm1(layer.decays[k - 1] * length);
      for (int at = 0; at < size; at++) {
        table.values[table.origin + at] +=
            decay * projectors.values[projectors.origin + k * size + at];
      }
    }
  }

  /** Follows a transition matrix with the entries of the unknown state and of ambiguity codes. */
  void completeTip(Table table, int[] stateSets) {
    double[] values = table.values;
    int size = cladeSize();
    int entry = table.origin + states * size;
    Arrays.fill(values, entry, entry + size, 1);
    for (int stateSet : stateSets) {
      entry += size;
      Arrays.fill(values, entry, entry + size, 0);
      for (int set = stateSet; set != 0; set &= set - 1) {
        int column = table.origin + Integer.numberOfTrailingZeros(set) * size;
        for (int at = 0; at < size; at++) {
          values[entry + at] += values[column + at];
        }
      }
    }
  }

  /**
   * Computes a range of entries. If the junction rescales, it lists at least those with a value
   * between zero and the floor.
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
      int a = junction.upper().origin + factors[3 * entry] * states * states;
      int b = junction.side().origin + factors[3 * entry + 1] * states;
      boolean isLow = false;
      for (int column = 0; column < columns; column++) {
        int c = junction.lower().origin + (factors[3 * entry + 2] * columns + column) * states;
        for (int joint = 0; joint < states; joint++) {
          scratch[joint] = side[b + joint] * lower[c + joint];
        }
        isLow |=
            sumOut(
                junction,
                a,
                scratch,
                junction.result().origin + (entry * columns + column) * states);
      }
      if (isLow && junction.rescales()) {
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

  /**
   * Gives a range of entries the sum of their factors' steps.
   *
   * @return false if a count grew too large
   */
  final boolean inherit(Junction junction, int from, int to) {
    return Steps.fit(addSteps(junction, from, to, junction.result().exponents), lanes);
  }

  /** Writes each entry's steps to {@code out[entry]} and returns their bitwise or. */
  static long addSteps(Junction junction, int from, int to, long[] out) {
    int[] factors = junction.factors();
    long[] upper = junction.upper().steps();
    long[] side = junction.side().steps();
    long[] lower = junction.lower().steps();
    int upperMask = junction.upper().entryMask();
    int sideMask = junction.side().entryMask();
    int lowerMask = junction.lower().entryMask();
    long all = 0;
    for (int entry = from; entry < to; entry++) {
      long word =
          upper[factors[3 * entry] & upperMask]
              + side[factors[3 * entry + 1] & sideMask]
              + lower[factors[3 * entry + 2] & lowerMask];
      out[entry] = word;
      all |= word;
    }
    return all;
  }

  /**
   * Rescales the listed entries of the result.
   *
   * @return false if the states of one lie too far apart for a shared exponent
   */
  final boolean lift(Junction junction, int[] low, int count, double[] scratch) {
    double[] values = junction.result().values;
    long[] words = junction.result().exponents;
    int size = junction.columns() * cladeSize();
    for (int index = 0; index < count; index++) {
      int start = junction.result().origin + low[index] * size;
      if (hasLow(values, start, size)) {
        sumLanes(values, start, size, scratch);
        long word = words[low[index]];
        for (int lane = 0; lane < lanes; lane++) {
          long steps = Steps.toLift(Math.getExponent(scratch[lane]));
          word += Steps.inLane(steps, lane);
          scratch[lane] = WideSum.powerOfTwo((int) steps * Steps.BITS);
        }
        words[low[index]] = word;
        scaleLanes(values, start, size, scratch);
        if (hasLow(values, start, size) || !Steps.fit(word, lanes)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells a value below the floor from the exact zeros that edges of length zero leave. */
  boolean hasLow(double[] values, int start, int size) {
    for (int at = start; at < start + size; at++) {
      if (isLow(values[at])) {
        return true;
      }
    }
    return false;
  }

  void sumLanes(double[] values, int start, int size, double[] sums) {
    sums[0] = 0;
    for (int at = start; at < start + size; at++) {
      sums[0] += values[at];
    }
  }

  void scaleLanes(double[] values, int start, int size, double[] factors) {
    for (int at = start; at < start + size; at++) {
      values[at] *= factors[0];
    }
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
    addSteps(centre, from, to, out.exponents);
    for (int entry = from; entry < to; entry++) {
      int a = centre.upper().origin + factors[3 * entry] * states;
      int b = centre.side().origin + factors[3 * entry + 1] * states;
      int c = centre.lower().origin + factors[3 * entry + 2] * states;
      double sum = 0;
      for (int state = 0; state < states; state++) {
        sum += first[a + state] * second[b + state] * third[c + state] * layer.rootWeights[state];
      }
      out.values[entry] = sum;
      out.exponents[entry] *= -Steps.BITS;
    }
  }
}
