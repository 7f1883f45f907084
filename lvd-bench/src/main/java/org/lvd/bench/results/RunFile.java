package org.lvd.bench.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lvd.bench.output.Outputs;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.RunJson;

/** A folder's {@code run.json}: which experiments it holds, and how and where they were run. */
final class RunFile {

  /** The commands before an experiment's latest that asked for runs which that one does not. */
  private static final String EARLIER = "earlier";

  /** A command, and the settings that it came to. */
  record Request(String command, Settings settings) {}

  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().serializeNulls().create();

  private final Path file;
  private final JsonObject json;
  private JsonObject saved;

  private RunFile(Path file, JsonObject json) {
    this.file = file;
    this.json = json;
    this.saved = json.deepCopy();
  }

  /** Reads the folder's file; one that is absent holds no experiment. */
  static RunFile read(Path folder) {
    Path file = folder.resolve(RunJson.NAME);
    JsonObject json = RunJson.read(folder);
    if (json.isEmpty()) {
      return new RunFile(file, json);
    }
    if (!has(json, "experiments", JsonElement::isJsonObject)
        || !json.getAsJsonObject("experiments").asMap().values().stream()
            .allMatch(RunFile::isExperiment)) {
      throw RunJson.damaged(file, "its list of experiments is incomplete");
    }
    return new RunFile(file, json);
  }

  private static boolean isNumber(JsonElement value) {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
  }

  private static boolean isExperiment(JsonElement value) {
    return value instanceof JsonObject experiment
        && isRequest(experiment)
        && (!experiment.has(EARLIER)
            || (experiment.get(EARLIER) instanceof JsonArray earlier
                && earlier.asList().stream().allMatch(RunFile::isRequest)))
        && has(experiment, "tables", JsonElement::isJsonObject)
        && experiment.getAsJsonObject("tables").keySet().stream().allMatch(RunFile::isTableName)
        && experiment.get("machines") instanceof JsonArray machines
        && !machines.isEmpty()
        && machines.asList().stream().allMatch(JsonElement::isJsonObject);
  }

  private static boolean isRequest(JsonElement value) {
    return value instanceof JsonObject request
        && has(request, "command", JsonElement::isJsonPrimitive)
        && has(request, "settings", JsonElement::isJsonObject);
  }

  /** A table's name becomes a file's, which must not lead out of the folder. */
  private static boolean isTableName(String name) {
    return name.matches("[\\w-]+");
  }

  private static boolean has(JsonObject object, String name, Predicate<JsonElement> form) {
    return object.has(name) && form.test(object.get(name));
  }

  /** Returns the names of the experiments, oldest first. */
  List<String> experiments() {
    return json.has("experiments")
        ? List.copyOf(json.getAsJsonObject("experiments").keySet())
        : List.of();
  }

  /** Returns what was asked of an experiment, the latest first. */
  List<Request> requests(String experiment) {
    JsonObject entry = entry(experiment);
    List<JsonElement> earlier =
        entry.has(EARLIER) ? entry.getAsJsonArray(EARLIER).asList() : List.of();
    return Stream.concat(Stream.of(entry), earlier.stream().map(JsonElement::getAsJsonObject))
        .map(
            request ->
                new Request(
                    request.get("command").getAsString(),
                    new Settings(request.getAsJsonObject("settings"))))
        .toList();
  }

  /** Returns the names of the experiment's tables, each with its key columns. */
  Map<String, List<String>> tables(String experiment) {
    JsonObject tables = entry(experiment).getAsJsonObject("tables");
    Map<String, List<String>> keys = new LinkedHashMap<>();
    tables.keySet().forEach(table -> keys.put(table, new Settings(tables).values(table)));
    return keys;
  }

  List<JsonElement> machines(String experiment) {
    return entry(experiment).getAsJsonArray("machines").asList();
  }

  Optional<String> preset() {
    return has(json, "preset", JsonElement::isJsonPrimitive)
        ? Optional.of(json.get("preset").getAsString())
        : Optional.empty();
  }

  static JsonElement describe(Machine machine) {
    return GSON.toJsonTree(machine);
  }

  private static JsonObject describe(Request request) {
    JsonObject described = new JsonObject();
    described.addProperty("command", request.command());
    described.add("settings", request.settings().json());
    return described;
  }

  /** Lists an experiment, or the requests, tables and machines that are new to it. */
  void record(Description experiment, List<String> commands, List<JsonElement> machines) {
    if (!json.has("experiments")) {
      start(commands.get(0), machines.get(0).getAsJsonObject());
    }
    if (!has(json, "seed", RunFile::isNumber)) {
      json.add("seed", experiment.settings().json().get("seed"));
    }
    String name = experiment.name();
    for (int at = commands.size() - 1; at >= 0; at--) {
      record(name, new Request(commands.get(at), experiment.requests().get(at)));
    }
    for (Layout table : experiment.tables()) {
      entry(name).getAsJsonObject("tables").add(table.name(), GSON.toJsonTree(table.key()));
    }
    for (JsonElement machine : machines) {
      if (!machines(name).contains(machine)) {
        machines(name).add(machine);
      }
    }
  }

  /** Keeps just the requests that no other covers. */
  private void record(String name, Request request) {
    if (!experiments().contains(name)) {
      JsonObject entry = describe(request);
      entry.add("tables", new JsonObject());
      entry.add("machines", new JsonArray());
      json.getAsJsonObject("experiments").add(name, entry);
    }
    Scope scope = Scope.of(name);
    List<Request> held = requests(name);
    if (held.stream().anyMatch(old -> scope.covers(old.settings(), request.settings()))) {
      return;
    }
    JsonArray earlier = new JsonArray();
    held.stream()
        .filter(old -> !scope.covers(request.settings(), old.settings()))
        .forEach(old -> earlier.add(describe(old)));
    describe(request).asMap().forEach(entry(name)::add);
    entry(name).remove(EARLIER);
    if (!earlier.isEmpty()) {
      entry(name).add(EARLIER, earlier);
    }
  }

  /** Says that the folder is a run of a preset, whose command then speaks for all of it. */
  void recordPreset(String preset, String command) {
    json.addProperty("format_version", RunJson.FORMAT_VERSION);
    json.addProperty("preset", preset);
    json.addProperty("command", command);
  }

  private void start(String command, JsonObject machine) {
    json.addProperty("format_version", RunJson.FORMAT_VERSION);
    if (!json.has("command")) {
      json.addProperty("command", command);
    }
    json.add("seed", null);
    json.addProperty("version", Build.current().version());
    machine.asMap().forEach(json::add);
    json.add("experiments", new JsonObject());
  }

  /** Writes the file, if anything has changed. */
  void save() {
    if (json.equals(saved)) {
      return;
    }
    Outputs.replace(file, (GSON.toJson(json) + "\n").getBytes(UTF_8));
    saved = json.deepCopy();
  }

  private JsonObject entry(String experiment) {
    return json.getAsJsonObject("experiments").getAsJsonObject(experiment);
  }
}
