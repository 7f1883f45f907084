package org.lvd.likelihood.internal.kernel;

import java.util.Arrays;
import java.util.List;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.model.SubstitutionModel;

/**
 * The plain arithmetic on tables of one layout. The methods here are scalar and serve any layout;
 * subclasses add the inner loops, and replace others by vector code. Kernels hold no state. There
 * is one lane or four, and the states are a multiple of four.
 */
public abstract class Kernel {
  public final int states;
  public final int lanes;

  Kernel(int states, int lanes) {
    this.states = states;
    this.lanes = lanes;
  }

  /** Returns the number of values in one entry of a clade. */
  public final int cladeSize() {
    return states * lanes;
  }

  /** Computes a range of entries. */
  public abstract void merge(Junction junction, int from, int to, KernelScratch scratch);

  /**
   * Passes the slopes by a junction's result on to its operands, adding to theirs.
   *
   * @param slopes tables that match the junction's value for value
   */
  public abstract void reverse(Junction junction, Junction slopes, KernelScratch scratch);

  /** Writes a transition matrix, laid out like one entry of a segment. */
  public abstract void transition(
      CategoryGroup group, double length, Table table, KernelScratch scratch);

  /** Returns what {@link #transition} needs: here the identity and each projector, as segments. */
  double[] spectrum(List<SubstitutionModel> byLane) {
    int size = states * cladeSize();
    double[] spectrum = new double[states * size];
    for (int lane = 0; lane < lanes; lane++) {
      int own = byLane.get(lane).stateCount();
      for (int state = 0; state < states; state++) {
        spectrum[state * (states + 1) * lanes + lane] = 1;
      }
      for (int k = 1; k < own; k++) {
        double[] projector = byLane.get(lane).projector(k - 1);
        for (int from = 0; from < own; from++) {
          for (int to = 0; to < own; to++) {
            spectrum[k * size + (to * states + from) * lanes + lane] = projector[from * own + to];
          }
        }
      }
    }
    return spectrum;
  }

  /** Follows a transition matrix with the entries of the unknown state and of ambiguity codes. */
  void completeTip(Table table, int[] ambiguities, Alphabet alphabet) {
    double[] values = table.values;
    int size = cladeSize();
    int entry = table.origin + states * size;
    Arrays.fill(values, entry, entry + size, 1);
    for (int code : ambiguities) {
      entry += size;
      Arrays.fill(values, entry, entry + size, 0);
      for (long set = alphabet.stateMask(code); set != 0; set &= set - 1) {
        int column = table.origin + Long.numberOfTrailingZeros(set) * size;
        for (int at = 0; at < size; at++) {
          values[entry + at] += values[column + at];
        }
      }
    }
  }

