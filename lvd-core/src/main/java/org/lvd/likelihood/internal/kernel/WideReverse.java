package org.lvd.likelihood.internal.kernel;

import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.store.Table;

/**
 * The reverse step for tables of any range. It is slow, and no intermediate result overflows.
 *
 * <p>A table of slopes that is not wide holds the slope by each stored value, whatever power of two
 * multiplies that. Such a slope is bounded unless its value is zero, and there it is left out. A
 * wide table of slopes holds the slope by each true value, zero or not.
 */
public final class WideReverse {
  private final int states;
  private final int lanes;
  private final WideSum sum = new WideSum();
  private final WideSum joint = new WideSum();

  /** Prepares for tables in the layout of a kernel. */
  public WideReverse(Kernel layout) {
    states = layout.states;
    lanes = layout.lanes;
  }

  /** One lane of one column of a table, with the slopes by it. */
  private final class Column {
    final Table values;
    final Table slopes;
    final int entry;
    final int lane;
    final int first;

    Column(Table values, Table slopes, int entry, int column, int lane) {
      this.values = values;
      this.slopes = slopes;
      this.entry = entry;
      this.lane = lane;
      first = column * states * lanes + lane;
    }

    double value(int state) {
      return values.values[values.origin + first + state * lanes];
    }

    long exponent(int state) {
      return values.exponent(first + state * lanes, entry, lane, lanes);
    }

    double slope(int state) {
      return slopes.values[slopes.origin + first + state * lanes];
    }

    long slopeExponent(int state) {
      return slopes.isWide() ? slopes.exponents[first + state * lanes] : -exponent(state);
    }

    void addSlope(int state, double mantissa, long power) {
      int at = first + state * lanes;
      if (slopes.isWide()) {
        sum.clear().add(slope(state), (double) slopes.exponents[at]).add(mantissa, (double) power);
        slopes.values[slopes.origin + at] = sum.mantissa();
        slopes.exponents[at] = (long) sum.exponent();
      } else if (value(state) != 0) {
        slopes.values[slopes.origin + at] += WideSum.scale(mantissa, power + exponent(state));
      }
    }
  }

  /** As {@link Kernel#reverse}. */
  void reverse(Junction junction, Junction slopes) {
    int[] factors = junction.factors();
    int columns = junction.columns();
    for (int step = 0; step < junction.entries() * columns * lanes; step++) {
      int lane = step % lanes;
      int column = step / lanes % columns;
      int entry = step / lanes / columns;
      int a = factors[3 * entry];
      int b = factors[3 * entry + 1];
      int c = factors[3 * entry + 2];
      Column above = new Column(junction.result(), slopes.result(), entry, step / lanes, lane);
      Column side = new Column(junction.side(), slopes.side(), b, b, lane);
      Column lower = new Column(junction.lower(), slopes.lower(), c, c * columns + column, lane);
      for (int state = 0; state < states; state++) {
        Column upper = new Column(junction.upper(), slopes.upper(), a, a * states + state, lane);
        joint.clear();
        for (int root = 0; root < states; root++) {
          double slope = above.slope(root);
          long power = above.slopeExponent(root);
          joint.add(slope * upper.value(root), (double) (power + upper.exponent(root)));
          upper.addSlope(
              root,
              slope * side.value(state) * lower.value(state),
              power + side.exponent(state) + lower.exponent(state));
        }
        addToBoth(side, lower, state, joint.mantissa(), (long) joint.exponent());
      }
    }
  }

  private static void addToBoth(Column one, Column other, int state, double mantissa, long power) {
    one.addSlope(state, mantissa * other.value(state), power + other.exponent(state));
    other.addSlope(state, mantissa * one.value(state), power + one.exponent(state));
  }

  /**
   * Starts from one entry of the centre, whose likelihood has the slope {@code factor * 2^power}.
   *
   * @param byWeight gains the slope by each of the weights
   */
  public void reverseCentre(
      Junction centre,
      Junction slopes,
      double[] weights,
      int entry,
      WideSum factor,
      double[] byWeight) {
    int a = centre.factors()[3 * entry];
    int b = centre.factors()[3 * entry + 1];
    int c = centre.factors()[3 * entry + 2];
    long power = (long) factor.exponent();
    for (int lane = 0; lane < lanes; lane++) {
      Column first = new Column(centre.upper(), slopes.upper(), a, a, lane);
      Column second = new Column(centre.side(), slopes.side(), b, b, lane);
      Column third = new Column(centre.lower(), slopes.lower(), c, c, lane);
      for (int state = 0; state < states; state++) {
        double weight = weights[state * lanes + lane];
        double others = factor.mantissa() * second.value(state) * third.value(state);
        long otherPower = power + second.exponent(state) + third.exponent(state);
        first.addSlope(state, weight * others, otherPower);
        byWeight[state * lanes + lane] +=
            WideSum.scale(others * first.value(state), otherPower + first.exponent(state));
        double outside = factor.mantissa() * weight * first.value(state);
        addToBoth(second, third, state, outside, power + first.exponent(state));
      }
    }
  }

  /**
   * Turns the first slopes by a table of one exponent per value, or of none, into plain numbers.
   */
  public static void makePlain(Table slopes, Table values, int count) {
    for (int at = 0; at < count; at++) {
      long power = slopes.isWide() ? slopes.exponents[at] : -values.exponent(at, 0, 0, 1);
      slopes.values[slopes.origin + at] = WideSum.scale(slopes.values[slopes.origin + at], power);
    }
    slopes.setRange(Table.Range.PLAIN);
  }
}
