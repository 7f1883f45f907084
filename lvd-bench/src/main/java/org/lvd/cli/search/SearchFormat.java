package org.lvd.cli.search;

import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lvd.cli.fit.RankingTable;
import org.lvd.cli.fit.Selection;
import org.lvd.cli.score.ScoreFormat;
import org.lvd.likelihood.Fit;

/** How the result of a search is printed. */
public enum SearchFormat {
  /** A few lines for people. */
  TEXT,
  /** One object on one line, in full precision. */
  JSON;

  void print(Findings found, List<Path> files, double seconds, PrintWriter out) throws IOException {
    if (this == JSON) {
      out.println(json(found, files, seconds));
      return;
    }
    Fit fit = found.fit();
    RankingTable.lines(found.model.rows()).forEach(out::println);
    out.println("model: " + fit.model().toShortString());
    out.println(ScoreFormat.line(1, fit.score()));
    out.printf(
        Locale.ROOT,
        "  free parameters %d, AIC %.4f, BIC %.4f%n  tree length %.6g%n",
        fit.parameterCount(),
        fit.aic(),
        fit.bic(),
        treeLength(fit));
    fit.valuesAtBounds().forEach(clause -> out.println("  " + clause));
    selection(found).lines().forEach(out::println);
    if (!found.supports.isEmpty()) {
      out.println(
          "branch labels: "
              + found.supports.keySet().stream().map(Support::word).collect(joining("/"))
              + (found.replicates.isEmpty()
                  ? ""
                  : ", with " + found.replicates.size() + " bootstrap replicates"));
    }
    out.printf(
        Locale.ROOT,
        "%s after %.1f s: %s%n",
        found.isComplete() ? "done" : "UNFINISHED",
        seconds,
        files.stream().map(Path::toString).collect(joining(", ")));
  }

  /** Prints that a shard has all its replicates. */
  void printShard(String shard, Path checkpoint, PrintWriter out) throws IOException {
    if (this == TEXT) {
      out.println("shard %s is done: give %s to --merge".formatted(shard, checkpoint));
      return;
    }
    StringWriter line = new StringWriter();
    try (JsonWriter json = new JsonWriter(line)) {
      json.beginObject().name("shard").value(shard).name("complete").value(true);
      json.name("files").beginArray().value(checkpoint.toString()).endArray().endObject();
    }
    out.println(line);
  }

  private static Selection selection(Findings found) {
    return new Selection(
        found.model.name(), found.fit(), found.data.alignment, found.request.options());
  }

  private static double treeLength(Fit fit) {
    return Arrays.stream(fit.tree().branchLengths()).sum();
  }

  private static String json(Findings found, List<Path> files, double seconds) throws IOException {
    Fit fit = found.fit();
    StringWriter line = new StringWriter();
    try (JsonWriter json = new JsonWriter(line)) {
      ScoreFormat.addFields(json.beginObject(), 1, fit.score(), fit.model().toShortString());
      json.name("chosen").value(found.model.name());
      RankingTable.addTo(json.name("ranking"), found.model.rows());
      json.name("parameters").value(fit.parameterCount());
      json.name("AIC").value(fit.aic());
      json.name("BIC").value(fit.bic());
      json.name("treeLength").value(treeLength(fit));
      addAll(json.name("atBounds"), fit.valuesAtBounds());
      selection(found).addTo(json);
      json.name("converged").value(fit.outcome() == Fit.Outcome.CONVERGED);
      json.name("complete").value(found.isComplete());
      json.name("effort").value(found.request.effort().name().toLowerCase(Locale.ROOT));
      json.name("seed").value(found.request.seed());
      addAll(json.name("outgroup"), found.outgroup.taxa());
      addAll(json.name("supports"), found.supports.keySet().stream().map(Support::word).toList());
      json.name("replicates").value(found.replicates.size());
      addAll(json.name("files"), files);
      json.name("seconds").value(seconds);
      json.endObject();
    }
    return line.toString();
  }

  private static void addAll(JsonWriter json, List<?> values) throws IOException {
    json.beginArray();
    for (Object value : values) {
      json.value(value.toString());
    }
    json.endArray();
  }
}
