package org.lvd.plots.internal.report;

import static org.lvd.plots.internal.report.Html.element;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.CpuDependence;
import org.lvd.plots.internal.claims.Verdict;
import org.lvd.plots.internal.data.MethodGroup;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.RunFile;
import org.lvd.plots.internal.drawing.Page;
import org.lvd.plots.internal.drawing.Typeface;
import org.lvd.plots.internal.figures.Figure;
import org.lvd.plots.internal.figures.Subject;

/** One page that needs no other file: verdicts, figures, tables, and how they were made. */
public final class Report {
  private static final String TITLE = "LvD: results";

  private record Section(String id, String title, Html content) {}

  private Report() {}

  /** The text of report.html. Without claims, it holds the figures alone. */
  public static String of(
      Results results, List<Claim> claims, List<Figure> figures, Typeface typeface)
      throws IOException {
    List<Html> warnings =
        results.warnings().stream()
            .map(text -> Html.marked("p", "class", "caution", text))
            .toList();
    List<Html> drawn =
        IntStream.range(0, figures.size())
            .mapToObj(i -> figure(i + 1, figures.get(i), typeface))
            .toList();
    Html content =
        claims.isEmpty()
            ? Html.of(drawn.isEmpty() ? element("p", "The tables have nothing to draw.") : drawn)
            : verdicts(results, claims, Html.of(drawn, missing(figures)));
    Html body = element("main", element("h1", TITLE), warnings, content);
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>%s</body>
        </html>
        """
        .formatted(TITLE, styleSheet(), body.markup());
  }

  private static Html verdicts(Results results, List<Claim> claims, Html figures) {
    List<MethodGroup> methods = MethodGroup.of(results);
    CpuDependence dependence = CpuDependence.of(results);
    List<Section> sections = new ArrayList<>();
    sections.add(new Section("figures", "Figures", figures));
    sections.add(new Section("claims", "Claims", ClaimSections.of(claims)));
    sections.add(new Section("collections", "Real data", CollectionSection.of(results)));
    if (!methods.isEmpty()) {
      sections.add(new Section("methods", "Further methods", MethodSection.of(methods)));
    }
    if (!results.edits().isEmpty()) {
      sections.add(new Section("edits", "Edits and cores", EditSection.of(results.edits())));
    }
    if (!results.peers().isEmpty()) {
      sections.add(new Section("peers", "Other libraries", PeerSection.of(results.peers())));
    }
    if (!results.machines().isEmpty()) {
      sections.add(new Section("cpus", "Processors", CpuSection.of(results, dependence)));
    }
    sections.add(
        new Section("run", "Machine and commands", RunSection.of(RunFile.of(results.run()))));
    return Html.of(
        Summary.of(
            claims, MethodSection.worth(methods, results.edits()), CpuSection.notice(dependence)),
        element(
            "p",
            "An independent implementation, held against the claims of Bryant, Scornavacca and Swofford's paper “LvD: A New Algorithm for Computing the Likelihood of a Phylogeny”. Every number and verdict on this page is computed from the CSV files beside it, and brackets after a value hold its 95% interval."),
        element(
            "nav",
            sections.stream()
                .map(one -> Html.marked("a", "href", "#" + one.id(), one.title()))
                .toList()),
        sections.stream().map(one -> Html.section(one.id(), one.title(), one.content())).toList());
  }

  private static Html missing(List<Figure> figures) {
    List<List<?>> missing =
        Arrays.stream(Subject.values())
            .filter(Subject::isOfExperiment)
            .filter(subject -> figures.stream().noneMatch(figure -> figure.subject() == subject))
            .<List<?>>map(
                subject ->
                    List.of(
                        subject.title(),
                        Html.verdict(Verdict.NOT_RUN),
                        element("code", subject.command())))
            .toList();
    return missing.isEmpty()
        ? Html.NONE
        : Html.of(
            element("h3", "Figures without data"),
            Html.table(List.of("Figure", "Status", "Command"), missing));
  }

  private static Html figure(int number, Figure figure, Typeface typeface) {
    String stem = figure.subject().stem();
    return Html.marked(
        "figure",
        "id",
        "figure-" + stem,
        Html.marked("div", "class", "print", new Html(figure.svg(Page.PRINT, typeface))),
        Html.marked("div", "class", "phone", new Html(figure.svg(Page.PHONE, typeface))),
        element(
            "figcaption",
            element("strong", "Figure " + number + ". " + figure.subject().title() + "."),
            " ",
            figure.caption(),
            " ",
            element("small", "Files: figures/" + stem + ".png, .svg and .pdf.")));
  }

  private static String styleSheet() throws IOException {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
