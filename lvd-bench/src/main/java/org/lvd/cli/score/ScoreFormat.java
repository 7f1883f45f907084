package org.lvd.cli.score;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.lvd.likelihood.Score;

/** How a tree's score is printed. */
public enum ScoreFormat {
  /** A line for people, after the model wherever that is new. */
  TEXT,
  /** One object on one line, in full precision. */
  JSON;

  String describe(ScoredTree tree, String model, boolean modelIsNew) {
    return switch (this) {
      case TEXT ->
          (modelIsNew ? "model: " + model + System.lineSeparator() : "")
              + line(tree.number(), tree.score());
      case JSON -> json(tree, model);
    };
  }

  /** Returns the line for people about the tree of the given number. */
  public static String line(long number, Score score) {
    return String.format(
        Locale.ROOT,
        "tree %d: lnL %.6f (%d taxa, %d sites%s, %d patterns)",
        number,
        score.logLikelihood(),
        score.taxonCount(),
        score.siteCount(),
        score.excludedSiteCount() == 0
            ? ""
            : " of which " + score.excludedSiteCount() + " left out",
        score.patternCount());
  }

  private static String json(ScoredTree tree, String model) {
    StringWriter line = new StringWriter();
    try (JsonWriter json = new JsonWriter(line)) {
      addFields(json.beginObject(), tree.number(), tree.score(), model);
      json.name("algorithm").value(tree.algorithm().name().toLowerCase(Locale.ROOT));
      json.name("seconds").value(tree.seconds());
      json.endObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line.toString();
  }

  /** Adds what every JSON object about a scored tree has. */
  public static void addFields(JsonWriter json, long number, Score score, String model)
      throws IOException {
    json.name("tree").value(number).name("lnL");
    if (Double.isFinite(score.logLikelihood())) {
      json.value(score.logLikelihood());
    } else {
      json.value(Double.toString(score.logLikelihood()));
    }
    json.name("taxa").value(score.taxonCount());
    json.name("sites").value(score.siteCount());
    if (score.excludedSiteCount() > 0) {
      json.name("excluded").value(score.excludedSiteCount());
    }
    json.name("patterns").value(score.patternCount());
    json.name("model").value(model);
  }
}
