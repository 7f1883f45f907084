package org.lvd.cli.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.LongStream;

/** Numbers as pages and plots show them, in any locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns a number with a true minus sign, or a dash if it is not finite. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? text(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN))
        : "–";
  }

  /** Returns a number with a true minus sign. */
  public static String text(BigDecimal value) {
    return value.toPlainString().replace('-', '−');
  }

  /** Returns a coordinate, to a tenth of a pixel. */
  public static String pixels(double value) {
    return Double.toString((double) Math.round(10 * value) / 10);
  }

  /** Returns the largest of 1, 2 and 5 times a power of ten that is at most a positive number. */
  public static BigDecimal roundBelow(double most) {
    int power = (int) Math.floor(Math.log10(most));
    double lead = most / Math.pow(10, power);
    return BigDecimal.valueOf(lead >= 5 ? 5 : lead >= 2 ? 2 : 1, -power);
  }

  /** Returns a few round and evenly spaced numbers that enclose a range at least 1 wide. */
  public static List<BigDecimal> ticks(double low, double high) {
    double top = Math.max(high, low + 1);
    BigDecimal step = roundBelow((top - low) / 3);
    return LongStream.rangeClosed(
            (long) Math.floor(low / step.doubleValue()), (long) Math.ceil(top / step.doubleValue()))
        .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
        .toList();
  }
}
