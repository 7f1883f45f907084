package org.lvd.bench.gate;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** A reading beside its baseline. */
record Finding(Reading baseline, Reading now) {
  private static final String LINE = "%-44s %12s %12s %12s %8s%n";

  boolean regressed() {
    // Written this way round so that NaN regresses.
    return !(now.value() <= baseline.limitFor(now));
  }

  static void print(List<Finding> findings, PrintWriter out) {
    out.printf(LINE, "measure", "baseline", "limit", "now", "change");
    for (Finding finding : findings) {
      Reading baseline = finding.baseline;
      out.printf(
          LINE,
          baseline.name(),
          finding.shown(baseline.value()),
          finding.shown(baseline.limitFor(finding.now)),
          finding.shown(finding.now.value()),
          String.format(
              Locale.ROOT, "%+.1f%%", 100 * (finding.now.value() / baseline.value() - 1)));
    }
  }

  private String shown(double value) {
    MathContext digits = new MathContext(baseline.kind() == Reading.Kind.COUNT ? 8 : 3);
    return Double.isFinite(value)
        ? new BigDecimal(value, digits).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
