package org.lvd.plots.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Numbers and names as a reader sees them, the same in every locale. */
public final class Words {
  /** In place of a number that was not measured. */
  public static final String ABSENT = "–";

  private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.HALF_EVEN);
  private static final MathContext SIX_DIGITS = new MathContext(6, RoundingMode.HALF_EVEN);
  private static final List<String> TIME_UNITS = List.of("s", "ms", "µs", "ns");

  private Words() {}

  /** A measurement to three significant digits, or to two decimals below 1: 0.98, 1.20, 1,000. */
  public static String measured(double value) {
    if (!Double.isFinite(value)) {
      return ABSENT;
    }
    double rounded = rounded(value);
    if (Math.abs(rounded) >= 100) {
      return exact(rounded);
    }
    if (value != 0 && Math.abs(value) < 0.005) {
      return exact(BigDecimal.valueOf(value).round(new MathContext(1)).doubleValue());
    }
    return String.format(Locale.ROOT, Math.abs(rounded) < 10 ? "%.2f" : "%.1f", rounded);
  }

  /** The number to three significant digits, or to two decimals below 1. */
  public static double rounded(double value) {
    if (!Double.isFinite(value)) {
      return value;
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    return (Math.abs(value) < 1
            ? decimal.setScale(2, RoundingMode.HALF_EVEN)
            : decimal.round(THREE_DIGITS))
        .doubleValue();
  }

  /** The number to the six significant digits that the tables give times with. */
  public static double sixDigits(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(SIX_DIGITS).doubleValue()
        : value;
  }

  /** A share: 0.4%, 8.9%, 14%. */
  public static String percent(double share) {
    return Double.isFinite(share)
        ? String.format(Locale.ROOT, share > 0 && share < 0.0995 ? "%.1f%%" : "%.0f%%", 100 * share)
        : ABSENT;
  }

  /** A setting or a tick, without trailing zeros: 0.0001, 1.5, 10,000, 1e-9. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e9) {
      return String.format(Locale.ROOT, "%,d", (long) value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value).round(SIX_DIGITS).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent < -5 || exponent >= 9
        ? decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
        : decimal.toPlainString();
  }

  /** A count for a narrow axis: 100, 10k, 1M. */
  public static String compact(double count) {
    if (count >= 1e6) {
      return exact(count / 1e6) + "M";
    }
    return count >= 1e3 ? exact(count / 1e3) + "k" : exact(count);
  }

  /** A time in the largest unit that it fills, with the number written as asked. */
  public static String time(double seconds, DoubleFunction<String> number) {
    if (!Double.isFinite(seconds)) {
      return ABSENT;
    }
    BigDecimal value = BigDecimal.valueOf(seconds).round(SIX_DIGITS);
    int unit = 0;
    while (value.compareTo(BigDecimal.ONE) < 0 && unit < TIME_UNITS.size() - 1) {
      value = value.scaleByPowerOfTen(3);
      unit++;
    }
    return number.apply(value.doubleValue()) + " " + TIME_UNITS.get(unit);
  }

  /** "1 run", "14,400 runs". */
  public static String count(long count, String noun) {
    return exact((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** "a", "a and b", "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The least and the greatest of some ascending numbers: "3 to 5", or "3" if they print alike. */
  public static String span(double[] ascending, DoubleFunction<String> number) {
    String least = number.apply(ascending[0]);
    String greatest = number.apply(ascending[ascending.length - 1]);
    return least.equals(greatest) ? least : least + " to " + greatest;
  }

  /** The distinct settings among some rows, in ascending order: "100, 1,000 and 10,000". */
  public static <T> String settings(List<T> rows, ToDoubleFunction<T> setting) {
    List<String> all =
        rows.stream().mapToDouble(setting).distinct().sorted().mapToObj(Words::exact).toList();
    return all.size() <= 5 ? list(all) : all.get(0) + " to " + all.get(all.size() - 1);
  }

  /** A name in the tables, as its makers spell it. Other names are kept. */
  public static String name(String label) {
    return switch (label) {
      case "yule" -> "Yule";
      case "beta-critical" -> "Beta-critical";
      case "uniform" -> "Uniform";
      case "caterpillar" -> "Caterpillar";
      case "pruning" -> "Pruning";
      case "lvd" -> "The paper's LvD";
      case "engine" -> "Engine";
      case "engine-pruning" -> "Engine on clades";
      case "treebase" -> "TreeBASE";
      case "raxml-grove (simulated)" -> "RAxML Grove (simulated)";
      case "hogenom" -> "HOGENOM";
      case "libpll2" -> "libpll-2";
      case "iqtree" -> "IQ-TREE";
      case "iqtree-fast" -> "IQ-TREE --fast";
      case "fasttree" -> "FastTree";
      case "raxml-ng" -> "RAxML-NG";
      case "lvd-quick", "lvd-normal", "lvd-thorough" -> label.replace("lvd-", "LvD ");
      case "beagle" -> "BEAGLE";
      default -> label.isBlank() ? "(no name)" : label;
    };
  }

  /** A column or a measure as a phrase: "LvD / pruning" for lvd_over_pruning. */
  public static String phrase(String identifier) {
    String words =
        identifier
            .replace("_over_", " / ")
            .replace("sub_patterns", "sub-patterns")
            .replace('_', ' ')
            .replaceAll("\\blvd\\b", "LvD");
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** The text on one line, with a space for each character that cannot be printed. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }
}
