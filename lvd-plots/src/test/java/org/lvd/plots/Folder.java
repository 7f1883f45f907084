package org.lvd.plots;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.knowm.xchart.XYSeries;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.Claims;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.figures.Figure;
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

  Sheet figure(String stem) {
    return Figures.of(Results.read(path)).stream()
        .filter(one -> one.subject().stem().equals(stem))
        .findFirst()
        .orElseThrow()
        .sheet();
  }

  /** What a figure says besides its scales' numbers. */
  List<String> words(String stem) {
    Sheet sheet = figure(stem);
    List<String> words = new ArrayList<>(sheet.legend().stream().map(Key::name).toList());
    words.add(sheet.footnote());
    for (Panel panel : sheet.panels()) {
      words.add(panel.title());
      for (Axis axis : List.of(panel.x(), panel.y())) {
        words.add(axis.title());
        axis.categories().forEach(slot -> words.add(slot.name()));
        axis.categories().forEach(slot -> words.addAll(slot.notes()));
      }
    }
    return words;
  }

  /** The series of a panel whose line, area or markers have a colour. */
  static List<XYSeries> marks(Panel panel, int rgb) {
    return panel.series().stream()
        .filter(
            one ->
                Stream.of(one.getLineColor(), one.getFillColor(), one.getMarkerColor())
                    .anyMatch(color -> color != null && (color.getRGB() & 0xFFFFFF) == rgb))
        .toList();
  }

  /** The report, without the cost of painting the figures. */
  Document report() throws IOException {
    Results results = Results.read(path);
    Map<Figure, byte[]> figures = new LinkedHashMap<>();
    Figures.of(results).forEach(figure -> figures.put(figure, new byte[0]));
    return Jsoup.parse(Report.of(results, Claims.of(results), figures));
  }
}
