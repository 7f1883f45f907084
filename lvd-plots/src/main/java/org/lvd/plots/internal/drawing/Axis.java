package org.lvd.plots.internal.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Words;

/**
 * A scale of numbers, which XChart draws, or equal slots for named categories.
 *
 * @param categories none for numbers; the first lies at 0, to the left or at the bottom
 */
public record Axis(
    String title,
    double min,
    double max,
    boolean isLog,
    DoubleFunction<String> format,
    List<Category> categories) {
  /** How to read the scales, for a caption. */
  public static final String SCALES =
      "Scales are logarithmic, but linear for ratios that span less than a factor of 3.";

  private static final double WIDEST_LINEAR = 3;
  private static final double WIDEST_ROUNDED = 8;
  private static final double MARGIN = 0.05;

  /** The first digits of the ticks that get a label, from many to few. */
  private static final List<List<Integer>> ROUND =
      List.of(
          List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10),
          List.of(1, 2, 3, 5, 7, 10),
          List.of(1, 2, 5, 10),
          List.of(1, 3, 10));

  /** A name, and notes such as its number of runs. */
  public record Category(String name, List<String> notes) {}

  /** An axis of slots. */
  public static Axis ofCategories(String title, List<Category> categories) {
    return new Axis(title, -0.5, categories.size() - 0.5, false, Words::exact, categories);
  }

  /** A logarithmic axis that holds these values, of which there is at least one. */
  public static Axis of(String title, double[] values, DoubleFunction<String> format) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double low = range.getMin();
    double high = range.getMax();
    if (high / low < WIDEST_ROUNDED) {
      // A short axis has few ticks, so it runs out to the next one if that is near or needed.
      double reach = high / low < WIDEST_LINEAR ? 2 : 1.25;
      low =
          oneDigit(low, RoundingMode.FLOOR) * reach >= low
              ? oneDigit(low, RoundingMode.FLOOR)
              : low;
      high =
          oneDigit(high, RoundingMode.CEILING) <= high * reach
              ? oneDigit(high, RoundingMode.CEILING)
              : high;
    }
    double margin = Math.max(1.03, Math.pow(high / low, MARGIN));
    return new Axis(
        title,
        low / (low == high ? 2.1 : margin),
        high * (low == high ? 2.1 : margin),
        true,
        format,
        List.of());
  }

  /** An axis that holds these times, with a unit on each label. */
  public static Axis ofSeconds(String title, double[] values) {
    return of(title, values, seconds -> Words.time(seconds, Words::exact));
  }

  /** An axis that holds these ratios, and 1. */
  public static Axis ofRatios(String title, DoubleStream ratios) {
    return ofValues(title, DoubleStream.concat(ratios, DoubleStream.of(1)), Words::exact);
  }

  /** An axis that is linear if its values are close, so that their differences show. */
  public static Axis ofValues(String title, DoubleStream values, DoubleFunction<String> format) {
    double[] all = values.sorted().toArray();
    double low = all[0];
    double high = all[all.length - 1];
    double margin = Math.max(0.02 * low, 2 * MARGIN * (high - low));
    return high / low < WIDEST_LINEAR
        ? new Axis(title, low - margin, high + margin, false, format, List.of())
        : of(title, all, format);
  }

  /**
   * Also holds the intervals as far as a factor of 2, as one wide one must not flatten the rest.
   */
  public static Axis ofRatios(String title, List<Interval> ratios) {
    DoubleSummaryStatistics values =
        DoubleStream.concat(ratios.stream().mapToDouble(Interval::value), DoubleStream.of(1))
            .summaryStatistics();
    return ofRatios(
        title,
        ratios.stream()
            .flatMapToDouble(ratio -> DoubleStream.of(ratio.value(), ratio.low(), ratio.high()))
            .filter(end -> !Double.isNaN(end))
            .map(end -> Math.max(values.getMin() / 2, Math.min(values.getMax() * 2, end))));
  }

  boolean isNamed() {
    return !categories.isEmpty();
  }

  int noteCount() {
    return categories.stream().mapToInt(one -> one.notes().size()).max().orElse(0);
  }

  /**
   * Labels those of XChart's ticks that are round and have room.
   *
   * @param room the share of the axis that a label needs
   */
  String label(double value, double room) {
    if (!isLog) {
      return format.apply(value);
    }
    BigDecimal tick = BigDecimal.valueOf(value).round(new MathContext(1)).stripTrailingZeros();
    int digit = tick.unscaledValue().intValue();
    double decades = room * Math.log10(max / min);
    boolean isShown =
        ROUND.stream()
            .filter(
                digits ->
                    max / min < 1000
                        && IntStream.range(1, digits.size())
                            .allMatch(
                                i ->
                                    Math.log10((double) digits.get(i) / digits.get(i - 1))
                                        >= decades))
            .findFirst()
            .map(digits -> digits.contains(digit))
            .orElse(digit == 1 && tick.scale() % (int) Math.ceil(decades) == 0);
    return isShown ? format.apply(tick.doubleValue()) : "";
  }

  /** Judged by the powers of ten about a logarithmic axis. */
  double widestLabel() {
    return isLog
        ? IntStream.rangeClosed(
                (int) Math.floor(Math.log10(min)), (int) Math.floor(Math.log10(max)))
            .mapToDouble(power -> Lettering.TEXT.width(format.apply(Math.pow(10, power))))
            .max()
            .orElseThrow()
        : 0;
  }

  /** The slots, or else the ticks within the axis that have a label. */
  List<Double> marked(Map<Double, String> labels) {
    return isNamed()
        ? IntStream.range(0, categories.size()).asDoubleStream().boxed().toList()
        : labels.entrySet().stream()
            .filter(tick -> !tick.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .filter(tick -> tick > min && tick < max)
            .toList();
  }

  private static double oneDigit(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(1, mode)).doubleValue();
  }
}
