package org.lvd.cli.fit;

import static org.lvd.cli.fit.RankingTable.format;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lvd.cli.score.ScoreFormat;
import org.lvd.likelihood.Fit;
import org.lvd.search.Ranking;

/** How the fits of one tree are printed. */
public enum FitFormat {
  /** The best fit for people, after a table if there are several. */
  TEXT,
  /** One object per fit and line, in full precision. */
  JSON;

  /**
   * What is printed besides the fits.
   *
   * @param scaled whether one factor on the lengths was fitted
   * @param choice the choice of a model, if it was made on this tree
   * @param selections by the name of each model
   */
  record Remarks(
      boolean scaled,
      @Nullable Ranking choice,
      List<NestedPair> pairs,
      Map<String, Selection> selections) {}

  /** Returns the lines for the fits of one tree, which are in the order of their BIC. */
  List<String> lines(List<FittedTree> ranked, Remarks remarks) {
    Ranking choice = remarks.choice;
    List<String> lines = new ArrayList<>();
    if (this == JSON) {
      ranked.forEach(each -> lines.add(json(each, lines.size() + 1, remarks)));
      return lines;
    }
    FittedTree best = ranked.get(0);
    Fit fit = best.fit();
    if (choice != null) {
      lines.addAll(RankingTable.lines(choice.rows()));
      lines.add("chosen by BIC: " + choice.best());
    }
    if (ranked.size() > 1) {
      lines.add(RankingTable.HEADER);
      for (FittedTree each : ranked) {
        lines.add(
            RankingTable.line(each.row(), best.row())
                + (each.converged() ? "" : " (" + each.status() + ")"));
      }
    }
    lines.add("model: " + fit.model().toShortString());
    lines.add(ScoreFormat.line(best.number(), fit.score()));
    lines.add(
        format(
            "  free parameters %d, AIC %.4f, BIC %.4f, AICc %s",
            fit.parameterCount(), fit.aic(), fit.bic(), RankingTable.aicc(fit.aicc())));
    lines.add(
        format("  tree length %.6g", best.treeLength())
            + (remarks.scaled ? format(", which is %.6g times the given one", fit.scale()) : ""));
    fit.valuesAtBounds().forEach(clause -> lines.add("  " + clause));
    lines.add("  " + best.status());
    if (ranked.size() > 1) {
      lines.addAll(NestedPair.lines(remarks.pairs));
    }
    remarks.selections.values().forEach(each -> lines.addAll(each.lines()));
    return lines;
  }

  private static String json(FittedTree tree, int rank, Remarks remarks) {
    Ranking choice = remarks.choice;
    Fit fit = tree.fit();
    StringWriter line = new StringWriter();
    try (JsonWriter json = new JsonWriter(line)) {
      json.beginObject();
      ScoreFormat.addFields(json, tree.number(), fit.score(), fit.model().toShortString());
      json.name("given").value(tree.candidate());
      json.name("rank").value(rank);
      RankingTable.addCriteria(json, tree.row());
      json.name("treeLength").value(tree.treeLength());
      if (remarks.scaled) {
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
      if (choice != null && tree.candidate().equals(Candidates.AUTO)) {
        RankingTable.addTo(json.name("chosen").value(choice.best()).name("ranking"), choice.rows());
      }
      NestedPair.addTo(json.name("ratioTests"), remarks.pairs, tree.candidate());
      Selection selection = remarks.selections.get(tree.candidate());
      if (selection != null) {
        selection.addTo(json);
      }
      json.endObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line.toString();
  }
}
