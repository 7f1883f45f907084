package org.lvd.bench.datasets.fetch;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lvd.InputException;

/** A public collection: where it comes from, on what terms, and how to get an exact copy. */
public record Manifest(
    String name,
    String description,
    String source,
    String revision,
    String licence,
    String citation,
    String folder,
    Origin origin) {
  private static final String ENDING = ".json";

  /** How a copy is made. */
  public sealed interface Origin {
    /** Says in a few words what {@code datasets fetch} does. */
    String summary();
  }

  /** Files under one address, each with its checksum. */
  public record Web(String url, List<RemoteFile> files) implements Origin {
    long bytes() {
      return files.stream().mapToLong(RemoteFile::bytes).sum();
    }

    @Override
    public String summary() {
      return String.format(
          Locale.ROOT,
          "%,d files, %.1f MB, each checked by SHA-256",
          files.size(),
          (double) bytes() / 1e6);
    }
  }

  /** A git repository. The revision, a commit id, is the checksum of all its files. */
  public record Git(String url) implements Origin {
    @Override
    public String summary() {
      return "one git commit, whose id is the checksum of its files";
    }
  }

  /** A collection that only its owners hand out. */
  public record Manual(String instructions) implements Origin {
    @Override
    public String summary() {
      return "none. " + instructions;
    }
  }

  /** Reads every manifest of a folder, in order of name. */
  public static List<Manifest> readAll(Path folder) {
    List<Manifest> manifests = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> file.toString().endsWith(ENDING))
          .map(Manifest::read)
          .forEach(manifests::add);
    } catch (IOException failure) {
      throw new InputException(
          folder + ": no such folder of manifests. Name one with --manifests.", failure);
    }
    if (manifests.isEmpty()) {
      throw new InputException(folder + ": there is no manifest (NAME.json). Check --manifests.");
    }
    manifests.sort(Comparator.comparing(Manifest::name));
    return manifests;
  }

  private static Manifest read(Path file) {
    String fileName = file.getFileName().toString();
    String name = fileName.substring(0, fileName.length() - ENDING.length());
    try {
      JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      return new Manifest(
          name,
          text(json, "description"),
          text(json, "source"),
          text(json, "revision"),
          text(json, "licence"),
          text(json, "citation"),
          RemoteFile.requireInside(json.has("folder") ? text(json, "folder") : name),
          origin(file, json));
    } catch (IOException | JsonParseException | IllegalStateException failure) {
      throw new InputException(
          file + ": not a readable JSON object. See docs/datasets.md for the format.", failure);
    } catch (IllegalArgumentException failure) {
      throw new InputException(
          "%s: %s. See docs/datasets.md for the format.".formatted(file, failure.getMessage()),
          failure);
    }
  }

  private static Origin origin(Path file, JsonObject json) {
    if (json.has("url")) {
      return new Web(
          text(json, "url"), RemoteFile.readAll(file.resolveSibling(text(json, "checksums"))));
    }
    if (!json.has("git")) {
      return new Manual(text(json, "instructions"));
    }
    if (!text(json, "revision").matches("[0-9a-f]{40}")) {
      throw new IllegalArgumentException("\"revision\" must be a full commit id");
    }
    return new Git(text(json, "git"));
  }

  private static String text(JsonObject json, String key) {
    JsonElement value = json.get(key);
    if (value == null || !value.isJsonPrimitive()) {
      throw new IllegalArgumentException("the text \"" + key + "\" is missing");
    }
    return value.getAsString();
  }
}
