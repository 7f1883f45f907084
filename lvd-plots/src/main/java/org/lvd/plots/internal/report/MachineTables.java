package org.lvd.plots.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.Claims;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.text.Processors;
import org.lvd.plots.internal.text.Words;

/** Where and how the results were made, from machines.csv and run.json. */
final class MachineTables {
  private static final Map<String, String> NAMES =
      Map.of("jvm", "JVM", "cpu", "Processor", "os", "System");

  private MachineTables() {}

  static List<List<?>> processors(List<Row> machines) {
    List<List<?>> rows = new ArrayList<>();
    Rows.by(machines, row -> Processors.name(row.text("cpu")))
        .forEach(
            (cpu, timed) ->
                rows.add(
                    List.of(
                        cpu,
                        Words.exact(ofThePaper(timed, "sweep").size()),
                        Words.exact(ofThePaper(timed, "empirical").size()),
                        Words.exact(
                            Rows.where(timed, row -> !row.text("method").isEmpty()).size()))));
    return rows;
  }

  /** Judges the speed-ups again on the processor that timed most of each experiment. */
  static String withoutOtherProcessors(Results results) {
    Set<List<String>> others =
        Stream.of("sweep", "empirical")
            .flatMap(
                experiment ->
                    Rows.by(ofThePaper(results.machines(), experiment), row -> row.text("cpu"))
                        .values()
                        .stream()
                        .sorted(Comparator.comparingInt(rows -> -rows.size()))
                        .skip(1))
            .flatMap(List::stream)
            .map(Run::id)
            .collect(Collectors.toSet());
    if (others.isEmpty()) {
      return "";
    }
    List<Claim> all = Claims.ofSpeedups(results, run -> true);
    List<Claim> main = Claims.ofSpeedups(results, run -> !others.contains(Run.id(run.row())));
    List<String> changed = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < all.get(i).checks().size(); j++) {
        Check without = main.get(i).checks().get(j);
        if (without.verdict() != all.get(i).checks().get(j).verdict()) {
          changed.add(
              "%s, %s, to “%s”"
                  .formatted(all.get(i).title(), without.subject(), without.verdict().label()));
        }
      }
    }
    return "Leaving out the %s of all but the main one changes %s."
        .formatted(
            Words.count(others.size(), "run"),
            changed.isEmpty()
                ? "no verdict"
                : Words.count(changed.size(), "verdict") + ": " + String.join("; ", changed));
  }

  /** What run.json says of the folder, and then what sets each experiment apart. */
  static List<List<?>> facts(JsonObject run) {
    Map<String, String> facts = scalars(run);
    List<List<?>> rows = new ArrayList<>();
    facts.forEach(
        (key, value) ->
            rows.add(List.of(name(key), key.equals("command") ? Span.code(value) : value)));
    if (run.get("experiments") instanceof JsonObject experiments) {
      experiments
          .asMap()
          .forEach(
              (name, experiment) -> {
                String command = scalars(experiment).getOrDefault("command", "");
                List<Span> spans =
                    new ArrayList<>(
                        command.isEmpty() || command.equals(facts.get("command"))
                            ? List.of()
                            : List.of(Span.code(command)));
                if (experiment instanceof JsonObject entry
                    && entry.get("machines") instanceof JsonArray machines) {
                  machines.asList().stream()
                      .map(machine -> differences(scalars(machine), facts))
                      .filter(text -> !text.isEmpty())
                      .distinct()
                      .forEach(
                          text ->
                              spans.add(Span.note("Run, in whole or part, with " + text + ".")));
                }
                if (!spans.isEmpty()) {
                  rows.add(List.of(name, spans));
                }
              });
    }
    return rows;
  }

  private static String differences(Map<String, String> machine, Map<String, String> facts) {
    return machine.entrySet().stream()
        .filter(entry -> !entry.getValue().equals(facts.get(entry.getKey())))
        .map(entry -> name(entry.getKey()) + " " + entry.getValue())
        .collect(Collectors.joining("; "));
  }

  private static String name(String key) {
    return NAMES.getOrDefault(key, Words.phrase(key));
  }

  private static Map<String, String> scalars(JsonElement json) {
    Map<String, String> scalars = new LinkedHashMap<>();
    if (json instanceof JsonObject object) {
      object.entrySet().stream()
          .filter(entry -> entry.getValue().isJsonPrimitive())
          .forEach(entry -> scalars.put(entry.getKey(), entry.getValue().getAsString()));
    }
    scalars.computeIfPresent("cpu", (key, cpu) -> Processors.name(cpu));
    return scalars;
  }

  private static List<Row> ofThePaper(List<Row> machines, String experiment) {
    return Rows.where(
        machines, row -> row.text("experiment").equals(experiment) && row.text("method").isEmpty());
  }
}
