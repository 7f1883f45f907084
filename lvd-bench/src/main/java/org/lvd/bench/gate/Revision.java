package org.lvd.bench.gate;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lvd.InputException;

/**
 * A git revision of the project, built. Builds are kept under {@code target/against}, where one
 * appears in a single step or not at all.
 *
 * @param commit the full hash
 * @param folder holds the jars, the baseline and the accepted losses, each where the source has it
 */
record Revision(String commit, Path folder) {
  static final String JAR = "lvd-bench/target/lvd.jar";
  static final String INTERNALS = "lvd-bench/src/main/java/org/lvd/bench/gate/probe/Internals.java";

  /** What the launcher runs. It installs nothing. */
  static final List<String> MAVEN =
      List.of(
          System.getProperty("os.name", "").startsWith("Windows") ? "mvn.cmd" : "mvn",
          "-q",
          "-B",
          "-Dquick",
          "-Dmaven.test.skip",
          "package");

  private static final String CACHE = "target/against";
  private static final String JAVA_SUFFIX = "-java" + Runtime.version().feature();

  String shortCommit() {
    return commit.substring(0, 12);
  }

  /**
   * Finds a revision of the project in a folder, and builds it with a command unless it is kept.
   */
  static Revision of(String name, Path home, List<String> builder, PrintWriter err)
      throws IOException {
    if (!Files.exists(home.resolve("pom.xml"))) {
      throw new InputException(
          home + " does not hold LvD's source; run --against in a clone of the project");
    }
    Path cache = home.resolve(CACHE);
    try (Workspace workspace = Workspace.in(cache)) {
      Workspace.sweep(cache);
      Git git = Git.of(home, workspace);
      Optional<String> commit = git.commit(name);
      if (commit.isEmpty() && git.isShallow()) {
        commit = keptCommit(name, cache);
        if (commit.isEmpty()) {
          err.println("fetching the history that this shallow clone lacks");
          git = git.deepened(name);
          commit = git.commit(name);
        }
      }
      if (commit.isEmpty()) {
        throw new InputException(
            "git knows no commit '%s' in %s; name a commit, branch or tag, after 'git fetch' if it is new"
                .formatted(name, home));
      }
      Revision revision = new Revision(commit.get(), cache.resolve(commit.get() + JAVA_SUFFIX));
      if (!revision.isBuilt()) {
        err.println("building " + revision.shortCommit());
        Path source = workspace.folder().resolve("source");
        git.export(revision.commit, source);
        revision.build(source, builder, workspace);
        revision.keep(source, workspace.folder().resolve("built"));
      }
      return revision;
    }
  }

  /** Spares a shallow clone the fetch, where the name is the start of one kept commit's hash. */
  private static Optional<String> keptCommit(String name, Path cache) throws IOException {
    try (Stream<Path> folders = Files.list(cache)) {
      List<String> commits =
          folders
              .filter(folder -> Files.exists(folder.resolve(JAR)))
              .map(folder -> folder.getFileName().toString())
              .filter(kept -> kept.startsWith(name) && kept.endsWith(JAVA_SUFFIX))
              .map(kept -> kept.replace(JAVA_SUFFIX, ""))
              .toList();
      return name.length() >= 7 && commits.size() == 1
          ? Optional.of(commits.get(0))
          : Optional.empty();
    }
  }

  private boolean isBuilt() {
    return Files.exists(folder.resolve(JAR));
  }

  private void build(Path source, List<String> builder, Workspace workspace) throws IOException {
    if (!Files.exists(source.resolve(INTERNALS))) {
      throw new InputException(
          shortCommit() + " is too old for the gate to measure; name 02ff228 or a later revision");
    }
    ProcessBuilder maven = new ProcessBuilder(new ArrayList<>(builder)).directory(source.toFile());
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // Under exec:java these name the work tree.
    maven.environment().keySet().removeAll(List.of("MAVEN_BASEDIR", "MAVEN_PROJECTBASEDIR"));
    Workspace.Result built;
    try {
      built = workspace.run(maven);
    } catch (IOException absent) {
      throw new InputException(
          "Maven was not found, and %s must be built; install Maven 3.8.7 or later"
              .formatted(shortCommit()),
          absent);
    }
    if (!built.succeeded() || !Files.exists(source.resolve(JAR))) {
      Path log = Files.writeString(folder.resolveSibling(shortCommit() + ".log"), built.output());
      throw new InputException(
          "%s does not build, and Maven's messages are in %s; name a revision that does, from 02ff228 on"
              .formatted(shortCommit(), log));
    }
  }

  private void keep(Path source, Path draft) throws IOException {
    List<String> kept = List.of(JAR, "lvd-bench/target/lib/", Gate.BASELINE, Accepted.FILE);
    Workspace.copy(source, name -> kept.stream().anyMatch(name::startsWith), draft);
    if (Files.exists(folder) && !isBuilt()) {
      Workspace.delete(folder);
    }
    try {
      Files.move(draft, folder, ATOMIC_MOVE);
    } catch (IOException failure) {
      // Another run may have been quicker.
      if (!isBuilt()) {
        throw failure;
      }
    }
  }
}
