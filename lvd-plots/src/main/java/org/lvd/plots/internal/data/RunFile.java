package org.lvd.plots.internal.data;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What run.json says of the machine and the commands, as text in the file's order.
 *
 * @param facts the top-level entries, none if the file is absent
 * @param experiments the entries of each experiment
 */
public record RunFile(Map<String, String> facts, Map<String, Map<String, String>> experiments) {
  private static final String FORMAT_VERSION = "1";

  static RunFile read(Path file) {
    if (!Files.exists(file)) {
      return new RunFile(Map.of(), Map.of());
    }
    JsonObject json = parse(file);
    Map<String, String> facts = scalars(json);
    String version = facts.getOrDefault("format_version", FORMAT_VERSION);
    if (!version.equals(FORMAT_VERSION)) {
      throw new BadResultsException(
          file
              + ": the results have format version "
              + version
              + ", and this release reads version "
              + FORMAT_VERSION
              + ". Draw them with the release that wrote them.");
    }
    Map<String, Map<String, String>> experiments = new LinkedHashMap<>();
    if (json.get("experiments") instanceof JsonObject all) {
      for (Map.Entry<String, JsonElement> entry : all.entrySet()) {
        if (entry.getValue() instanceof JsonObject experiment) {
          experiments.put(entry.getKey(), scalars(experiment));
        }
      }
    }
    return new RunFile(facts, experiments);
  }

  private static JsonObject parse(Path file) {
    String problem =
        file + ": not a readable JSON object. Restore it, or move it away to draw without it.";
    try {
      if (JsonParser.parseString(Files.readString(file)) instanceof JsonObject json) {
        return json;
      }
      throw new BadResultsException(problem);
    } catch (IOException | JsonParseException e) {
      throw new BadResultsException(problem, e);
    }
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