  /**
   * Writes, by entry from the first and by lane, the weighted sum of three clades' products. It
   * needs room for four to an entry.
   */
  public void sumStates(Junction centre, double[] weights, int from, int to, double[] sums) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    int size = cladeSize();
    for (int entry = from, out = 0; entry < to; entry++) {
      int a = centre.upper().origin + factors[3 * entry] * size;
      int b = centre.side().origin + factors[3 * entry + 1] * size;
      int c = centre.lower().origin + factors[3 * entry + 2] * size;
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      int at = 0;
      do {
        sum0 += weights[at] * first[a + at] * (second[b + at] * third[c + at]);
        sum1 += weights[at + 1] * first[a + at + 1] * (second[b + at + 1] * third[c + at + 1]);
        sum2 += weights[at + 2] * first[a + at + 2] * (second[b + at + 2] * third[c + at + 2]);
        sum3 += weights[at + 3] * first[a + at + 3] * (second[b + at + 3] * third[c + at + 3]);
        at += 4;
      } while (at < size);
      if (lanes == 1) {
        sums[out++] = (sum0 + sum1) + (sum2 + sum3);
      } else {
        sums[out++] = sum0;
        sums[out++] = sum1;
        sums[out++] = sum2;
        sums[out++] = sum3;
      }
    }
  }

  /**
   * Adds to the slopes by one entry's three clades at the centre, and by the weights.
   *
   * @param factors the slope by each lane's sum
   */
  public void reverseCentre(
      Junction centre,
      Junction slopes,
      double[] weights,
      int entry,
      double[] factors,
      double[] byWeight) {
    int size = cladeSize();
    int a = centre.factors()[3 * entry] * size;
    int b = centre.factors()[3 * entry + 1] * size;
    int c = centre.factors()[3 * entry + 2] * size;
    for (int at = 0; at < size; at++) {
      double factor = factors[at & (lanes - 1)];
      double first = centre.upper().values[centre.upper().origin + a + at];
      double second = centre.side().values[centre.side().origin + b + at];
      double third = centre.lower().values[centre.lower().origin + c + at];
      double weighted = factor * weights[at];
      slopes.upper().values[slopes.upper().origin + a + at] += weighted * second * third;
      slopes.side().values[slopes.side().origin + b + at] += weighted * first * third;
      slopes.lower().values[slopes.lower().origin + c + at] += weighted * first * second;
      byWeight[at] += factor * first * second * third;
    }
  }

  /**
   * Writes each lane's sum of the products of some slopes and a junction's entries, whose table may
   * be left as it was. The junction is one matrix times another's columns.
   */
  public void dotWithProduct(Junction product, Table slopes, KernelScratch scratch, double[] out) {
    merge(product, 0, states, scratch);
    dotByLane(product.result(), slopes, states * cladeSize(), out);
  }

  /** Writes each lane's sum of the products of two tables' first values, to room for four. */
  public void dotByLane(Table one, Table other, int count, double[] out) {
    for (int lane = 0; lane < lanes; lane++) {
      double sum = 0;
      for (int at = lane; at < count; at += lanes) {
        sum += one.values[one.origin + at] * other.values[other.origin + at];
      }
      out[lane] = sum;
    }
  }

  /**
   * Writes the transposes of a segment's first entries, each multiplied value by value with one
   * matrix.
   */
  void transpose(Table segment, int entries, double[] factors, Table out) {
    int size = cladeSize();
    for (int start = 0; start < entries * states * size; start += states * size) {
      for (int column = 0, at = 0; column < size; column += lanes) {
        for (int row = 0; row < states * size; row += size) {
          for (int lane = 0; lane < lanes; lane++, at++) {
            out.values[out.origin + start + at] =
                segment.values[segment.origin + start + row + column + lane] * factors[at];
          }
        }
      }
    }
  }

  /**
   * Adds the slope and the curvature of a sum of weighted logarithms of parabolas to {@code out[0]}
   * and {@code out[1]}, and returns whether no parabola was negative.
   *
   * @param parabolas their values, slopes and curvatures at zero. Like the weights, a multiple of
   *     four
   */
  public boolean addLogSlopes(double[][] parabolas, double[] weights, double x, double[] out) {
    double slope = 0;
    double curvature = 0;
    boolean positive = true;
    for (int at = 0; at < weights.length; at++) {
      double half = parabolas[2][at] * x / 2;
      double value = parabolas[0][at] + x * (parabolas[1][at] + half);
      double inverse = 1 / value;
      double share = (parabolas[1][at] + half + half) * inverse;
      slope += weights[at] * share;
      curvature += weights[at] * (parabolas[2][at] * inverse - share * share);
      positive &= value >= 0;
    }
    out[0] += slope;
    out[1] += curvature;
    return positive;
  }

  /** Returns whether it has vectors across four lanes of four states. */
  public boolean hasVectorsOfLanes() {
    return false;
  }

  /** Makes a table a plain one, whose first values are zero. They are whole entries. */
  public void clear(Table table, int count) {
    table.clear(count, Table.Range.PLAIN);
  }

  /** Returns whether a value in a range is positive and below the floor. */
  boolean anyBelowFloor(double[] values, int start, int count) {
    for (int at = start; at < start + count; at++) {
      if (Table.isLow(values[at])) {
        return true;
      }
    }
    return false;
  }
}
