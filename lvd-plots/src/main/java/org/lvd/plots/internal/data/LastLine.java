package org.lvd.plots.internal.data;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Judges a table's last line when no line break ends it, for every reader of tables. Editors save
 * whole rows so. The harness makes room for a row before it writes, so what a kill tears ends in
 * zero bytes. A file that was cut in some other way shows it by its fields.
 */
public final class LastLine {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d+)?([eE][-+]?\\d+)?");

  private LastLine() {}

  /**
   * Tells whether the line is a whole row.
   *
   * @param above the header and the rows before it
   */
  public static boolean isWhole(List<String> fields, List<List<String>> above) {
    if (above.isEmpty() || fields.size() < above.get(0).size()) {
      return false;
    }
    int column = fields.size() - 1;
    String last = fields.get(column);
    if (last.endsWith("\0") || last.endsWith("\uFFFD")) {
      return false;
    }
    List<String> earlier =
        above.stream()
            .skip(1)
            .filter(row -> row.size() > column)
            .map(row -> row.get(column))
            .toList();
    return earlier.contains(last)
        || NUMBER.matcher(last).matches()
        || earlier.stream().noneMatch(value -> value.startsWith(last));
  }
}
