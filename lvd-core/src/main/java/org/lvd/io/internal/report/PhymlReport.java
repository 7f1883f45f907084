package org.lvd.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.model.internal.Outcome;
import org.lvd.model.internal.Rounding;
import org.lvd.model.internal.Values;

/** Reads the statistics file of PhyML 3. */
final class PhymlReport {
  private static final String MODEL =
      "\\. Model of (nucleotides|amino acids) substitution ?: ?(\\S++) ?(.*)";
  private static final String RATIO = "\\. Transition/transversion ratio";
  private static final String CLASS =
      "- Relative rate in class \\d++ ?: ?(\\S++) ?\\[\\w++= ?([^]]*+)]";
  private static final Pattern FREQUENCY = Pattern.compile("f\\(\\w++\\) ?= ?(\\S++)");

  /** From this day PhyML computed F84 and TN93 as HKY, whatever it printed. */
  private static final int LOST_F84_AND_TN93 = 2016_08_24;

  /** From this day TN93 has two ratios again, but they are printed on another scale. */
  private static final int REGAINED_TN93 = 2022_01_19;

  private final Lines lines;
  private final List<Notice> notices = new ArrayList<>();

  private PhymlReport(Lines lines) {
    this.lines = lines;
  }

  static Report read(Lines lines, String source, Function<String, Optional<String>> files) {
    String treeFile = source.replaceFirst("(?s)(.*)_phyml_stats", "$1_phyml_tree");
    return new PhymlReport(lines)
        .read(treeFile.equals(source) ? Optional.empty() : Report.leftOver(treeFile, files));
  }

  private Report read(Optional<String> tree) {
    Line heading = lines.require(MODEL, "a model for DNA or protein");
    int fits = lines.findAll(MODEL).size();
    if (fits > 1) {
      throw new InputException(
          "the report holds %s fits, of several data sets or trees; keep the lines of one"
              .formatted(fits));
    }
    if (lines.has("\\. (Integrated length \\(IL\\) model: yes|Variance of branch lengths)")) {
      throw new InputException(
          "PhyML's integrated lengths (--il) are not supported; run it without");
    }
    Optional<Line> theirs = lines.find("\\. Log-likelihood ?: ?(-[\\d.]{1,20})");
    notices.add(
        Notice.warning(Report.rounded("PhyML", "values to as few as three decimals", theirs)));
    double[] frequencies = frequencies();
    Optional<Line> composite = Optional.empty();
    String matrix;
    if (heading.text(1).equals("nucleotides")) {
      matrix = dna(heading, frequencies);
    } else if (frequencies.length > 0) {
      matrix = proteinMatrix(heading) + Terms.frequencies(frequencies, false);
    } else {
      // Before 2025 nothing is printed of a protein model's frequencies, not even their kind.
      matrix = proteinMatrix(heading);
      composite = lines.find("\\. Composite log-likelihood ?: ?(.*)");
      if (composite.isEmpty()) {
        throw new InputException(
            "PhyML's report does not say which frequencies it used; write the model as %s after -f m, and add +F after -f e"
                .formatted(Values.quote(matrix + rates())));
      }
      matrix += matrix.equalsIgnoreCase("CpREV") ? Terms.ofThreeDecimals(matrix) : "";
    }
    return Report.whole(
        matrix + rates(),
        notices,
        new Outcome(
            Rounding.PHYML,
            Line.valueOf(theirs),
            Line.valueOf(composite),
            tree,
            lines.find("\\. Tree size ?: ?" + Line.DECIMAL).map(Line::printed),
            0,
            Set.of()));
  }

  private double[] frequencies() {
    return lines.findAll("- f\\(.*").stream()
        .flatMap(
            row ->
                FREQUENCY.matcher(row.text(0)).results().map(found -> new Line(row.index(), found)))
        .mapToDouble(found -> found.number(1))
        .toArray();
  }

