package org.lvd.plots.internal.report;

import static org.lvd.plots.internal.report.Html.element;

import java.util.List;
import org.lvd.plots.internal.claims.Band;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.Claim;

/** The rule, and the numbers behind each verdict. */
final class ClaimSections {
  private ClaimSections() {}

  static Html of(List<Claim> claims) {
    return Html.of(
        element("h3", "The rule"),
        Html.list(Check.RULE),
        element(
            "p",
            "An interval covers the scatter among the runs, but not another machine or implementation. So beside each time ratio stands the same statistic of the merger counts, which depends on neither. The verdicts are also in claims.csv."),
        claims.stream().map(ClaimSections::detail).toList());
  }

  private static Html detail(Claim claim) {
    return Html.marked(
        "section",
        "id",
        "claim-" + claim.id(),
        element("h3", claim.title(), " ", Html.verdict(claim.verdict())),
        element("p", claim.statement()),
        claim.gaps().stream().map(gap -> Html.marked("p", "class", "caution", gap)).toList(),
        Html.table(
            List.of("Number", "Paper", "Ours (95% interval)", "By mergers", "Data", "Verdict"),
            claim.checks().stream().<List<?>>map(ClaimSections::row).toList()));
  }

  private static List<?> row(Check check) {
    Band band = check.band();
    return List.of(
        check.subject(),
        band.paper(),
        Html.estimate(check.ours(), band::format),
        band.format(check.evidence().fromMergers()),
        check.evidence().basis().isEmpty() ? Html.BLANK : check.evidence().basis(),
        Html.verdict(check));
  }
}
