package org.lvd.cli.search;

import java.io.File;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lvd.Notice;
import org.lvd.bench.results.Build;
import org.lvd.cli.search.page.Summary;
import org.lvd.cli.search.page.Summary.Measure;
import org.lvd.likelihood.Score;
import org.lvd.search.Stage;

/** What the page shows. It has no time, folder or command line, so that runs give equal files. */
final class Summaries {
  private Summaries() {}

  static Summary of(Findings found) {
    Score score = found.fit().score();
    Map<Measure, double[]> supports = new EnumMap<>(Measure.class);
    found.supports.forEach((kind, shares) -> supports.put(measure(kind), shares));
    return new Summary(
        String.valueOf(found.data.file.getFileName()),
        Build.current().version(),
        score.siteCount() - score.excludedSiteCount(),
        score.model().alphabets(),
        score.patternCount(),
        found.tree,
        found.outgroup.taxa(),
        score.logLikelihood(),
        modelInWords(found),
        score.model().toShortString().replace("; ", "\n"),
        candidates(found),
        found.request.effort().name(),
        found.request.seed(),
        found.isComplete(),
        supports,
        found.replicates.size(),
        found.result.course().stream().map(Stage::logLikelihood).toList(),
        found.notices.stream().map(Notice::message).toList());
  }

  private static Measure measure(Support kind) {
    return switch (kind) {
      case SH_ALRT -> Measure.SH_ALRT;
      case ABAYES -> Measure.ABAYES;
      case BOOTSTRAP -> Measure.FELSENSTEIN;
      case TRANSFER -> Measure.TRANSFER;
    };
  }

  private static String modelInWords(Findings found) {
    int parts = found.fit().model().partCount();
    File file = new File(found.model.name());
    if (parts > 1) {
      return "one for each of " + parts + " partitions";
    }
    return file.isFile() ? "that of " + file.getName() : found.model.name();
  }

  private static List<Summary.Candidate> candidates(Findings found) {
    return found.model.rows().stream()
        .map(
            row ->
                new Summary.Candidate(
                    row.part(),
                    row.model() + (row.isWhole() ? "" : " (given up)"),
                    row.logLikelihood(),
                    row.parameters(),
                    row.bic(),
                    row.aic(),
                    row.aicc()))
        .toList();
  }
}
