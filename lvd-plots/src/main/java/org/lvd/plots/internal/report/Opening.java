package org.lvd.plots.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.plots.internal.claims.Band;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.Verdict;
import org.lvd.plots.internal.data.MethodGroup;
import org.lvd.plots.internal.data.MethodRun;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** The five sentences that open the report. Each says only what the folder's tables show. */
final class Opening {
  private static final int MOST_GROUPS = 3;

  private Opening() {}

  static List<List<?>> of(Results results, List<Claim> claims, List<MethodGroup> methods) {
    return List.of(
        scope(claims),
        named(
            claims,
            Verdict.REPRODUCED,
            "What reproduces: ",
            "None of them is shown to reproduce by these data."),
        named(
            claims,
            Verdict.DIFFERS,
            "What does not reproduce: ",
            "None of them is shown to differ."),
        cause(results, claims),
        planned(methods));
  }

  private static List<?> scope(List<Claim> claims) {
    List<Verdict> verdicts =
        claims.stream().flatMap(claim -> claim.checks().stream()).map(Check::verdict).toList();
    int judged =
        Collections.frequency(verdicts, Verdict.REPRODUCED)
            + Collections.frequency(verdicts, Verdict.DIFFERS);
    return List.of(
        "The paper speeds up the likelihood of a phylogeny by cutting the tree into balanced parts instead of pruning it, and the results in this folder are enough to judge %s of its %s numbers."
            .formatted(judged == 0 ? "none" : judged, verdicts.size()));
  }

  /** Links each claim that has numbers with this verdict to its evidence. */
  private static List<?> named(List<Claim> claims, Verdict verdict, String start, String none) {
    List<List<?>> items = new ArrayList<>();
    for (Claim claim : Rows.where(claims, one -> !one.checks(verdict).isEmpty())) {
      List<Check> checks = claim.checks(verdict);
      String part =
          checks.size() == claim.checks().size()
              ? ""
              : "%s of %s numbers".formatted(checks.size(), claim.checks().size());
      String detail = verdict == Verdict.DIFFERS ? against(checks, claim) : part;
      items.add(
          List.of(
              Span.link(claim.phrase(), "claim-" + claim.id()),
              detail.isEmpty() ? "" : " (" + detail + ")"));
    }
    return items.isEmpty() ? List.of(none) : List.of(start, joined(items), ".");
  }

  /** Gives numbers with different ranges one by one, and others as a span. */
  private static String against(List<Check> checks, Claim claim) {
    List<String> parts = new ArrayList<>();
    for (Band band : checks.stream().map(Check::band).distinct().toList()) {
      List<Check> alike = Rows.where(checks, check -> check.band().equals(band));
      String which =
          alike.size() == claim.checks().size()
              ? ""
              : " for "
                  + Words.list(alike.stream().map(Check::subject).toList())
                      .replace("Height", "height");
      parts.add(
          "%s%s, where the paper has %s"
              .formatted(
                  Words.span(Rows.values(alike, check -> check.ours().value()), band::format),
                  which,
                  band.printed().matches("\\d.*") ? band.printed() : "“" + band.printed() + "”"));
    }
    return String.join("; ", parts);
  }

  /** A speed-up is the ratio of the numbers of mergers over the ratio of their times. */
  private static List<?> cause(Results results, List<Claim> claims) {
    List<Run> pairs = Rows.where(results.empirical(), run -> !run.model().isProtein());
    Optional<Map.Entry<String, List<Run>>> example =
        Run.groups(
                Rows.where(
                    pairs.isEmpty()
                        ? Rows.where(results.sweep(), run -> !run.model().isProtein())
                        : pairs,
                    run -> run.mergerRatio() > 0))
            .entrySet()
            .stream()
            .max(Comparator.comparingInt(group -> group.getValue().size()));
    List<Run> protein =
        Rows.where(
            Stream.concat(results.sweep().stream(), results.empirical().stream()).toList(),
            run -> run.model().isProtein() && run.mergerRatio() > 0);
    List<String> parts = new ArrayList<>();
    example.ifPresent(
        group ->
            parts.add(steps(group.getKey() + (pairs.isEmpty() ? " trees" : ""), group.getValue())));
    if (!protein.isEmpty()) {
      parts.add(
          steps("protein", protein)
              + ", which leaves a speed-up of "
              + median(protein, Run::speedup));
    }
    if (parts.isEmpty()) {
      return List.of(
          "This folder has no timed runs with counts of steps, so it cannot say what a speed-up is due to.");
    }
    boolean isDearer =
        example
            .filter(group -> Sample.median(Rows.values(group.getValue(), Run::mergerCost)) > 1)
            .isPresent();
    boolean fallsShort =
        claims.stream()
            .filter(claim -> claim.figure().startsWith("speedup"))
            .flatMap(claim -> claim.checks(Verdict.DIFFERS).stream())
            .anyMatch(
                check ->
                    check.ours().value() < check.band().low()
                        && check.evidence().fromMergers() >= check.band().low());
    return List.of(
        Span.link(
            isDearer && fallsShort
                ? "The likely cause of the lower speed-ups"
                : "What sets the speed-up",
            "mergers"),
        isDearer && fallsShort
            ? " is that the steps of the paper's method, some of which multiply matrices, are dearer than pruning's: "
            : " is how many steps the paper's method takes, and how long each is: ",
        "in the median, " + String.join("; ", parts) + ".");
  }

  private static String steps(String name, List<Run> runs) {
    return "on %s it takes %s as many steps as pruning, each %s times as long"
        .formatted(
            name,
            Words.percent(1 / Sample.median(Rows.values(runs, Run::mergerRatio))),
            median(runs, Run::mergerCost));
  }

  private static List<?> planned(List<MethodGroup> methods) {
    List<String> parts = new ArrayList<>();
    List<MethodGroup> real =
        methods.stream().filter(PlannedTables::isReal).limit(MOST_GROUPS).toList();
    if (!real.isEmpty()) {
      parts.add(
          "has a median speed-up of %s, where the paper's method has %s"
              .formatted(
                  Words.list(
                      real.stream()
                          .map(
                              group ->
                                  median(group.planned(), MethodRun::speedup)
                                      + " on "
                                      + group.name().replace(", protein", " protein"))
                          .toList()),
                  Words.list(
                      real.stream()
                          .map(group -> median(group.planned(), group.paper()))
                          .toList())));
    }
    List<PlannedTables.Cell> cells = PlannedTables.grid(methods);
    if (!cells.isEmpty()) {
      parts.add(
          "is no more than 3%% slower than the better of pruning and the paper's method in %s of %s of simulated data"
              .formatted(
                  Rows.where(cells, PlannedTables.Cell::holds).size(),
                  Words.count(cells.size(), "setting")));
    }
    return parts.isEmpty()
        ? List.of(
            "Our variant lvd-planned, which chooses the parts by their cost, was not timed against pruning here: ",
            Span.code("--methods lvd-planned"),
            " adds it.")
        : List.of(
            "Our variant ",
            Span.link("lvd-planned", "planned"),
            ", which chooses the parts by their cost, ",
            String.join("; it ", parts),
            ".");
  }

  private static <T> String median(List<T> rows, ToDoubleFunction<T> measure) {
    return Words.measured(Sample.median(Rows.values(rows, measure)));
  }

  private static List<?> joined(List<List<?>> items) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> List.of(i == 0 ? "" : i == items.size() - 1 ? " and " : ", ", items.get(i)))
        .toList();
  }
}
