package org.lvd.plots.internal.report;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lvd.plots.internal.claims.BalanceAnswer;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.FitRatios;
import org.lvd.plots.internal.claims.SearchAims;
import org.lvd.plots.internal.claims.StatesAnswer;
import org.lvd.plots.internal.data.MethodGroup;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.figures.Figure;
import org.lvd.plots.internal.figures.Subject;

/**
 * One page that needs no other file. Its prose and markup are in report.ftlh, which escapes all.
 */
public final class Report {
  private Report() {}

  /**
   * The text of report.html. Without claims, it holds the figures alone.
   *
   * @param figures each with its PNG file
   */
  public static String of(Results results, List<Claim> claims, Map<Figure, byte[]> figures)
      throws IOException {
    List<MethodGroup> methods = MethodGroup.of(results);
    Map<String, Object> page = new HashMap<>();
    page.put("warnings", results.warnings());
    page.put("scales", Axis.SCALES);
    page.put(
        "figures",
        figures.entrySet().stream().map(one -> figure(one.getKey(), one.getValue())).toList());
    page.put("undrawn", undrawn(figures.keySet()));
    page.put("opening", Opening.of(results, claims, methods));
    page.put("claims", claims.stream().map(PaperTables::claim).toList());
    page.put("mergers", PaperTables.mergers(results));
    page.put("paperCollections", PaperTables.status(results.empirical()));
    page.put("collections", PaperTables.collections(results.empirical()));
    page.put(
        "skipped",
        results.skipped().stream()
            .map(
                row ->
                    "%s, %s: %s"
                        .formatted(row.text("collection"), row.text("dataset"), row.text("reason")))
            .toList());
    page.put("aims", PlannedTables.aims(methods));
    page.put("plans", PlannedTables.plans(methods));
    page.put("cells", PlannedTables.cells(methods));
    page.put("states", results.states().isEmpty() ? List.of() : StatesAnswer.of(results.states()));
    page.put("methods", EngineTables.methods(methods));
    page.put("edits", EngineTables.edits(results.edits()));
    page.put("cores", EngineTables.cores(results.edits()));
    page.put("peers", EngineTables.peers(results.peers()));
    page.put("fitRatios", FitRatios.of(results.fits()));
    page.put("fits", results.fits().stream().map(FitRatios::line).toList());
    page.put(
        "failedFits",
        results.failedFits().stream()
            .map(row -> String.join(", ", row.texts(row.columns())))
            .toList());
    page.put("searchAims", SearchAims.of(results.searches()));
    page.put("searches", SearchTables.programs(results));
    page.put("searchSets", SearchTables.sets(results.searches()));
    page.put("failedSearches", SearchTables.failures(results.failedSearches()));
    page.put("balance", SearchTables.stages(results.balance()));
    page.put("balanceAnswer", BalanceAnswer.of(results.balance()));
    page.put("chains", SearchTables.stages(results.chains()));
    page.put("chainsAnswer", BalanceAnswer.of(results.chains()));
    page.put("processors", MachineTables.processors(results.machines()));
    page.put("otherProcessors", MachineTables.withoutOtherProcessors(results));
    page.put("facts", MachineTables.facts(results.run()));

    Configuration templates = new Configuration(Configuration.VERSION_2_3_34);
    templates.setClassForTemplateLoading(Report.class, "");
    templates.setDefaultEncoding("UTF-8");
    templates.setLocale(Locale.ROOT);
    templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    StringWriter html = new StringWriter();
    try {
      templates.getTemplate("report.ftlh").process(page, html);
    } catch (TemplateException failure) {
      throw new IllegalStateException(failure);
    }
    return html.toString();
  }

  private static Map<String, String> figure(Figure figure, byte[] png) {
    return Map.of(
        "stem",
        figure.subject().stem(),
        "title",
        figure.subject().title(),
        "caption",
        figure.caption(),
        "png",
        Base64.getEncoder().encodeToString(png));
  }

  private static List<List<?>> undrawn(Set<Figure> drawn) {
    return Arrays.stream(Subject.values())
        .filter(
            subject ->
                subject.isOfExperiment()
                    && drawn.stream().noneMatch(figure -> figure.subject() == subject))
        .<List<?>>map(subject -> List.of(subject.title(), Span.code(subject.command())))
        .toList();
  }
}
