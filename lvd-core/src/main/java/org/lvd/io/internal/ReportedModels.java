package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lvd.InputException;
import org.lvd.io.internal.report.Report;
import org.lvd.model.internal.Dialect;
import org.lvd.model.internal.Layout;
import org.lvd.model.internal.PartitionLines;
import org.lvd.model.internal.SiteRange;
import org.lvd.model.internal.TreeLengths;
import org.lvd.model.internal.Values;
import org.lvd.model.internal.WrittenModel;
import org.lvd.model.internal.WrittenPart;

/**
 * Makes the model of a program's report. Reports name their parts, but other files list the sites.
 */
final class ReportedModels {
  private ReportedModels() {}

  static WrittenModel of(Report report, String source, Function<String, Optional<String>> files) {
    Layout.checkCount(report.parts().size());
    Layout layout =
        report.siteFiles().isEmpty()
            ? Layout.whole(source)
            : new Layout(source, parts(report, files), Layout.Unlisted.ALLOWED);
    List<WrittenPart> entries =
        report.parts().stream()
            .map(part -> new WrittenPart(part.model(), layout.located(""), false))
            .toList();
    return new WrittenModel(
        layout,
        entries,
        Dialect.REPORT,
        ValueText.among(files),
        report.notices(),
        TreeLengths.NONE,
        report.run());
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
            ? new NexusSets(text).charsets()
            : new PartitionLines(text, "").layout().parts()) {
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
