package org.lvd.bench.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version and the source revision that Maven stamped on this program. */
public record Build(String version, String commit) {
  /** Reads the stamp; a build made without Maven is {@code unknown}. */
  public static Build current() {
    Properties stamp = new Properties();
    try (InputStream in = Build.class.getResourceAsStream("/org/lvd/bench/build.properties")) {
      if (in != null) {
        stamp.load(in);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return new Build(
        stamp.getProperty("version", "unknown"), stamp.getProperty("commit", "unknown"));
  }
}
