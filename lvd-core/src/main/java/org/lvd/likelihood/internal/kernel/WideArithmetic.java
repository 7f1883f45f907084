package org.lvd.likelihood.internal.kernel;

import java.util.Arrays;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.store.ScaleSteps;
import org.lvd.likelihood.internal.store.Table;

/**
 * The arithmetic with an exponent for every single value. It is slow, reads tables of any range and
 * cannot underflow. Only the components that need it use it: a result whose states have come
 * together again returns to one exponent per entry and lane.
 */
public final class WideArithmetic {
  private static final int LEAST_SHIFT = Math.getExponent(Table.FLOOR);

  /** Room above a lane's largest value, so that 4,096 of them sum to less than one. */
  private static final int HEADROOM = 13;

  private final int states;
  private final int lanes;
  private final WideSum sum = new WideSum();
  private final double[] mantissas;
  private final long[] exponents;

  /** Prepares for tables in the layout of a kernel. */
  public WideArithmetic(Kernel layout) {
    states = layout.states;
    lanes = layout.lanes;
    mantissas = new double[states];
    exponents = new long[states];
  }

  /** Gives each value of a table's first entries its own exponent. */
  void widen(Table table, int entries, int size) {
    long[] steps = Arrays.copyOf(table.steps(), entries);
    table.reserveExponents(entries * size);
    for (int at = 0; at < entries * size; at++) {
      long power = -ScaleSteps.BITS * ScaleSteps.of(steps[at / size], at % lanes, lanes);
      store(sum.clear().add(table.values[table.origin + at], (double) power), table, at);
    }
    table.setRange(Table.Range.WIDE);
  }

  private static void store(WideSum value, Table table, int at) {
    table.values[table.origin + at] = value.mantissa();
    table.exponents[at] = (long) value.exponent();
  }

  /** Computes every entry of a junction. */
  void merge(Junction junction) {
    Table result = junction.result();
    Table upper = junction.upper();
    int columns = junction.columns();
    result.reserveExponents(junction.entries() * columns * states * lanes);
    for (int step = 0; step < junction.entries() * columns; step++) {
      int matrix = junction.factors()[3 * (step / columns)];
      for (int lane = 0; lane < lanes; lane++) {
        multiplyBelow(junction, step / columns, step % columns, lane);
        for (int root = 0; root < states; root++) {
          sum.clear();
          for (int joint = 0; joint < states; joint++) {
            int at = index(matrix * states + joint, root, lane);
            sum.add(
                upper.values[upper.origin + at] * mantissas[joint],
                (double) (upper.exponent(at, matrix, lane, lanes) + exponents[joint]));
          }
          store(sum, result, index(step, root, lane));
        }
      }
    }
    result.setRange(Table.Range.WIDE);
    narrow(result, junction.entries(), columns * states);
  }

  private void multiplyBelow(Junction junction, int entry, int column, int lane) {
    int side = junction.factors()[3 * entry + 1];
    int lower = junction.factors()[3 * entry + 2];
    for (int state = 0; state < states; state++) {
      int b = index(side, state, lane);
      int c = index(lower * junction.columns() + column, state, lane);
      mantissas[state] =
          junction.side().values[junction.side().origin + b]
              * junction.lower().values[junction.lower().origin + c];
      exponents[state] =
          junction.side().exponent(b, side, lane, lanes)
              + junction.lower().exponent(c, lower, lane, lanes);
    }
  }

  private int index(int column, int state, int lane) {
    return (column * states + state) * lanes + lane;
  }

  private void narrow(Table table, int entries, int size) {
    long[] words = new long[entries];
    for (int group = 0; group < entries * lanes; group++) {
      long steps = sharedSteps(table, group / lanes * size * lanes + group % lanes, size);
      if (steps < 0) {
        return;
      }
      words[group / lanes] += ScaleSteps.inLane(steps, group % lanes);
    }
    for (int value = 0; value < entries * size * lanes; value++) {
      if (table.values[table.origin + value] != 0) {
        long steps = ScaleSteps.of(words[value / (size * lanes)], value % lanes, lanes);
        table.values[table.origin + value] *=
            WideSum.powerOfTwo((int) (table.exponents[value] + ScaleSteps.BITS * steps));
      }
    }
    System.arraycopy(words, 0, table.exponents, 0, entries);
    table.setRange(Table.Range.SCALED);
  }

  /** Returns the steps that bring one lane of an entry above the floor, or -1 if none do. */
  private long sharedSteps(Table table, int first, int size) {
    long top = Long.MIN_VALUE;
    long bottom = Long.MAX_VALUE;
    for (int at = first; at < first + size * lanes; at += lanes) {
      if (table.values[table.origin + at] != 0) {
        top = Math.max(top, table.exponents[at]);
        bottom = Math.min(bottom, table.exponents[at]);
      }
    }
    if (top < bottom) {
      return 0;
    }
    long steps = ScaleSteps.toLift(top + HEADROOM);
    return bottom + ScaleSteps.BITS * steps >= LEAST_SHIFT && ScaleSteps.countFits(steps, lanes)
        ? steps
        : -1;
  }

  /** Adds one category's share of an entry's likelihood to a total. */
  public void addLane(Junction centre, double[] weights, int entry, int lane, WideSum total) {
    Table first = centre.upper();
    int clade = centre.factors()[3 * entry];
    multiplyBelow(centre, entry, 0, lane);
    for (int state = 0; state < states; state++) {
      int at = index(clade, state, lane);
      sum.clear()
          .add(
              first.values[first.origin + at] * mantissas[state],
              (double) (first.exponent(at, clade, lane, lanes) + exponents[state]));
      total.add(sum.mantissa() * weights[index(0, state, lane)], sum.exponent());
    }
  }
}
