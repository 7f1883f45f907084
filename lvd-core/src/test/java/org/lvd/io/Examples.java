package org.lvd.io;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The example files of other programs, where Debian installs them. A test skips without them. */
public final class Examples {
  private Examples() {}

  public static Path ofPaml(String name) {
    return installed("paml-doc", "/usr/share/doc/paml/examples/" + name);
  }

  public static Path ofMrBayes(String name) {
    return installed("mrbayes", "/usr/share/doc/mrbayes/examples/" + name);
  }

  private static Path installed(String debianPackage, String file) {
    assumeTrue(Files.exists(Path.of(file)), file + " is missing; install " + debianPackage);
    return Path.of(file);
  }
}
