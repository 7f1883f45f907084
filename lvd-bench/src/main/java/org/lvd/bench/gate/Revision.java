package org.lvd.bench.gate;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.lvd.InputException;
import org.lvd.bench.gate.probe.Suite;
import org.lvd.bench.jvm.Program;
import org.lvd.bench.jvm.Scratch;

/**
 * A git revision of the project, built. Builds are kept under {@code target/against}, where one
 * appears in a single step or not at all.
 *
 * @param commit the full hash
 * @param folder holds the jars, the baseline and the accepted losses, each where the source has it
 */
record Revision(String commit, Path folder) {
  static final String JAR = "lvd-bench/target/lvd.jar";
  static final String PROBE = "lvd-bench/src/main/java/org/lvd/bench/gate/probe/Probe.java";

  /** What the launcher runs, for the modules that the gate needs. It installs nothing. */
  static final List<String> MAVEN =
      List.of(
          System.getProperty("os.name", "").startsWith("Windows") ? "mvn.cmd" : "mvn",
          "-q",
          "-B",
          "-Dquick",
          "-Dmaven.test.skip",
          "--projects=lvd-bench",
          "--also-make",
          "package");

  private static final String REMEDY = "run --against in a clone of the project";

  String shortCommit() {
    return commit.substring(0, 12);
  }

  /**
   * Finds a revision of the project in a folder, and builds it with a command unless it is kept.
   */
  static Revision of(String name, Path home, List<String> builder, PrintWriter err)
      throws IOException {
    if (!Files.exists(home.resolve("pom.xml"))) {
      throw new InputException(home + " does not hold LvD's source; " + REMEDY);
    }
    try (Scratch scratch = Scratch.create("lvd-check-")) {
      Git.Commit commit = Git.of(home, REMEDY).find(name, scratch.folder(), err);
      String kept = "target/against/" + commit.hash() + "-java" + Runtime.version().feature();
      Revision revision = new Revision(commit.hash(), home.resolve(kept));
      if (!revision.isBuilt()) {
        err.println("building " + revision.shortCommit());
        Path source = commit.export(List.of(), scratch.folder());
        revision.build(source, builder);
        revision.keep(source);
      }
      return revision;
    }
  }

  /** Returns the revision's own probe, and those of our suites that it has. */
  Side side() throws IOException {
    Path jar = folder.resolve(JAR);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      List<String> has =
          Stream.of(loader.loadClass(Suite.class.getName()).getFields())
              .map(Field::getName)
              .toList();
      return new Side(
          shortCommit(),
          jar.toString(),
          Suite.OF_LVD.stream().filter(suite -> has.contains(suite.name())).toList());
    } catch (ClassNotFoundException damaged) {
      throw new InputException(folder + " is damaged; delete it, and run again", damaged);
    }
  }

  private boolean isBuilt() {
    return Files.exists(folder.resolve(JAR));
  }

  private void build(Path source, List<String> builder) throws IOException {
    if (!Files.exists(source.resolve(PROBE))) {
      throw new InputException(
          shortCommit() + " is too old for the gate to measure; name 02ff228 or a later revision");
    }
    Program.Result built;
    try {
      built =
          Program.of(builder)
              .in(source)
              .with("JAVA_HOME", System.getProperty("java.home"))
              // Under exec:java these name the work tree.
              .with("MAVEN_BASEDIR", source.toString())
              .with("MAVEN_PROJECTBASEDIR", source.toString())
              .run();
    } catch (IOException absent) {
      throw new InputException(
          "Maven was not found, and %s must be built; install Maven 3.8.7 or later"
              .formatted(shortCommit()),
          absent);
    }
    if (!built.succeeded() || !Files.exists(source.resolve(JAR))) {
      Path log = folder.resolveSibling(shortCommit() + ".log");
      FileUtils.createParentDirectories(log.toFile());
      throw new InputException(
          "%s does not build, and Maven's messages are in %s; name a revision that does, from 02ff228 on"
              .formatted(shortCommit(), Files.writeString(log, built.output())));
    }
  }

  private void keep(Path source) throws IOException {
    try (Scratch draft = Scratch.in(folder.resolveSibling(""), "draft-")) {
      for (String name : List.of(JAR, "lvd-bench/target/lib", Gate.BASELINE, Accepted.FILE)) {
        if (Files.exists(source.resolve(name))) {
          Path place = draft.folder().resolve("built").resolve(name).resolveSibling("");
          FileUtils.copyToDirectory(source.resolve(name).toFile(), place.toFile());
        }
      }
      if (!isBuilt()) {
        FileUtils.deleteDirectory(folder.toFile());
      }
      Files.move(draft.folder().resolve("built"), folder, ATOMIC_MOVE);
    } catch (IOException failure) {
      // Another run may have been quicker.
      if (!isBuilt()) {
        throw failure;
      }
    }
  }
}
