package org.lvd.plots.internal.tables;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a folder's {@code run.json}, if this release knows its format. */
public final class RunJson {
  public static final String NAME = "run.json";
  public static final int FORMAT_VERSION = 1;

  private RunJson() {}

  /** Returns an empty object if the file is absent. */
  public static JsonObject read(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file)) {
      return new JsonObject();
    }
    try {
      if (!(JsonParser.parseString(Files.readString(file)) instanceof JsonObject json
          && json.get("format_version") instanceof JsonPrimitive version
          && version.isNumber())) {
        throw damaged(file, "it has no format_version");
      }
      if (version.getAsDouble() != FORMAT_VERSION) {
        throw new BadResultsException(
            "%s has format version %s, but this program knows version %s; use the release that wrote it, or another folder"
                .formatted(file, version, FORMAT_VERSION));
      }
      return json;
    } catch (JsonParseException | CharacterCodingException failure) {
      throw damaged(file, "it is not JSON in UTF-8");
    } catch (IOException failure) {
      throw new BadResultsException(
          file + ": cannot be read; check that it is a file and that you may read it", failure);
    }
  }

  /** Says why the file is refused. */
  public static BadResultsException damaged(Path file, String cause) {
    return new BadResultsException(
        "%s is damaged or was not written by lvd: %s; restore it, or use another folder"
            .formatted(file, cause));
  }
}
