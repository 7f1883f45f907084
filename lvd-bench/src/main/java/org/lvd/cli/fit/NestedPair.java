package org.lvd.cli.fit;

import static java.util.stream.Collectors.toMap;
import static org.lvd.cli.fit.RankingTable.format;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lvd.model.FreeModel;
import org.lvd.support.LikelihoodRatio;

/** The test of two models of a run, by the names that they were given. */
record NestedPair(String wide, String narrow, LikelihoodRatio test) {
  /** Tests every pair that allows it. A model that the data chose is no hypothesis. */
  static List<NestedPair> among(List<FittedTree> fits, Candidates candidates) {
    Map<String, FreeModel> models =
        candidates.given().stream().collect(toMap(Candidate::name, Candidate::model));
    List<NestedPair> pairs = new ArrayList<>();
    for (FittedTree wide : fits) {
      for (FittedTree narrow : fits) {
        FreeModel more = models.get(wide.candidate());
        FreeModel few = models.get(narrow.candidate());
        if (more != null && few != null) {
          LikelihoodRatio.of(few, narrow.fit(), more, wide.fit())
              .ifPresent(
                  test -> pairs.add(new NestedPair(wide.candidate(), narrow.candidate(), test)));
        }
      }
    }
    return pairs;
  }

  static List<String> lines(List<NestedPair> pairs) {
    if (pairs.isEmpty()) {
      return List.of(
          "no likelihood-ratio test: it needs two converged fits, of which one is certainly nested in the other");
    }
    List<String> lines = new ArrayList<>();
    lines.add("likelihood-ratio tests; a small p rejects the second, nested model:");
    lines.add(format("%15s %4s %10s  %s", "2 delta lnL", "df", "p", "models"));
    for (NestedPair pair : pairs) {
      LikelihoodRatio test = pair.test;
      lines.add(
          format(
              "%15.4f %4d %10.3g  %s against %s",
              test.statistic(), test.degreesOfFreedom(), test.p(), pair.wide, pair.narrow));
    }
    lines.add(
        "  p is from chi-square, which is as a rule conservative where the nested model lies on a bound");
    return lines;
  }

  /** Adds an array of the tests of one model against those nested in it. */
  static void addTo(JsonWriter json, List<NestedPair> pairs, String model) throws IOException {
    json.beginArray();
    for (NestedPair pair : pairs) {
      if (pair.wide.equals(model)) {
        json.beginObject().name("against").value(pair.narrow);
        json.name("statistic").value(pair.test.statistic());
        json.name("df").value(pair.test.degreesOfFreedom());
        json.name("p").value(pair.test.p()).endObject();
      }
    }
    json.endArray();
  }
}
