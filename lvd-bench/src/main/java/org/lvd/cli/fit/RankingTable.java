package org.lvd.cli.fit;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lvd.search.Ranking.Row;

/** Prints models in the order of their BIC. */
public final class RankingTable {
  static final String HEADER =
      format(
          "%15s %10s %15s %15s %15s %12s  %s",
          "lnL", "parameters", "AIC", "AICc", "BIC", "delta BIC", "model");

  private static final int MOST_ROWS = 10;

  private RankingTable() {}

  /** Returns a table of the best rows of each part. */
  public static List<String> lines(List<Row> rows) {
    Map<String, List<Row>> byPart = new LinkedHashMap<>();
    rows.forEach(row -> byPart.computeIfAbsent(row.part(), part -> new ArrayList<>()).add(row));
    List<String> lines = new ArrayList<>();
    byPart.forEach(
        (part, own) -> {
          if (byPart.size() > 1) {
            lines.add("part " + part + ":");
          }
          lines.add(HEADER);
          for (Row row : own.subList(0, Math.min(own.size(), MOST_ROWS))) {
            lines.add(line(row, own.get(0)) + (row.isWhole() ? "" : " (given up)"));
          }
          if (own.size() > MOST_ROWS) {
            lines.add("  and " + (own.size() - MOST_ROWS) + " more, which --json lists");
          }
        });
    return lines;
  }

  static String line(Row row, Row best) {
    return format(
        "%15.4f %10d %15.4f %15s %15.4f %12.4f  %s",
        row.logLikelihood(),
        row.parameters(),
        row.aic(),
        aicc(row.aicc()),
        row.bic(),
        row.bic() - best.bic(),
        row.model());
  }

  static String aicc(double value) {
    return Double.isFinite(value) ? format("%.4f", value) : "undefined";
  }

  /** Adds an array of all rows. */
  public static void addTo(JsonWriter json, List<Row> rows) throws IOException {
    json.beginArray();
    for (Row row : rows) {
      json.beginObject().name("part").value(row.part()).name("model").value(row.model());
      json.name("lnL").value(row.logLikelihood());
      addCriteria(json, row);
      json.name("whole").value(row.isWhole()).endObject();
    }
    json.endArray();
  }

  static void addCriteria(JsonWriter json, Row row) throws IOException {
    json.name("parameters").value(row.parameters()).name("AIC").value(row.aic());
    json.name("AICc").value(Double.isFinite(row.aicc()) ? Double.valueOf(row.aicc()) : null);
    json.name("BIC").value(row.bic());
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
