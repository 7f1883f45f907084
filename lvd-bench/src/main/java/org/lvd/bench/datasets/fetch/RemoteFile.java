package org.lvd.bench.datasets.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lvd.InputException;

/**
 * One row of a manifest's checksums.
 *
 * @param path relative both to the manifest's address and to the folder of the copy
 * @param unpack whether the file is an archive whose members are wanted in that folder
 */
public record RemoteFile(String path, long bytes, String sha256, boolean unpack) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();

  /** A root, a drive or a step upwards, on any operating system. */
  private static final Pattern ESCAPE =
      Pattern.compile("^$|^[/\\\\]|^[A-Za-z]:|(^|[/\\\\])\\.\\.([/\\\\]|$)|\\x00");

  static List<RemoteFile> readAll(Path table) {
    try (CSVParser rows = CSVParser.parse(table, StandardCharsets.UTF_8, FORMAT)) {
      return rows.stream().map(RemoteFile::of).toList();
    } catch (IOException | UncheckedIOException failure) {
      throw new InputException(
          table + ": the checksums cannot be read. Restore the file.", failure);
    } catch (IllegalArgumentException failure) {
      throw new InputException(
          "%s: %s. Each row needs a relative path, bytes and sha256."
              .formatted(table, failure.getMessage()),
          failure);
    }
  }

  private static RemoteFile of(CSVRecord row) {
    String path = requireInside(row.get("path"));
    if (!row.get("sha256").matches("[0-9a-fA-F]{64}") || !row.get("bytes").matches("\\d{1,18}")) {
      throw new IllegalArgumentException("the size or checksum of " + path + " is malformed");
    }
    boolean unpack = row.isSet("unpack") && Boolean.parseBoolean(row.get("unpack"));
    return new RemoteFile(path, Long.parseLong(row.get("bytes")), row.get("sha256"), unpack);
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
