package org.lvd.cli.search.page;

import static java.util.stream.Collectors.toMap;
import static org.lvd.cli.drawing.Numbers.fixed;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.lvd.cli.drawing.Templates;
import org.lvd.cli.search.page.Summary.Candidate;
import org.lvd.cli.search.page.Summary.Measure;
import org.lvd.support.BranchTests;

/** One page that needs no other file and runs no script. Its template escapes every value. */
public final class SearchPage {
  private SearchPage() {}

  /** Returns the page's text, to be written as UTF-8. */
  public static String of(Summary summary) throws IOException {
    Map<Measure, double[]> supports = new TreeMap<>(summary.supports());
    Map<String, Object> page = new HashMap<>();
    page.put("alignment", summary.alignment());
    page.put("version", summary.version());
    page.put("taxa", summary.tree().tipCount());
    List<Boolean> coding =
        summary.alphabets().stream()
            .map(each -> each.geneticCode().isPresent())
            .distinct()
            .toList();
    boolean codons = !coding.contains(false);
    page.put("sites", summary.sites() / (codons ? 3 : 1));
    page.put("unit", codons ? "codon" : "site");
    page.put("someCodons", coding.size() > 1);
    page.put("patterns", summary.patterns());
    page.put("outgroup", summary.outgroup());
    page.put("logLikelihood", fixed(summary.logLikelihood(), 3));
    page.put("model", summary.model());
    page.put("modelValues", summary.modelValues().strip());
    Map<String, Double> lowest =
        summary.models().stream().collect(toMap(Candidate::part, Candidate::bic, Math::min));
    ToDoubleFunction<Candidate> behind = one -> one.bic() - lowest.getOrDefault(one.part(), 0.0);
    page.put("chosen", lowest.size());
    page.put(
        "models",
        summary.models().stream()
            .sorted(Comparator.comparingDouble(behind))
            .map(one -> row(one, lowest.size() > 1, behind.applyAsDouble(one)))
            .toList());
    page.put("effort", summary.effort().toLowerCase(Locale.ROOT));
    page.put("seed", Long.toString(summary.seed()));
    page.put("isComplete", summary.isComplete());
    page.put("measures", supports.keySet().stream().map(SearchPage::legend).toList());
    page.put("resamples", BranchTests.RESAMPLES);
    page.put("replicates", summary.replicates());
    page.put("notices", summary.notices());
    page.put("tree", TreeDrawing.of(summary.tree(), supports));
    page.put("course", CoursePlot.of(summary.course()));

    return Templates.fill(SearchPage.class, "search.ftlh", page);
  }

  private static List<String> row(Candidate one, boolean namesPart, double behind) {
    return List.of(
        (namesPart ? one.part() + ": " : "") + one.model(),
        fixed(one.logLikelihood(), 2),
        Integer.toString(one.parameters()),
        fixed(one.bic(), 2),
        fixed(behind, 2),
        fixed(one.aic(), 2),
        fixed(one.aicc(), 2));
  }

  private static Map<String, String> legend(Measure measure) {
    return Map.of(
        "id",
        measure.name(),
        "title",
        measure.title + (measure.isPercent ? " (%)" : ""),
        "strong",
        measure.label(measure.strong));
  }
}
