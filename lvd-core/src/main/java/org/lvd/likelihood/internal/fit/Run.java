package org.lvd.likelihood.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/** Some consecutive values of one kind; none if they are held. */
record Run(int from, int count, Unknown range) {
  /** Appends so many unknowns to a list, and returns their place. */
  static Run appended(List<Unknown> listed, int count, Unknown range) {
    Run run = new Run(listed.size(), count, range);
    listed.addAll(Collections.nCopies(count, range));
    return run;
  }

  boolean isFree() {
    return count > 0;
  }

  double[] of(double[] values) {
    return Arrays.copyOfRange(values, from, from + count);
  }

  double sum(double[] values) {
    return Arrays.stream(values, from, from + count).sum();
  }

  /** Writes the values that are free, within their bounds. */
  void set(double[] values, double... wanted) {
    for (int at = 0; at < count; at++) {
      values[from + at] = range.clamp(wanted[at]);
    }
  }

  /** Writes values of which only the ratios matter, so that the bounds spoil them least. */
  void setRatios(double[] values, double[] wanted, double sum) {
    double factor = range.factorToHold(wanted, sum / Arrays.stream(wanted).sum());
    set(values, Arrays.stream(wanted).map(each -> each * factor).toArray());
  }

  /** Multiplies each value by a random factor of its own. */
  void scatter(double[] values, Random random) {
    set(values, Arrays.stream(of(values)).map(each -> each * factor(random)).toArray());
  }

  /** Returns a factor that lies between a third and three in most draws. */
  static double factor(Random random) {
    return StrictMath.exp(random.nextGaussian());
  }

  void divide(double[] values, double divisor) {
    for (int at = from; at < from + count; at++) {
      values[at] /= divisor;
    }
  }

  /** Adds a clause for each value that is on a bound, given the name of each. */
  void nameBounds(double[] values, IntFunction<String> name, List<String> clauses) {
    for (int at = 0; at < count; at++) {
      double value = values[from + at];
      if (value == range.lower() || value == range.upper()) {
        clauses.add(atBound(name.apply(at), value == range.upper()));
      }
    }
  }

  static String atBound(String name, boolean upper) {
    return name + " is at the " + (upper ? "upper" : "lower") + " bound";
  }
}
