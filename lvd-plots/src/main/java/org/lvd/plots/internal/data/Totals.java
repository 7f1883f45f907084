package org.lvd.plots.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds a row of sums or means that a spreadsheet added, for every reader of tables. Such a row
 * leaves a run's name empty, or starts with a label that no other row has. The label may be in any
 * language if the numbers are those of the rows above.
 */
public final class Totals {
  /** The cause and the remedy, to follow the file and the line. */
  public static final String REFUSAL =
      "this row names no run, and looks like totals that a spreadsheet added; delete it, or keep it in a copy of the file";

  /** The columns that every row of a table fills, besides its first. */
  private static final Set<String> NAMES = Set.of("decomposition", "engine", "measure", "name");

  /** Users choose these names, so any word may be one. */
  private static final Set<String> FREE_NAMES = Set.of("collection", "dataset");

  private static final Pattern LABEL =
      Pattern.compile("(?i)(.* )?((sub)?totals?|sum|average|avg|mean|median|count|min|max):?");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d+)?([eE][-+]?\\d+)?");
  private static final double ROUNDING = 1e-3;

  private final List<String> header;
  private final double[] sums;
  private final int[] counts;

  private Totals(List<String> header) {
    this.header = header.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    sums = new double[header.size()];
    counts = new int[header.size()];
  }

  /**
   * Returns the index of the first such row.
   *
   * @param lines the header, and then the rows; those of another width are passed over
   */
  public static OptionalInt find(List<List<String>> lines) {
    if (lines.isEmpty()) {
      return OptionalInt.empty();
    }
    Map<List<String>, Integer> labels = new HashMap<>();
    lines.forEach(row -> labels.merge(label(row), 1, Integer::sum));
    Totals above = new Totals(lines.get(0));
    for (int at = 1; at < lines.size(); at++) {
      List<String> row = lines.get(at);
      if (row.size() == above.header.size()) {
        boolean isLone = labels.getOrDefault(label(row), 0) == 1;
        if (above.lacksName(row) || (isLone && (above.isLabelled(row) || above.isSummedIn(row)))) {
          return OptionalInt.of(at);
        }
        above.add(row);
      }
    }
    return OptionalInt.empty();
  }

  private static List<String> label(List<String> row) {
    return row.subList(0, Math.min(1, row.size()));
  }

  /** In a table with shapes, only real data have a data set. */
  private boolean lacksName(List<String> row) {
    return (row.get(0).isBlank() && !header.get(0).isEmpty())
        || IntStream.range(0, row.size())
            .filter(column -> row.get(column).isBlank())
            .mapToObj(header::get)
            .anyMatch(
                name ->
                    NAMES.contains(name) || (name.equals("dataset") && !header.contains("shape")));
  }

  private boolean isLabelled(List<String> row) {
    return !FREE_NAMES.contains(header.get(0)) && LABEL.matcher(row.get(0).strip()).matches();
  }

  /** A run may equal one sum or a few means by chance, but not in every column that it fills. */
  private boolean isSummedIn(List<String> row) {
    int means = 0;
    int totals = 0;
    for (int column = 1; column < row.size(); column++) {
      double value = number(row.get(column));
      if (isNear(value, sums[column] / counts[column])) {
        means++;
      } else if (isNear(value, sums[column])) {
        totals++;
      } else if (!row.get(column).isBlank()) {
        return false;
      }
    }
    return totals >= 2 || means + totals >= 4;
  }

  private static boolean isNear(double value, double exact) {
    return Math.abs(value - exact) <= ROUNDING * Math.abs(exact);
  }

  private void add(List<String> row) {
    for (int column = 0; column < row.size(); column++) {
      double value = number(row.get(column));
      if (!Double.isNaN(value)) {
        sums[column] += value;
        counts[column]++;
      }
    }
  }

  private static double number(String cell) {
    return NUMBER.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
  }
}
