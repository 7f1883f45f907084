package org.lvd.likelihood.internal.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.model.SubstitutionModel;
import org.lvd.model.internal.Axpy;
import org.lvd.model.internal.Uniformisation;

/**
 * Turns the slopes by many transition matrices into those by their one rate matrix.
 *
 * <p>A transition matrix is a Poisson mixture of the powers of the jump matrix, I + Q / jumpRate.
 * So an edge only adds its slopes to those by the first few powers, and one pass back through the
 * powers serves all edges. That is cheaper than taking each edge to the eigenbasis, and needs no
 * care for equal eigenvalues or for rates and frequencies of zero.
 */
final class RateMatrixSlopes {
  /** An edge that expects more jumps is taken as the square of its half. */
  private static final double MOST_JUMPS = 32;

  private final SubstitutionModel substitution;
  private final Uniformisation series;
  private final int states;
  private final int padded;

  /** The slopes by each power, laid out like one lane of a table. */
  private final List<double[]> byPower = new ArrayList<>();

  // Edges are added four at a time, which reads and writes those a quarter as often.
  private final double[][] waiting;
  private final double[][] weights = new double[4][];
  private int count;

  RateMatrixSlopes(SubstitutionModel substitution, Uniformisation series) {
    this.substitution = substitution;
    this.series = series;
    states = substitution.stateCount();
    padded = Table.statesFor(substitution.alphabet());
    waiting = new double[4][padded * padded];
  }

  /** Adds the slopes by the transition matrix of the given time, which a table's lane holds. */
  void add(double time, Table table, int lane, int lanes) {
    double[] slopes = waiting[count];
    if (lanes == 1) {
      System.arraycopy(table.values, table.origin, slopes, 0, slopes.length);
    } else {
      for (int at = 0; at < slopes.length; at++) {
        slopes[at] = table.values[table.origin + at * lanes + lane];
      }
    }
    double left = Math.min(time, Double.MAX_VALUE);
    while (series.jumpRate() * left > MOST_JUMPS) {
      left /= 2;
      passToHalf(left, slopes);
    }
    weights[count++] = series.weights(series.jumpRate() * left);
    if (count == waiting.length) {
      addWaiting();
    }
  }

  private void addWaiting() {
    for (int edge = count; edge < waiting.length; edge++) {
      weights[edge] = new double[0];
      Arrays.fill(waiting[edge], 0);
    }
    double[] factors = new double[waiting.length];
    for (int power = 1; ; power++) {
      boolean any = false;
      for (int edge = 0; edge < factors.length; edge++) {
        any |= power < weights[edge].length;
        factors[edge] = power < weights[edge].length ? weights[edge][power] : 0;
      }
      if (!any) {
        break;
      }
      if (byPower.size() < power) {
        byPower.add(new double[padded * padded]);
      }
      Axpy.addFour(factors, waiting, 0, byPower.get(power - 1));
    }
    count = 0;
  }

  /** Turns the slopes by a matrix into those by the matrix of half its time. */
  private void passToHalf(double half, double[] slopes) {
    double[] matrix = new double[slopes.length];
    series.byColumns(half, matrix);
    double[][] transposed = transposed(columns(matrix));
    double[][] bySquare = columns(slopes);
    double[][] byHalf = new double[states][states];
    addProduct(bySquare, transposed, byHalf);
    addProduct(transposed, bySquare, byHalf);
    // Rows sum to 1, so a constant in a row of slopes says nothing. Left in, it would double each
    // time and drown the rest.
    for (int to = 0; to < states; to++) {
      for (int from = 0; from < states; from++) {
        slopes[to * padded + from] = byHalf[to][from] - byHalf[from][from];
      }
    }
  }

  /** Returns the slope by each rate off the diagonal, where the diagonal follows. By rows. */
  double[] finish() {
    addWaiting();
    double[][] jumps = new double[states][states];
    for (int from = 0; from < states; from++) {
      for (int to = 0; to < states; to++) {
        jumps[to][from] = substitution.rate(from, to) / series.jumpRate() + (from == to ? 1 : 0);
      }
    }
    double[][] back = transposed(jumps);
    double[][] trailing = new double[states][states];
    // By rows, so that the jumps, with their zeros, stand on the right in both products.
    double[][] byJump = new double[states][states];
    for (int power = byPower.size(); power >= 1; power--) {
      double[][] next = columns(byPower.get(power - 1));
      addProduct(trailing, back, next);
      trailing = next;
      next = transposed(trailing);
      addProduct(byJump, jumps, next);
      byJump = next;
    }
    double[] byRate = new double[states * states];
    for (int from = 0; from < states; from++) {
      for (int to = 0; to < states; to++) {
        byRate[from * states + to] = (byJump[from][to] - byJump[from][from]) / series.jumpRate();
      }
    }
    return byRate;
  }

  private double[][] columns(double[] lane) {
    double[][] columns = new double[states][];
    Arrays.setAll(columns, to -> Arrays.copyOfRange(lane, to * padded, to * padded + states));
    return columns;
  }

  /** All three are lists of columns. */
  private void addProduct(double[][] left, double[][] right, double[][] sum) {
    for (int to = 0; to < states; to++) {
      for (int via = 0; via < states; via++) {
        Axpy.add(right[to][via], left[via], sum[to]);
      }
    }
  }

  private double[][] transposed(double[][] matrix) {
    double[][] turned = new double[states][states];
    for (int one = 0; one < states; one++) {
      for (int other = 0; other < states; other++) {
        turned[one][other] = matrix[other][one];
      }
    }
    return turned;
  }
}
