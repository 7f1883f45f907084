package org.lvd.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lvd.model.internal.Values;

/**
 * A RAxML_info file without its headings, as RAxML Grove publishes them. So a part's values are
 * found by their order, and {@link RaxmlReport} reads them. Of several runs, the last counts.
 */
public final class AbridgedRaxmlReport {
  private final Lines lines;
  private final RaxmlReport report;
  private final int parts;

  public AbridgedRaxmlReport(String text) {
    lines = Lines.of(text);
    report = new RaxmlReport(lines);
    parts =
        (int)
            Math.max(
                1,
                lines.findAll("Partition: ?(\\d++)").stream()
                    .map(line -> line.text(1))
                    .distinct()
                    .count());
  }

  /** Returns each part's model string. Parts with lengths of their own are scaled from a tree's. */
  public List<String> models(double treeLength) {
    boolean gamma = lines.has("(.* )?alpha(\\[0])?:");
    List<Line> listed = lines.findAll(RaxmlReport.TREE_LENGTH);
    List<Double> lengths =
        (listed.isEmpty() ? listed : last(listed, "a tree length"))
            .stream().map(line -> line.number(1)).toList();
    boolean scaled = lengths.stream().distinct().count() > 1;
    List<Lines> blocks = finalValues();
    List<String> models = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      double scaler = scaled ? lengths.get(part) / treeLength : 1;
      if (blocks.isEmpty()) {
        models.add(searched(part, gamma, scaler));
      } else {
        Lines block = last(blocks, "final values").get(part);
        models.add(
            report.fitted(block, block.findAll(RaxmlReport.FREQUENCY).size() <= 4, gamma, scaler));
      }
    }
    return models;
  }

  /** A part's final values end with its frequencies. */
  private List<Lines> finalValues() {
    List<Lines> blocks = new ArrayList<>();
    for (Lines rest = lines; rest.has(RaxmlReport.FREQUENCY); ) {
      int end =
          rest.after(rest.require(RaxmlReport.FREQUENCY, "frequencies")).until("(?!freq pi)").to();
      blocks.add(new Lines(lines.all(), rest.from(), end));
      rest = new Lines(lines.all(), end, lines.to());
    }
    return blocks;
  }

  /** A plain search prints rates for DNA alone. A protein matrix is known by its name. */
  private String searched(int part, boolean gamma, double scaler) {
    String name = last(lines.findAll(RaxmlReport.MATRIX), "a matrix").get(part).text(1);
    Optional<Line> values = lines.findLast("(.* )?(alpha|rates)\\[0].*");
    boolean dna =
        name.equals("GTR")
            || values.filter(line -> line.text(0).contains("rates[" + part + "] ac ")).isPresent();
    List<Line> counted = lines.findAll("(?=.*: ?\\d)" + RaxmlReport.COUNTED);
    return (dna
            ? "GTR"
                + Values.braced(
                    RaxmlReport.listed(
                        values.orElseThrow(() -> Lines.lacks("rates")), "rates", part))
            : name)
        + (dna || !counted.isEmpty()
            ? "+FU" + Values.braced(last(counted, "frequencies").get(part).numbers(1))
            : "")
        + values
            .map(line -> report.searchedRates(line, part, gamma, scaler))
            .orElse(Terms.scaler(scaler));
  }

  private <T> List<T> last(List<T> found, String what) {
    if (found.isEmpty() || found.size() % parts != 0) {
      throw Lines.lacks(what + " for each partition");
    }
    return found.subList(found.size() - parts, found.size());
  }
}
