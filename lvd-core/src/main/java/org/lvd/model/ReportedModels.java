package org.lvd.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.Values;
import org.lvd.model.internal.report.Report;
import org.lvd.model.internal.report.Rounding;

/**
 * Makes the model of a program's report. Reports name their parts, but other files list the sites.
 */
final class ReportedModels {
  private ReportedModels() {}

  static Model of(Report report, String source, Function<String, Optional<String>> files) {
    Layout.checkCount(report.parts().size());
    ValueFiles values = new ValueFiles(files);
    ModelString strings = new ModelString(values, Dialect.REPORT, false);
    List<PartModel> models =
        report.parts().stream()
            .map(part -> recounting(read(report, part.model(), strings), part, report.rounding()))
            .toList();
    Layout layout =
        report.siteFiles().isEmpty()
            ? new Layout(source, List.of(Layout.WHOLE))
            : new Layout(source, parts(report, files), Layout.Unlisted.ALLOWED);
    return new Model(layout, models, TreeLengths.NONE, List.of(), run(report, layout, values))
        .with(report.notices());
  }

  static ReportedRun run(Report report, Layout layout, ValueFiles values) {
    return new ReportedRun(
        layout.source(), report.outcome(), () -> roundings(report, layout, values));
  }

  private static PartModel read(Report report, String text, ModelString strings) {
    PartModel model = strings.parse(text);
    return report.composite().isPresent()
        ? model.withCounting(new CompositeMatch(report.composite().getAsDouble()))
        : model;
  }

  /** A report's string has +FC with values where the program counted them. */
  private static PartModel recounting(PartModel model, Report.Part part, Rounding rounding) {
    return Term.split(part.model()).stream()
        .filter(term -> term.name().equals("FC") && !term.lists().isEmpty())
        .map(term -> Arrays.stream(term.values()).boxed().toList())
        .map(printed -> model.withCounting(new Recount(printed, rounding.frequency())))
        .findFirst()
        .orElse(model);
  }

  private static Stream<Model> roundings(Report report, Layout layout, ValueFiles values) {
    int most =
        report.parts().stream().mapToInt(part -> Rounding.valueCount(part.model())).max().orElse(0);
    return IntStream.range(-1, most)
        .mapToObj(
            index -> {
              ModelString strings = new ModelString(values, Dialect.REPORT, false);
              List<PartModel> models =
                  report.parts().stream()
                      .map(part -> report.rounding().moved(part.model(), index))
                      .map(text -> read(report, text, strings))
                      .toList();
              return new Model(layout, models, TreeLengths.NONE);
            });
  }

  private static List<Layout.Part> parts(Report report, Function<String, Optional<String>> files) {
    for (String path : report.siteFiles()) {
      // The files may have moved since the run.
      String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
      Optional<String> text = files.apply(path).or(() -> files.apply(name));
      if (text.isPresent()) {
        try {
          return parts(report, text.get());
        } catch (InputException e) {
          throw new InputException(
              "its partition file " + Values.quote(path) + ": " + e.getMessage(), e);
        }
      }
    }
    throw new InputException(
        "the report does not list the sites of its partitions; put %s beside it"
            .formatted(
                String.join(" or ", report.siteFiles().stream().map(Values::quote).toList())));
  }

  private static List<Layout.Part> parts(Report report, String text) {
    Map<String, Layout.Part> listed = new HashMap<>();
    for (Layout.Part part :
        NexusSets.recognises(text)
            ? NexusSets.charsets(text)
            : PartitionLines.sites(text, "").parts()) {
      listed.put(key(part.name()), part);
    }
    List<Layout.Part> parts = new ArrayList<>();
    for (Report.Part wanted : report.parts()) {
      Layout.Part part = listed.get(key(wanted.name()));
      if (part == null || !hasSize(part, wanted.siteCount())) {
        throw new InputException(
            "there is no partition %s%s; use the file of the same run"
                .formatted(
                    Values.quote(wanted.name()),
                    wanted.siteCount() > 0 ? " of " + wanted.siteCount() + " sites" : ""));
      }
      parts.add(part);
    }
    return List.copyOf(parts);
  }

  private static boolean hasSize(Layout.Part part, int siteCount) {
    return siteCount == 0
        || part.ranges().stream().anyMatch(range -> range.last() == SiteRange.END)
        || part.siteCount(SiteRange.END) == siteCount;
  }

  /** IQ-TREE joins the names of merged parts with a plus sign in one file and '_' in another. */
  private static String key(String name) {
    return name.replaceAll("[+ ]", "_");
  }
}
