package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lvd.plots.internal.data.EmpiricalRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.stats.Bootstrap;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** The paper's speed-up on its collections of real data. */
final class EmpiricalClaims {
  private static final Band TYPICAL = Band.printed("1.2", "1.3");
  private static final int GROVE_PAIRS = 2000;

  private EmpiricalClaims() {}

  static Claim realData(List<EmpiricalRun> runs) {
    List<Check> checks =
        Stream.of(PaperCollection.TREEBASE, PaperCollection.HOGENOM, PaperCollection.RAXML_NG)
            .flatMap(collection -> checks(collection, runs).stream())
            .toList();
    return new Claim(
        "real-data",
        "Speed-up on real data",
        "The paper's speed-up is typically 1.2–1.3. Each value is the median of pruning's time over LvD's, for the nucleotide pairs above 100 taxa in one of its collections. A local copy may hold only part of a collection.",
        checks,
        List.of());
  }

  /** A claim of its own, so that simulated alignments cannot decide the one on real data. */
  static Claim grove(List<EmpiricalRun> runs) {
    int pairs = PaperCollection.GROVE.pairs(runs).size();
    return new Claim(
        "grove",
        "Speed-up on RAxML Grove, with simulated alignments",
        "The same claim and measure, on RAxML Grove. It holds real trees but no alignments, so one is simulated on each tree with the length and model of its log.",
        checks(PaperCollection.GROVE, runs),
        pairs > 0 && pairs < GROVE_PAIRS
            ? List.of(
                "This run does not cover the claim's range: it has "
                    + Words.count(pairs, "pair")
                    + ", and the paper has 2,000.")
            : List.of());
  }

  private static List<Check> checks(PaperCollection collection, List<EmpiricalRun> runs) {
    List<Check> checks = new ArrayList<>();
    Map<String, List<EmpiricalRun>> parts =
        Rows.by(collection.pairs(runs), EmpiricalRun::collection);
    parts.forEach(
        (name, pairs) ->
            checks.add(
                new Check(
                    collection.title() + (parts.size() > 1 ? ": " + name : ""),
                    TYPICAL,
                    new Bootstrap()
                        .of(Rows.values(pairs, run -> run.gain().speedup()), Sample::median),
                    Sample.median(Rows.values(pairs, run -> run.gain().mergerRatio())),
                    Words.count(pairs.size(), "pair"))));
    return checks.isEmpty() ? List.of(Check.notRun(collection.title(), TYPICAL)) : checks;
  }
}
