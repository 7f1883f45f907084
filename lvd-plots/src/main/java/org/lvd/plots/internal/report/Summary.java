package org.lvd.plots.internal.report;

import static org.lvd.plots.internal.report.Html.element;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lvd.plots.internal.claims.Band;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.Doubt;
import org.lvd.plots.internal.claims.Verdict;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.text.Words;

/** The first screen: the claims by verdict, and the answer to what the paper leaves open. */
final class Summary {
  private Summary() {}

  static Html of(List<Claim> claims, Html worth, Html notice) {
    return Html.marked(
        "section",
        "id",
        "verdicts",
        group(claims, Verdict.REPRODUCED),
        group(claims, Verdict.DIFFERS),
        Html.marked("div", "id", "worth", element("h2", "Once both sides cache"), worth),
        group(claims, Verdict.INCONCLUSIVE),
        group(claims, Verdict.NOT_RUN),
        notice);
  }

  private static Html group(List<Claim> claims, Verdict verdict) {
    List<Html> lines =
        claims.stream()
            .filter(claim -> !claim.checks(verdict).isEmpty())
            .map(claim -> line(claim, verdict))
            .toList();
    if (lines.isEmpty() && (verdict == Verdict.INCONCLUSIVE || verdict == Verdict.NOT_RUN)) {
      return Html.NONE;
    }
    return Html.marked(
        "div",
        "id",
        verdict.label().replace(' ', '-'),
        element("h2", Html.verdict(verdict)),
        lines.isEmpty() ? element("p", "Nothing, on these data.") : Html.list(lines));
  }

  private static Html line(Claim claim, Verdict verdict) {
    List<Check> checks = claim.checks(verdict);
    Html link = Html.marked("a", "href", "#claim-" + claim.id(), claim.title());
    String which = checks.size() == claim.checks().size() ? "" : " (" + subjects(checks) + ")";
    return switch (verdict) {
      case DIFFERS -> Html.of(link, which, ": ", difference(checks));
      case INCONCLUSIVE -> Html.of(link, which, ": ", values(checks), reasons(checks));
      default -> Html.of(link, which);
    };
  }

  /** Names a run of heights once: "Height 0.01, 0.1". */
  private static String subjects(List<Check> checks) {
    return checks.stream()
        .map(Check::subject)
        .collect(Collectors.joining(", "))
        .replace(", Height ", ", ");
  }

  private static Html difference(List<Check> checks) {
    Check furthest =
        checks.stream()
            .max(Comparator.comparingDouble(one -> Math.abs(one.band().excess(one.ours().value()))))
            .orElseThrow();
    Band band = furthest.band();
    double excess = band.excess(furthest.ours().value());
    return Html.of(
        checks.size() > 1 ? "at worst " : "",
        Html.estimate(furthest.ours(), band::format),
        band.isShare()
            ? ", or %s; the paper calls such cases %s"
                .formatted(furthest.evidence().basis(), band.paper())
            : ", %s %s the paper's %s"
                .formatted(
                    Words.percent(Math.abs(excess)),
                    excess < 0 ? "below" : "above",
                    band.least() == band.most() && band.printed().equals(Words.exact(band.most()))
                        ? band.printed()
                        : band.paper()));
  }

  /** Our values beside the paper's, for the checks where it gives a number or a range. */
  private static String values(List<Check> checks) {
    List<Check> ranged =
        Rows.where(checks, check -> check.band().low() > 0 && check.ours().value() > 0);
    if (ranged.isEmpty()) {
      return "";
    }
    List<Band> bands = ranged.stream().map(Check::band).distinct().toList();
    double[] ends =
        bands.stream()
            .flatMapToDouble(band -> DoubleStream.of(band.least(), band.most()))
            .sorted()
            .toArray();
    return "%s against the paper's %s, but "
        .formatted(
            Words.span(Rows.values(ranged, check -> check.ours().value()), Words::measured),
            bands.size() == 1 ? bands.get(0).printed() : Words.span(ends, Words::exact));
  }

  private static String reasons(List<Check> checks) {
    return checks.stream()
        .flatMap(check -> check.doubt().stream())
        .distinct()
        .sorted()
        .map(Doubt::reason)
        .collect(Collectors.joining("; "));
  }
}
