package org.lvd.plots.internal.report;

import static org.lvd.plots.internal.report.Html.element;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.lvd.plots.internal.claims.Band;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.Verdict;
import org.lvd.plots.internal.stats.Bootstrap;
import org.lvd.plots.internal.text.Words;

/** The verdicts at a glance, and then the rule and the numbers behind each. */
final class ClaimSections {
  private static final List<String> RULE =
      List.of(
          "A range in the paper is taken as printed. A single number, which the paper rounds, stands for "
              + Band.PERCENT_TOLERANCE
              + "% either side of it. Bands that we derive are in brackets.",
          "A check is reproduced if our value, as printed, lies in the band; it differs if our value lies outside, even in LvD's favour; and it is not run if the tables have no data for it.",
          "A claim differs if any of its checks does, is not run if none was run, and is reproduced otherwise. It is marked partial if the run leaves out some of the paper's range or conditions.",
          "Intervals never decide a verdict, since fewer runs would then make agreement easier. A check whose interval crosses an end of the band is marked borderline.",
          "Intervals are 95% percentile bootstrap intervals, from "
              + Words.count(Bootstrap.RESAMPLES, "resample")
              + " with seed "
              + Bootstrap.SEED
              + ". Cells of the grid weigh equally, and runs are resampled within them; if a cell has one run, the cells are resampled. JMH's times are drawn from a log-normal law with JMH's error. No interval allows for another machine.",
          "A time ratio depends on the implementation and the machine. Beside each stands the same statistic of the merger counts, which has no timing noise.");

  private ClaimSections() {}

  static Html summary(List<Claim> claims) {
    return Html.section(
        "verdicts",
        "Verdicts",
        Html.table(
            List.of("Claim", "Verdict", "Checks"),
            claims.stream()
                .<List<?>>map(
                    claim ->
                        List.of(
                            Html.marked("a", "href", "#claim-" + claim.id(), claim.title()),
                            verdict(claim),
                            tally(claim)))
                .toList()));
  }

  static Html details(List<Claim> claims) {
    return Html.section(
        "claims",
        "Claims",
        element("h3", "The rule"),
        Html.list(RULE),
        claims.stream().map(ClaimSections::detail).toList());
  }

  private static Html detail(Claim claim) {
    return Html.marked(
        "section",
        "id",
        "claim-" + claim.id(),
        element("h3", claim.title(), " ", verdict(claim)),
        element("p", claim.statement()),
        claim.gaps().stream().map(gap -> Html.marked("p", "class", "caution", gap)).toList(),
        Html.table(
            List.of("Check", "Paper", "Ours (95% interval)", "By mergers", "Data", "Verdict"),
            claim.checks().stream().<List<?>>map(ClaimSections::row).toList()));
  }

  private static List<?> row(Check check) {
    return List.of(
        check.subject(),
        check.band().paper(),
        check.ours().map(Html::estimate).orElse(Html.of("–")),
        Words.measured(check.fromMergers()),
        check.basis().isEmpty() ? "–" : check.basis(),
        qualified(check.verdict(), check.isBorderline(), "borderline"));
  }

  private static Html verdict(Claim claim) {
    return qualified(claim.verdict(), claim.isPartial(), "partial");
  }

  private static Html qualified(Verdict verdict, boolean applies, String qualifier) {
    return applies
        ? Html.of(Html.verdict(verdict), " ", element("small", qualifier))
        : Html.verdict(verdict);
  }

  private static String tally(Claim claim) {
    return Arrays.stream(Verdict.values())
        .filter(verdict -> claim.count(verdict) > 0)
        .map(
            verdict ->
                claim.count(verdict)
                    + " "
                    + (verdict == Verdict.DIFFERS && claim.count(verdict) > 1
                        ? "differ"
                        : verdict.label()))
        .collect(Collectors.joining(", "));
  }
}
