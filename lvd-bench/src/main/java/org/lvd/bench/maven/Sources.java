package org.lvd.bench.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells whether the classes that Maven found were built from a clone's source as it is now. The
 * root pom stamps each module with a digest of its source and of what it is compiled against. Times
 * would not do: another clone may have installed its jars later.
 */
final class Sources {
  private static final List<String> MODULES =
      List.of("lvd-core", "lvd-sim", "lvd-plots", "lvd-bench");

  private Sources() {}

  /** Returns the modules that lack the stamp of their source. */
  static List<String> staleModules(Path home, ClassLoader built) throws IOException {
    List<String> stale = new ArrayList<>();
    for (String module : MODULES) {
      if (built.getResource("META-INF/" + module + "-" + digest(home, module)) == null) {
        stale.add(module);
      }
    }
    return stale;
  }

  /** The total of Ant's checksum task: each file's digest and then its path, in order of path. */
  private static String digest(Path home, String module) throws IOException {
    List<Path> files =
        new ArrayList<>(List.of(home.resolve("pom.xml"), home.resolve(module).resolve("pom.xml")));
    for (String covered : module.equals("lvd-bench") ? MODULES : List.of(module, "lvd-core")) {
      try (Stream<Path> source =
          Files.walk(home.resolve(covered).resolve("src/main"), FileVisitOption.FOLLOW_LINKS)) {
        source
            .filter(file -> Files.isRegularFile(file) && !isEditorsFile(file))
            .forEach(files::add);
      }
    }
    List<String> paths =
        files.stream()
            .map(file -> home.relativize(file).toString().replace(File.separatorChar, '/'))
            .distinct()
            .sorted()
            .toList();
    MessageDigest total = sha256();
    for (String path : paths) {
      total.update(sha256().digest(Files.readAllBytes(home.resolve(path))));
      total.update(path.getBytes(UTF_8));
    }
    return HexFormat.of().formatHex(total.digest());
  }

  private static boolean isEditorsFile(Path file) {
    return String.valueOf(file.getFileName()).matches("\\..*|.*~");
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256", impossible);
    }
  }
}
