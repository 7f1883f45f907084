package org.lvd.io.internal.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.model.internal.DiscreteGamma;
import org.lvd.model.internal.Values;

/** Writes the values of reports as terms of model strings. */
final class Terms {
  /** The most by which twenty frequencies of three decimals can miss 1. */
  private static final double ROUNDING = 0.0101;

  private static final int MOST_CATEGORIES = 256;

  /**
   * RAxML 8 has these matrices' frequencies to three decimals, and PhyML has the same for cpREV.
   */
  private static final Map<String, String> THREE_DECIMALS =
      Map.of(
          "CPREV",
          "76/62/41/37/9/38/49/84/25/81/101/50/22/51/43/62/54/18/31/66",
          "JTTDCMUT",
          "77/51/43/51/20/41/62/75/23/53/91/59/24/40/51/68/59/14/32/66",
          "MTZOA",
          "69/21/30/20/10/19/25/72/27/85/157/19/51/82/45/81/56/28/37/66",
          "PMB",
          "76/54/38/45/28/34/53/78/30/60/96/52/22/45/42/68/56/16/36/71");

  private Terms() {}

  /** Returns the term for the frequencies that RAxML 8 has with a matrix, if they are not ours. */
  static String ofThreeDecimals(String matrix) {
    String thousandths = THREE_DECIMALS.get(matrix.toUpperCase(Locale.ROOT));
    return thousandths == null
        ? ""
        : frequencies(
            Arrays.stream(Values.parse(thousandths)).map(each -> each / 1000).toArray(), false);
  }

  /**
   * Returns the term for printed frequencies.
   *
   * @param counted whether the program counted them, so that a recount can add digits
   */
  static String frequencies(double[] printed, boolean counted) {
    double sum = Arrays.stream(printed).sum();
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new InputException(
          "the frequencies %s do not add up to 1; %s"
              .formatted(Values.quote(Values.braced(printed)), Lines.REMEDY));
    }
    return (counted ? "+FC" : "+FU") + Values.braced(printed);
  }

  static String gamma(double shape, int count, boolean medians) {
    return "+G" + count + (medians ? "a" : "m") + Values.braced(shape);
  }

  /** Tells whether printed rates, of any scale, are closer to a gamma's medians than its means. */
  static boolean areMedians(double shape, int count, double[] rates) {
    if (rates.length != count
        || count < 2
        || count > MOST_CATEGORIES
        || shape < 0.001
        || shape > 1e6) {
      return false;
    }
    return distance(rates, DiscreteGamma.medians(shape, count))
        < distance(rates, DiscreteGamma.means(shape, count));
  }

  /** Returns the largest difference between two lists, once each is scaled to sum 1. */
  static double distance(double[] some, double[] others) {
    double[] first = Values.normalised(some);
    double[] second = Values.normalised(others);
    return IntStream.range(0, first.length)
        .mapToDouble(at -> Math.abs(first[at] - second[at]))
        .max()
        .orElse(0);
  }

  static String invariant(double proportion) {
    return "+IU" + Values.braced(proportion);
  }

  static String freeRates(double[] rates, double[] weights) {
    return "+R" + rates.length + Values.braced(rates) + Values.braced(weights);
  }

  static String scaler(double factor) {
    return factor == 1 ? "" : "+BU" + Values.braced(factor);
  }
}
