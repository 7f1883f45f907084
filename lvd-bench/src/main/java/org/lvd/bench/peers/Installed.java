package org.lvd.bench.peers;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lvd.bench.jvm.JavaCommand;

/** Finds the words that start a program on this machine. */
final class Installed {
  static final String IQTREE_REMEDY =
      "put iqtree2 on the PATH; on Debian or Ubuntu: sudo apt install iqtree";

  private Installed() {}

  /** Returns {@code lvd}, through the launcher if that is what started this JVM. */
  static List<String> lvd() {
    return launcher()
        .orElseGet(
            () -> JavaCommand.fork(List.of(), JavaCommand.classPath(), "org.lvd.bench.Main"));
  }

  private static Optional<List<String>> launcher() {
    String home = System.getProperty("lvd.home");
    if (home == null
        || File.separatorChar != '/'
        || !System.getProperty("java.class.path").endsWith("lvd.jar")) {
      return Optional.empty();
    }
    return program(Stream.of(Path.of(home, "lvd"), Path.of(home, "bin", "lvd")));
  }

  /** Finds a program under the first of its names that the PATH has. */
  static Optional<List<String>> onPath(String... names) {
    String[] folders =
        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1);
    return program(
        Stream.of(names).flatMap(name -> Stream.of(folders).map(one -> Path.of(one, name))));
  }

  private static Optional<List<String>> program(Stream<Path> candidates) {
    return candidates
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .map(path -> List.of(path.toAbsolutePath().toString()))
        .findFirst();
  }
}
