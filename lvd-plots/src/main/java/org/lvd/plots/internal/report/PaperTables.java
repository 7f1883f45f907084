package org.lvd.plots.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.claims.Band;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.PaperCollection;
import org.lvd.plots.internal.claims.Verdict;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** The rows of the tables on the paper's two methods. */
final class PaperTables {
  private PaperTables() {}

  static Map<String, ?> claim(Claim claim) {
    return Map.of(
        "id",
        claim.id(),
        "title",
        claim.title(),
        "verdict",
        Span.verdict(claim.verdict()),
        "statement",
        claim.statement(),
        "figure",
        claim.figure(),
        "gaps",
        claim.gaps(),
        "isRun",
        claim.verdict() != Verdict.NOT_RUN,
        "counts",
        Arrays.stream(Verdict.values())
            .map(
                one ->
                    claim.checks(one).isEmpty()
                        ? Words.ABSENT
                        : Words.exact(claim.checks(one).size()))
            .toList(),
        "rows",
        claim.checks().stream().map(PaperTables::row).toList());
  }

  private static List<?> row(Check check) {
    Band band = check.band();
    return List.of(
        check.subject(),
        band.paper(),
        Span.estimate(check.ours(), band::format),
        band.format(check.evidence().fromMergers()),
        check.evidence().basis().isEmpty() ? Words.ABSENT : check.evidence().basis(),
        List.of(
            Span.verdict(check.verdict()),
            check.doubt().stream().map(doubt -> Span.note(doubt.reason())).toList()));
  }

  /** Each group's speed-up, taken apart into the number of mergers and the time of one. */
  static List<List<?>> mergers(Results results) {
    List<List<?>> rows = new ArrayList<>();
    results
        .groups()
        .forEach(
            (name, runs) ->
                rows.add(
                    List.of(
                        name,
                        Words.exact(runs.size()),
                        Words.measured(median(runs, Run::mergerRatio)),
                        perMerger(runs, "pruning"),
                        perMerger(runs, "lvd"),
                        Words.measured(median(runs, Run::mergerCost)),
                        Words.measured(median(runs, Run::speedup)))));
    return rows;
  }

  static List<List<?>> status(List<Run> runs) {
    List<List<?>> rows = new ArrayList<>();
    for (PaperCollection collection : PaperCollection.values()) {
      int pairs = collection.pairs(runs).size();
      Object obtain =
          collection.isFetchable()
              ? Span.code("./lvd datasets fetch " + collection.key())
              : List.of("Put its trees and alignments in ", Span.code("DIR/" + collection.key()));
      rows.add(
          List.of(
              collection.title(),
              pairs == 0 ? Span.verdict(Verdict.NOT_RUN) : Words.count(pairs, "pair"),
              obtain));
    }
    return rows;
  }

  static List<List<?>> collections(List<Run> runs) {
    List<List<?>> rows = new ArrayList<>();
    Run.groups(runs)
        .forEach(
            (name, pairs) -> {
              double[] speedups = Rows.values(pairs, Run::speedup);
              rows.add(
                  List.of(
                      name,
                      Words.exact(pairs.size()),
                      Span.estimate(Confidence.median(speedups), Words::measured),
                      Words.measured(Sample.mean(speedups)),
                      Words.measured(Sample.percentile(speedups, 25))
                          + " and "
                          + Words.measured(Sample.percentile(speedups, 75)),
                      Words.exact(Run.slower(pairs))));
            });
    return rows;
  }

  private static String perMerger(List<Run> runs, String method) {
    return Words.time(
        median(
            runs,
            run ->
                run.row().optionalPositive(method + "_seconds")
                    / run.row().optionalPositive(method + "_mergers")),
        Words::measured);
  }

  static <T> double median(List<T> rows, ToDoubleFunction<T> measure) {
    return Sample.median(Rows.values(rows, measure));
  }
}
