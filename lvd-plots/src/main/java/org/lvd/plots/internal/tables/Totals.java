package org.lvd.plots.internal.tables;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a row of sums or means that a spreadsheet added. Such a row leaves a run's name empty, or
 * starts with a label that no other row has: in any language, if the numbers are those above.
 */
final class Totals {
  /** The columns that every row of a table fills, besides its first. */
  private static final List<String> NAMES = List.of("decomposition", "engine", "measure", "name");

  private static final Pattern LABEL =
      Pattern.compile("(?i)(.* )?((sub)?totals?|sum|average|avg|mean|median|count|min|max):?");
  private static final double ROUNDING = 1e-3;

  private Totals() {}

  /** Passes over the rows that are not as wide as the header. */
  static void refuse(List<String> header, List<Row> all) {
    List<Row> rows = all.stream().filter(row -> row.fields().size() == header.size()).toList();
    Map<String, Long> labels =
        rows.stream()
            .collect(Collectors.groupingBy(row -> row.fields().get(0), Collectors.counting()));
    // Users name their collections and data sets, so any word may be such a name.
    boolean isFreelyNamed = List.of("collection", "dataset", "path").contains(header.get(0));
    List<DoubleSummaryStatistics> above =
        Stream.generate(DoubleSummaryStatistics::new).limit(header.size()).toList();
    for (Row row : rows) {
      String label = row.fields().get(0);
      double[] numbers = row.fields().stream().mapToDouble(Totals::number).toArray();
      if (lacksName(row)
          || (labels.getOrDefault(label, 0L) == 1
              && ((!isFreelyNamed && LABEL.matcher(label).matches())
                  || sumsUp(row, numbers, above)))) {
        throw row.refusal(
            "this row names no run, and looks like totals that a spreadsheet added; delete it, or keep it in a copy of the file");
      }
      IntStream.range(0, numbers.length)
          .filter(at -> !Double.isNaN(numbers[at]))
          .forEach(at -> above.get(at).accept(numbers[at]));
    }
  }

  /** In a table with shapes, only real data have a data set. */
  private static boolean lacksName(Row row) {
    List<String> header = row.columns();
    return Stream.concat(
            NAMES.stream(), Stream.of(header.get(0), header.contains("shape") ? "" : "dataset"))
        .anyMatch(
            name -> Schema.isColumn(name) && header.contains(name) && row.text(name).isBlank());
  }

  /** A run may equal one sum or a few means by chance, but not in every column that it fills. */
  private static boolean sumsUp(Row row, double[] numbers, List<DoubleSummaryStatistics> above) {
    int means = 0;
    int sums = 0;
    for (int at = 1; at < numbers.length; at++) {
      if (above.get(at).getCount() > 0 && isNear(numbers[at], above.get(at).getAverage())) {
        means++;
      } else if (isNear(numbers[at], above.get(at).getSum())) {
        sums++;
      } else if (!row.fields().get(at).isBlank()) {
        return false;
      }
    }
    return sums >= 2 || means + sums >= 4;
  }

  private static boolean isNear(double value, double exact) {
    return Math.abs(value - exact) <= ROUNDING * Math.abs(exact);
  }

  private static double number(String field) {
    return Row.NUMBER.matcher(field).matches() ? Double.parseDouble(field) : Double.NaN;
  }
}
