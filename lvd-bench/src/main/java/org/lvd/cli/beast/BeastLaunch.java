package org.lvd.cli.beast;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.jvm.Program;
import org.lvd.bench.jvm.Scratch;

/**
 * Starts BEAST's own launcher, which knows its Java and its libraries. The environment alone brings
 * LvD in: two more packages, one of which maps BEAST's tree likelihoods to LvD's, and the JVM's
 * vector module.
 */
public final class BeastLaunch {
  private static final List<String> LAUNCHERS = List.of("beast2-mcmc", "beast");

  private final Path packages;
  private final Path launcher;

  /**
   * Finds the packages in a clone or an unpacked archive, and BEAST through the environment.
   *
   * @throws InputException if either is missing
   */
  public BeastLaunch(Path home, Map<String, String> environment) {
    launcher = launcher(environment);
    packages = packages(home.toAbsolutePath());
  }

  private static Path launcher(Map<String, String> environment) {
    String home = environment.getOrDefault("BEAST_HOME", "");
    if (!home.isEmpty()) {
      Path script = Path.of(home, "bin", "beast");
      if (!isProgram(script)) {
        throw new InputException(
            "BEAST_HOME is %s, which has no bin/beast; set it to the folder of BEAST 2.7"
                .formatted(home));
      }
      return script;
    }
    List<String> folders =
        List.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1));
    return LAUNCHERS.stream()
        .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name).toAbsolutePath()))
        .filter(BeastLaunch::isProgram)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "BEAST was not found; install Debian's beast2-mcmc, or set BEAST_HOME to the folder of BEAST 2.7"));
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  private static Path packages(Path home) {
    return Stream.of("lvd-beast/target/packages", "beast/packages")
        .map(home::resolve)
        .filter(folder -> Files.isRegularFile(folder.resolve("LvD/lib/lvd-beast.jar")))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "LvD in %s was built without BEAST; with beast2-mcmc installed or BEAST_HOME set, run 'mvn -Dquick -DskipTests package' in a clone"
                        .formatted(home)));
  }

  Program process(
      List<String> arguments, Map<String, String> environment, PrivateSettings settings) {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(arguments);
    Map<String, String> extended = new HashMap<>(environment);
    extended.merge("BEAST_PACKAGE_PATH", packages.toString(), (own, ours) -> ours + ":" + own);
    extended.merge(
        "JDK_JAVA_OPTIONS", "--add-modules=jdk.incubator.vector", (own, ours) -> ours + " " + own);
    // Of the JVM's variables this one is read last, so it overrules the user's.
    extended.merge(
        "_JAVA_OPTIONS",
        "\"-D%s=%s\"".formatted(PrivateSettings.PROPERTY, settings.folder()),
        (own, ours) -> own + " " + ours);
    return new Program(command, null, extended);
  }

  /** Runs BEAST on this process's terminal, and returns its exit status. */
  public int run(List<String> arguments) throws IOException {
    try (Scratch scratch = Scratch.create("lvd-beast-")) {
      PrivateSettings settings = new PrivateSettings(scratch.folder());
      settings.mirror(PrivateSettings.usersFolder());
      return process(arguments, System.getenv(), settings).runOnTerminal();
    }
  }
}