  private String proteinMatrix(Line heading) {
    String name = heading.text(2);
    if (name.equalsIgnoreCase("Custom")) {
      return heading.text(3).replaceAll("^\\(|\\)$", "");
    }
    if (name.equalsIgnoreCase("MtArt")) {
      throw new InputException(
          "PhyML's MtArt has other values than the mtART of IQ-TREE and RAxML, which is the one here; for that, write the model as "
              + Values.quote("mtART" + rates()));
    }
    return name;
  }

  private String dna(Line heading, double[] frequencies) {
    if (frequencies.length != 4) {
      throw Lines.lacks("four frequencies");
    }
    String matrix =
        switch (heading.text(2)) {
          case "JC69", "F81" -> heading.text(2);
          case "K80", "HKY85" -> heading.text(2) + Values.braced(1, ratio(""));
          case "F84" -> f84(ratio(""), frequencies[0] + frequencies[2]);
          case "TN93" -> tn93(ratio(" for purines"), ratio(" for pyrimidines"));
          default ->
              "GTR"
                  + Values.braced(
                      lines.column("[ACGT] ?<-> ?[ACGT] ?(.*)", 6, "substitution rates"));
        };
    return matrix + Terms.frequencies(frequencies, false);
  }

  private double ratio(String which) {
    return lines
        .require(RATIO + which + " ?: ?(.*)", "the transition/transversion ratio" + which)
        .number(1);
  }

  /** F84's two ratios are 1 + k / purines and 1 + k / pyrimidines, and PhyML prints their mean. */
  private String f84(double mean, double purines) {
    if (day() >= LOST_F84_AND_TN93) {
      return asHky("F84", mean);
    }
    double excess = 2 * (mean - 1);
    return "TN93" + Values.braced(1, 1 + excess * (1 - purines), 1 + excess * purines);
  }

  private String tn93(double purines, double pyrimidines) {
    double mean = (purines + pyrimidines) / 2;
    if (day() < LOST_F84_AND_TN93) {
      return "TN93" + Values.braced(1, purines, pyrimidines);
    }
    if (day() < REGAINED_TN93) {
      return asHky("TN93", mean);
    }
    notices.add(
        Notice.note(
            "this version of PhyML prints the ratios of TN93 on another scale than it computes with, so they are converted"));
    return "TN93" + Values.braced(1, mean * purines / pyrimidines, mean);
  }

  private String asHky(String name, double ratio) {
    notices.add(
        Notice.note(
            "this version of PhyML computes HKY when asked for %s, so HKY is used"
                .formatted(name)));
    return "HKY" + Values.braced(1, ratio);
  }

  /** Returns the day of the program's release, as in 20220408, or one of the same era. */
  private int day() {
    String version = "(?:-++ PhyML|\\. Version ?:) ?";
    return lines
        .find(version + ".*?(20\\d{6})")
        .map(line -> line.count(1))
        .orElseGet(() -> lines.has(version + "v?3\\.[0-2]\\b") ? 0 : REGAINED_TN93);
  }

  private String rates() {
    Line kind =
        lines.require(
            "\\. (Discrete gamma|FreeRate|Free rate) model ?: ?(Yes|No)", "the model of rates");
    String invariant =
        lines
            .find("\\. Proportion of invariant ?: ?(.*)")
            .map(line -> Terms.invariant(line.number(1)))
            .orElse("");
    String classes = "- Number of (?:classes|categories) ?: ?(.*)";
    if (kind.text(2).equals("No") && !lines.has(classes)) {
      return invariant;
    }
    int count = lines.require(classes, "the number of rate classes").count(1);
    if (count == 1) {
      return invariant;
    }
    List<Line> rows = lines.findAll(CLASS);
    double[] rates = rows.stream().mapToDouble(row -> row.number(1)).toArray();
    if (kind.text(1).startsWith("Discrete") && kind.text(2).equals("Yes")) {
      double shape = lines.require("- Gamma shape parameter ?: ?(.*)", "the gamma shape").number(1);
      return invariant + Terms.gamma(shape, count, Terms.areMedians(shape, count, rates));
    }
    if (rates.length != count) {
      throw Lines.lacks("the rates of its %s classes".formatted(count));
    }
    return invariant
        + Terms.freeRates(rates, rows.stream().mapToDouble(row -> row.number(2)).toArray());
  }
}
