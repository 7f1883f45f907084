package org.lvd.cli.fit;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lvd.cli.score.ScoreFormat;
import org.lvd.likelihood.Fit;

/** How the fits of one tree are printed. */
public enum FitFormat {
  /** The best fit for people, after a table if there are several. */
  TEXT,
  /** One object per fit and line, in full precision. */
  JSON;

  /** Returns the lines for the fits of one tree, which are in the order of their BIC. */
  List<String> lines(List<FittedTree> ranked, boolean scaled) {
    List<String> lines = new ArrayList<>();
    if (this == JSON) {
      ranked.forEach(each -> lines.add(json(each, lines.size() + 1, scaled)));
      return lines;
    }
    FittedTree best = ranked.get(0);
    Fit fit = best.fit();
    if (ranked.size() > 1) {
      addTable(ranked, lines);
    }
    lines.add("model: " + fit.model());
    lines.add(ScoreFormat.line(best.number(), fit.score()));
    lines.add(
        format(
            "  free parameters %d, AIC %.4f, BIC %.4f",
            fit.parameterCount(), fit.aic(), fit.bic()));
    lines.add(
        format("  tree length %.6g", best.treeLength())
            + (scaled ? format(", which is %.6g times the given one", fit.scale()) : ""));
    fit.valuesAtBounds().forEach(clause -> lines.add("  " + clause));
    lines.add("  " + best.status());
    return lines;
  }

  private static void addTable(List<FittedTree> ranked, List<String> lines) {
    lines.add(
        format(
            "%15s %10s %15s %15s %12s  %s",
            "lnL", "parameters", "AIC", "BIC", "delta BIC", "model"));
    for (FittedTree each : ranked) {
      Fit fit = each.fit();
      lines.add(
          format(
              "%15.4f %10d %15.4f %15.4f %12.4f  %s%s",
              each.logLikelihood(),
              fit.parameterCount(),
              fit.aic(),
              fit.bic(),
              fit.bic() - ranked.get(0).fit().bic(),
              each.candidate(),
              each.converged() ? "" : " (" + each.status() + ")"));
    }
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String json(FittedTree tree, int rank, boolean scaled) {
    Fit fit = tree.fit();
    StringWriter line = new StringWriter();
    try (JsonWriter json = new JsonWriter(line)) {
      json.beginObject();
      ScoreFormat.addFields(json, tree.number(), fit.score(), fit.model().toString());
      json.name("given").value(tree.candidate());
      json.name("rank").value(rank);
      json.name("parameters").value(fit.parameterCount());
      json.name("AIC").value(fit.aic());
      json.name("BIC").value(fit.bic());
      json.name("treeLength").value(tree.treeLength());
      if (scaled) {
        json.name("scale").value(fit.scale());
      }
      json.name("atBounds").beginArray();
      for (String clause : fit.valuesAtBounds()) {
        json.value(clause);
      }
      json.endArray();
      json.name("converged").value(tree.converged());
      json.name("ending").value(tree.ending().name().toLowerCase(Locale.ROOT));
      json.name("evaluations").value(fit.evaluations());
      json.name("seconds").value(tree.seconds());
      json.endObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line.toString();
  }
}
