package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/**
 * The paper's two statements on real data: its typical speed-up, and that losses are negligible.
 */
final class EmpiricalClaims {
  private static final List<PaperCollection> REAL =
      List.of(PaperCollection.TREEBASE, PaperCollection.HOGENOM, PaperCollection.RAXML_NG);

  private EmpiricalClaims() {}

  /**
   * Grove has claims of its own, so that simulated alignments cannot decide those on real data.
   *
   * @param counted the pairs that are evidence; the checks are those of all pairs
   */
  static List<Claim> of(List<Run> runs, Predicate<Run> counted) {
    List<Run> grove = Rows.where(PaperCollection.GROVE.pairs(runs), counted);
    List<Check> typical = new ArrayList<>();
    List<Check> slower = new ArrayList<>();
    for (PaperCollection collection : REAL) {
      Map<String, List<Run>> parts = Rows.by(collection.pairs(runs), Run::collection);
      for (String name : parts.isEmpty() ? List.of("") : parts.keySet()) {
        List<Run> pairs = Rows.where(parts.getOrDefault(name, List.of()), counted);
        boolean eukaryota =
            collection == PaperCollection.HOGENOM
                && name.toLowerCase(Locale.ROOT).contains("eukaryota");
        boolean named = parts.size() > 1 || eukaryota;
        String id = collection.key() + (named ? "/" + name : "");
        String subject = collection.title() + (named ? ": " + name : "");
        typical.add(
            new Check(
                id,
                subject,
                eukaryota ? Paper.EUKARYOTA : Paper.TYPICAL,
                evidence(pairs, EmpiricalClaims::median)));
        slower.add(
            new Check(id, subject, Paper.NEGLIGIBLE, evidence(pairs, EmpiricalClaims::losses)));
      }
    }
    return List.of(
        new Claim(
            "real-data",
            "Speed-up on real data",
            "The paper's speed-up is typically 1.2 to 1.3, and slightly lower on HOGENOM's Eukaryota. Each value is the median of pruning's time over LvD's, for the nucleotide pairs above 100 taxa in one of its collections. A local copy may hold only part of a collection.",
            "speedup-empirical",
            typical,
            protein(runs)),
        new Claim(
            "rarely-slower",
            "Real pairs on which the paper's LvD is slower",
            "The paper calls such cases negligible. Each value is the share of the same pairs with a speed-up below 1, by however little.",
            "speedup-empirical",
            slower,
            List.of()),
        grove("grove", "Speed-up", Paper.TYPICAL, evidence(grove, EmpiricalClaims::median)),
        grove(
            "grove-rarely-slower",
            "Slower pairs",
            Paper.NEGLIGIBLE,
            evidence(grove, EmpiricalClaims::losses)));
  }

  private static Claim grove(String id, String measure, Band band, Evidence evidence) {
    return new Claim(
        id,
        measure + " on RAxML Grove",
        "The same claim and measure as on real data. The paper takes 2,000 pairs from RAxML Grove. It holds real trees but no alignments, so one is simulated on each tree with the length and model of its log.",
        "speedup-empirical",
        List.of(new Check("simulated", "Simulated alignments", band, evidence)),
        List.of());
  }

  private static Evidence evidence(List<Run> pairs, Function<List<Run>, Evidence> statistic) {
    return pairs.isEmpty()
        ? Evidence.NONE
        : statistic
            .apply(pairs)
            .doubting(
                Doubt.OTHER_MODEL, pairs.stream().anyMatch(run -> !run.model().isJukesCantor()));
  }

  private static Evidence median(List<Run> pairs) {
    return Evidence.ofRuns(
        Confidence.median(Rows.values(pairs, Run::speedup)),
        Sample.median(Rows.values(pairs, Run::mergerRatio)),
        pairs.size(),
        "pair");
  }

  private static Evidence losses(List<Run> pairs) {
    int slower = Run.slower(pairs);
    double byMergers =
        Sample.mean(
            Rows.values(
                pairs,
                run -> {
                  double ratio = run.mergerRatio();
                  return Double.isNaN(ratio) ? ratio : ratio < 1 ? 1 : 0;
                }));
    return Evidence.ofRuns(Confidence.share(slower, pairs.size()), byMergers, pairs.size(), "pair")
        .ofWhich(slower);
  }

  private static List<String> protein(List<Run> runs) {
    int pairs = Rows.where(runs, run -> run.model().isProtein()).size();
    return pairs == 0
        ? List.of()
        : List.of(
            "Not judged, since the paper's claim is for JC69: "
                + Words.count(pairs, "protein pair")
                + ".");
  }
}
