package org.lvd.bench.results;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.plots.internal.tables.Fields;

/** Everything that decides which runs a command asks for, and their data. */
public final class Settings {
  private static final int LONGEST_SHOWN = 60;
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(
              Double.class,
              (JsonSerializer<Double>)
                  (value, type, context) -> new JsonPrimitive(new BigDecimal(Fields.number(value))))
          .create();

  private final JsonObject json;

  Settings(JsonObject json) {
    this.json = json;
  }

  /** Takes numbers, strings, booleans and lists of them. */
  public static Settings of(Map<String, ?> values) {
    return new Settings(GSON.toJsonTree(new TreeMap<>(values)).getAsJsonObject());
  }

  /** Returns a setting as text: the items of a list, else one value, or none if it is absent. */
  public List<String> values(String name) {
    JsonElement value = json.get(name);
    if (value == null) {
      return List.of();
    }
    List<JsonElement> items =
        value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
    return items.stream()
        .map(item -> item.isJsonPrimitive() ? item.getAsString() : item.toString())
        .toList();
  }

  /** Returns a setting that is no list as text, which is empty if it is absent. */
  public String value(String name) {
    return String.join(",", values(name));
  }

  JsonObject json() {
    return json;
  }

  /** Returns a setting that is a whole number, or 0 if it is absent. */
  public long count(String name) {
    return values(name).isEmpty() ? 0 : parse(name, value(name));
  }

  /** Pairs a list of names with a list of whole numbers, which may be absent. */
  Map<String, Long> counts(String namesSetting, String countsSetting) {
    List<String> names = values(namesSetting);
    List<String> counts = values(countsSetting);
    Map<String, Long> byName = new HashMap<>();
    for (int at = 0; at < Math.min(names.size(), counts.size()); at++) {
      byName.put(names.get(at), parse(countsSetting, counts.get(at)));
    }
    return byName;
  }

  private static long parse(String name, String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException edited) {
      throw new InputException(
          "the setting '%s' in run.json is damaged; restore the file".formatted(name), edited);
    }
  }

  /** Returns these settings but some. */
  public Settings without(String... names) {
    JsonObject rest = new JsonObject();
    json.asMap().forEach(rest::add);
    List.of(names).forEach(rest::remove);
    return new Settings(rest);
  }

  /** Describes the first difference, as in "its setting 'seed' is 1, not 2". */
  public Optional<String> differenceFrom(Settings other) {
    TreeSet<String> names = new TreeSet<>(json.keySet());
    names.addAll(other.json.keySet());
    return names.stream()
        .filter(name -> !values(name).equals(other.values(name)))
        .findFirst()
        .map(name -> describe(name, values(name), other.values(name)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && differenceFrom(settings).isEmpty();
  }

  @Override
  public int hashCode() {
    return values("seed").hashCode();
  }

  private static String describe(String name, List<String> these, List<String> those) {
    if (shown(these).length() <= LONGEST_SHOWN && shown(those).length() <= LONGEST_SHOWN) {
      return "its setting '%s' is %s, not %s".formatted(name, shown(these), shown(those));
    }
    int at = 0;
    while (at < Math.min(these.size(), those.size()) && these.get(at).equals(those.get(at))) {
      at++;
    }
    return "its setting '%s' has %s in place of %s"
        .formatted(name, item(these, at), item(those, at));
  }

  private static String shown(List<String> values) {
    return values.isEmpty() ? "unset" : String.join(",", values);
  }

  private static String item(List<String> values, int index) {
    return index < values.size() ? values.get(index) : "nothing";
  }
}
