package org.lvd.plots;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.Claims;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.drawing.Typeface;
import org.lvd.plots.internal.figures.Figures;
import org.lvd.plots.internal.report.Report;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;

/** A result folder made up for a test, with the columns that the figures and claims read. */
record Folder(Path path) {
  static final String HEIGHTS = "shape,taxa,ratio,collection";
  static final String UPDATES = "shape,taxa,changed_tips,pruning_updates,ratio";
  static final String SWEEP = "shape,taxa,sites,height,speedup,pruning_mergers,lvd_mergers";
  static final String EMPIRICAL = "collection,taxa,speedup,pruning_mergers,lvd_mergers,model";
  static final String MICRO = "benchmark,shape,taxa,variant,nanoseconds,error_nanoseconds,mergers";
  static final String EDITS =
      "shape,taxa,replicate,decomposition,edit_seconds,components_per_edit,work,span";
  static final String PEERS = "dataset,engine,threads,setup_seconds,full_seconds,edit_seconds";

  Folder table(String name, String header, String... rows) throws IOException {
    return table(name, header, List.of(rows));
  }

  /** Adds the columns of the key that are missing. Replicates and data sets are numbered. */
  Folder table(String name, String header, List<String> rows) throws IOException {
    List<String> given = List.of(header.split(",", -1));
    for (Layout layout : List.of(Schema.HEIGHTS, Schema.UPDATES, Schema.SWEEP, Schema.EMPIRICAL)) {
      for (String column : layout.key()) {
        if (layout.name().equals(name) && !given.contains(column)) {
          return numbered(name, header, column, rows);
        }
      }
    }
    return file(
        name + ".csv",
        header + "\n" + rows.stream().map(row -> row + "\n").collect(Collectors.joining()));
  }

  /** A table whose rows get a last column that numbers them, so that equal ones are distinct. */
  Folder numbered(String name, String header, String column, List<String> rows) throws IOException {
    return table(
        name,
        header + "," + column,
        IntStream.range(0, rows.size()).mapToObj(i -> rows.get(i) + "," + (i + 1)).toList());
  }

  Folder file(String name, String text) throws IOException {
    Files.writeString(path.resolve(name), text);
    return this;
  }

  Claim claim(String id) {
    return Claims.of(Results.read(path)).stream()
        .filter(claim -> claim.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** A figure as it is printed. */
  Elements figure(String stem) throws IOException {
    return report().select("#figure-" + stem + " .print svg");
  }

  /** The report, without the cost of writing the figures' files. */
  Document report() throws IOException {
    Results results = Results.read(path);
    return Jsoup.parse(
        Report.of(results, Claims.of(results), Figures.of(results), Typeface.bundled()));
  }
}
