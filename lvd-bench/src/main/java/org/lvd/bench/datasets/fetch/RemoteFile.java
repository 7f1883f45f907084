package org.lvd.bench.datasets.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.plots.internal.tables.BadResultsException;
import org.lvd.plots.internal.tables.Csv;
import org.lvd.plots.internal.tables.Row;

/**
 * One row of a manifest's checksums.
 *
 * @param path relative both to the manifest's address and to the folder of the copy
 * @param unpack whether the file is an archive whose members are wanted in that folder
 */
public record RemoteFile(String path, long bytes, String sha256, boolean unpack) {

  /** A root, a drive or a step upwards, on any operating system. */
  private static final Pattern ESCAPE =
      Pattern.compile("^$|^[/\\\\]|^[A-Za-z]:|(^|[/\\\\])\\.\\.([/\\\\]|$)|\\x00");

  static List<RemoteFile> readAll(Path table) {
    try {
      return Csv.lines(table).stream().skip(1).map(RemoteFile::of).toList();
    } catch (BadResultsException failure) {
      throw new InputException(failure.getMessage(), failure);
    } catch (IllegalArgumentException failure) {
      throw new InputException(
          "%s: %s. Each row needs a relative path, bytes and sha256."
              .formatted(table, failure.getMessage()),
          failure);
    }
  }

  private static RemoteFile of(Row line) {
    Map<String, String> row = new HashMap<>();
    for (int at = 0; at < Math.min(line.columns().size(), line.fields().size()); at++) {
      row.put(line.columns().get(at), line.fields().get(at));
    }
    String sha256 = row.getOrDefault("sha256", "");
    String bytes = row.getOrDefault("bytes", "");
    String path = requireInside(row.getOrDefault("path", ""));
    if (!sha256.matches("[0-9a-fA-F]{64}") || !bytes.matches("\\d{1,18}")) {
      throw new IllegalArgumentException("the size or checksum of " + path + " is malformed");
    }
    boolean unpack = Boolean.parseBoolean(row.getOrDefault("unpack", ""));
    return new RemoteFile(path, Long.parseLong(bytes), sha256, unpack);
  }

  static String requireInside(String path) {
    if (ESCAPE.matcher(path).find()) {
      throw new IllegalArgumentException("the path \"" + path + "\" leaves the data set's folder");
    }
    return path;
  }

  /** Whether a local file exists and has exactly this content. */
  boolean matches(Path copy) throws IOException {
    return Files.isRegularFile(copy)
        && Files.size(copy) == bytes
        && sha256Of(copy).equalsIgnoreCase(sha256);
  }

  private static String sha256Of(Path file) throws IOException {
    try (InputStream content = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(content, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256", impossible);
    }
  }
}
