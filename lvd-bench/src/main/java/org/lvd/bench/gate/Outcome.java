package org.lvd.bench.gate;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * All that one check found, and its wording for a terminal and for Markdown.
 *
 * @param against the short hash of the revision, or the baseline's file
 * @param remarks sentences on what was not held, and on how to accept a loss
 * @param dropped the tasks that the other side has, and this code has no more
 */
record Outcome(String against, List<Finding> findings, List<String> remarks, List<String> dropped) {
  private static final List<String> HEADER =
      List.of("measure", "value", "change", "95% interval", "verdict");

  Outcome(String against, List<Finding> findings, List<String> remarks) {
    this(against, findings, remarks, List.of());
  }

  Gate.Result result() {
    if (!with(Verdict.WORSE).isEmpty()) {
      return Gate.Result.FAILED;
    }
    boolean allHeld = with(Verdict.HELD).size() == findings.size() && dropped.isEmpty();
    return allHeld && isTimed() ? Gate.Result.PASSED : Gate.Result.INCOMPLETE;
  }

  private boolean isTimed() {
    return findings.stream().anyMatch(one -> one.isTime() && one.change() != null);
  }

  private List<Finding> with(Verdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).toList();
  }

  /** Returns the last line, which says "Passed" only of what was shown to hold. */
  String conclusion() {
    int undecided = with(Verdict.UNDECIDED).size();
    int unheld = with(Verdict.NOT_HELD).size();
    long times = with(Verdict.HELD).stream().filter(Finding::isTime).count();
    long counts = with(Verdict.HELD).size() - times;
    boolean timed = isTimed();
    String noTimes = timed ? "" : " No times were held; to hold them here, use --against REV.";
    if (result() == Gate.Result.FAILED) {
      return "FAILED: %s of %s measures are worse than in %s.%s"
          .formatted(with(Verdict.WORSE).size(), findings.size() - unheld, against, noTimes);
    }
    String gaps =
        (unheld == 0 ? "" : " It lacks %s measures, which were not compared.".formatted(unheld))
            + (dropped.isEmpty() ? "" : " This code lacks its " + String.join(", ", dropped) + ".");
    if (!timed) {
      return counts == 0
          ? "Incomplete: nothing was held against %s.%s".formatted(against, gaps)
          : "Counts only: %s counts hold against %s.%s".formatted(counts, against, noTimes);
    }
    String held =
        "%s%s time ratios hold against %s.%s"
            .formatted(counts == 0 ? "" : counts + " counts and ", times, against, gaps);
    if (undecided > 0) {
      return "Undecided: noise hid the answer for %s time ratios, so try a quieter machine. %s"
          .formatted(undecided, held);
    }
    return (gaps.isEmpty() ? "Passed: " : "Incomplete: ") + held;
  }

  /** Prints the measures that need a look, or all, and then the conclusion. */
  void print(PrintWriter out, boolean all) {
    List<Finding> shown = all ? findings : notable();
    if (!shown.isEmpty()) {
      String line = "%-42s %10s %9s %19s  %s%n";
      out.printf(line, HEADER.toArray());
      shown.forEach(finding -> out.printf(line, cells(finding).toArray()));
    }
    remarks.forEach(out::println);
    out.println(conclusion());
  }

  /** Returns the conclusion, the measures that need a look, the times, and the counts folded. */
  String markdown() {
    List<String> parts = new ArrayList<>(List.of("## Regression gate", escaped(conclusion())));
    remarks.forEach(remark -> parts.add(escaped(remark)));
    List<Finding> shown = new ArrayList<>(notable());
    List<Finding> folded = new ArrayList<>();
    for (Finding finding : findings) {
      if (!isNotable(finding)) {
        (finding.isTime() ? shown : folded).add(finding);
      }
    }
    if (!shown.isEmpty()) {
      parts.add("A change above zero is a loss.");
      parts.add(table(shown));
    }
    if (!folded.isEmpty()) {
      parts.add("<details><summary>%s counts that did not grow</summary>".formatted(folded.size()));
      parts.add(table(folded));
      parts.add("</details>");
    }
    return String.join("\n\n", parts) + "\n";
  }

  private List<Finding> notable() {
    return findings.stream()
        .filter(Outcome::isNotable)
        .sorted(Comparator.comparing(Finding::verdict))
        .toList();
  }

  private static boolean isNotable(Finding finding) {
    return finding.verdict() != Verdict.HELD || !finding.note().isEmpty();
  }

  private static String table(List<Finding> findings) {
    List<String> lines = new ArrayList<>(List.of(row(HEADER), "|---|--:|--:|--:|---|"));
    for (Finding finding : findings) {
      List<String> cells = cells(finding);
      String verdict = escaped(cells.get(4));
      cells.set(0, "`" + cells.get(0) + "`");
      cells.set(4, finding.verdict() == Verdict.WORSE ? "**" + verdict + "**" : verdict);
      lines.add(row(cells));
    }
    return String.join("\n", lines);
  }

  private static String row(List<String> cells) {
    return cells.stream().collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String escaped(String text) {
    return text.strip().replaceAll("[\\\\|*_<`\\[]", "\\\\$0").replaceAll("\\s+", " ");
  }

  private static List<String> cells(Finding finding) {
    Interval change = finding.change();
    return new ArrayList<>(
        List.of(
            finding.now().name(),
            rounded(finding.now().value(), finding.isTime() ? 3 : 8),
            change == null ? "" : percent(change.ratio()),
            change == null || !finding.isTime()
                ? ""
                : percent(change.low()) + " to " + percent(change.high()),
            finding.verdict().label() + (finding.note().isEmpty() ? "" : ", " + finding.note())));
  }

  private static String percent(double ratio) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1));
  }

  private static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
