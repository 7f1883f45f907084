package org.lvd.plots.internal.data;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What run.json says of the machine and the commands, as text in the file's order.
 *
 * @param facts the top-level entries, none if the file is absent
 */
public record RunFile(Map<String, String> facts, List<Experiment> experiments) {

  /** One experiment in the folder, and each machine that ran some of it. */
  public record Experiment(String name, String command, List<Map<String, String>> machines) {}

  /** Takes what it can show. */
  public static RunFile of(JsonObject json) {
    Map<String, String> facts = scalars(json);
    List<Experiment> experiments = new ArrayList<>();
    if (json.get("experiments") instanceof JsonObject all) {
      for (Map.Entry<String, JsonElement> entry : all.entrySet()) {
        if (entry.getValue() instanceof JsonObject experiment) {
          experiments.add(
              new Experiment(
                  entry.getKey(),
                  scalars(experiment).getOrDefault("command", ""),
                  machines(experiment)));
        }
      }
    }
    return new RunFile(facts, experiments);
  }

  private static List<Map<String, String>> machines(JsonObject experiment) {
    List<JsonElement> machines =
        experiment.get("machines") instanceof JsonArray array ? array.asList() : List.of();
    return machines.stream()
        .filter(JsonElement::isJsonObject)
        .map(machine -> scalars(machine.getAsJsonObject()))
        .toList();
  }

  private static Map<String, String> scalars(JsonObject json) {
    Map<String, String> scalars = new LinkedHashMap<>();
    for (Map.Entry<String, JsonElement> entry : json.entrySet()) {
      if (entry.getValue().isJsonPrimitive()) {
        scalars.put(entry.getKey(), entry.getValue().getAsString());
      }
    }
    return scalars;
  }
}
