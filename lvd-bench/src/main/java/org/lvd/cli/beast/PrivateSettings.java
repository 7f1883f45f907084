package org.lvd.cli.beast;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * A scratch folder that stands in for the user's BEAST folder during one run. BEAST's launcher
 * saves the path of every package that it finds in {@code beauti.properties}, and later runs of
 * BEAST and BEAUti would load LvD from there. So this has links to the user's packages, but a copy
 * of that file.
 */
record PrivateSettings(Path folder) {
  static final String PROPERTY = "beast.user.package.dir";
  private static final String FILE = "beauti.properties";

  /** Returns the user's folder, by the rule of BEAST 2.7 where it has a shell script. */
  static Path usersFolder() {
    boolean isMac = System.getProperty("os.name", "").startsWith("Mac");
    String usual = isMac ? "/Library/Application Support/BEAST/2.7" : "/.beast/2.7";
    return Path.of(System.getProperty(PROPERTY, System.getProperty("user.home") + usual));
  }

  /** Fills the folder from the user's, which need not exist. */
  void mirror(Path users) throws IOException {
    if (!Files.isDirectory(users)) {
      return;
    }
    try (Stream<Path> entries = Files.list(users.toAbsolutePath())) {
      for (Path entry : entries.toList()) {
        if (entry.endsWith(FILE)) {
          copySettings(entry);
        } else {
          Files.createSymbolicLink(folder.resolve(entry.getFileName()), entry);
        }
      }
    }
  }

  private void copySettings(Path file) throws IOException {
    Properties settings = new Properties();
    try (InputStream in = Files.newInputStream(file);
        OutputStream out = Files.newOutputStream(folder.resolve(FILE))) {
      settings.load(in);
      settings.remove("package.path");
      settings.store(out, null);
    }
  }
}
