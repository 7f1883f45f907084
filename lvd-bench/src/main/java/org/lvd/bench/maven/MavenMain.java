package org.lvd.bench.maven;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.lvd.bench.Main;
import org.lvd.bench.jvm.FileNames;
import org.lvd.bench.jvm.JavaCommand;
import org.lvd.bench.jvm.Program;

/**
 * The entry point under {@code mvn exec:java}. It starts the JVM that the launcher would. Maven's
 * own is no place for timings: it has a smaller heap, a JIT that is busy with Maven's code, and
 * often flags that turn the optimising compiler off.
 */
public final class MavenMain {
  private MavenMain() {}

  /** Runs one command, or the quick preset if none is given. A failure fails the build. */
  public static void main(String[] arguments) throws IOException {
    Optional<String> fault = FileNames.fault(arguments);
    if (fault.isPresent()) {
      throw new IllegalStateException("lvd: " + fault.get());
    }
    Path home = Path.of(System.getProperty("lvd.home", ""));
    List<String> stale = Sources.staleModules(home, MavenMain.class.getClassLoader());
    if (!stale.isEmpty()) {
      throw new IllegalStateException(
          ("lvd: the build of %s is not of the source in %s. Run 'mvn install -DskipTests' there,"
                  + " or use 'mvn -pl lvd-bench -am compile exec:java', which always builds first")
              .formatted(String.join(" and ", stale), home));
    }
    List<String> command = new ArrayList<>();
    command.add(JavaCommand.executable());
    command.add("@" + home.resolve("lvd-bench/src/dist/jvm.options"));
    command.addAll(
        options(
            ManagementFactory.getRuntimeMXBean().getInputArguments(),
            System.getProperties(),
            Objects.requireNonNullElse(System.getenv("LVD_JAVA_OPTS"), "")));
    command.addAll(List.of("-cp", JavaCommand.classPath(), Main.class.getName()));
    command.addAll(arguments.length == 0 ? List.of("reproduce") : List.of(arguments));
    int status = Program.of(command).runOnTerminal();
    if (status != 0) {
      throw new IllegalStateException("lvd ended with status " + status + "; its message is above");
    }
  }

  /** Takes from Maven's JVM what concerns LvD: the heap, proxies, and the properties it reads. */
  static List<String> options(List<String> mavenFlags, Properties properties, String usersOwn) {
    List<String> options = new ArrayList<>(mavenFlags);
    options.removeIf(flag -> !flag.matches("(-Xm[sx]|-XX:MaxRAM|-Djava\\.library\\.path=).*"));
    properties.stringPropertyNames().stream()
        .filter(
            name ->
                name.matches(
                    "lvd\\..*|java\\.io\\.tmpdir|javax\\.net\\..*|(https?\\.|socks).*[pP]roxy.*"))
        .sorted()
        .forEach(name -> options.add("-D" + name + "=" + properties.getProperty(name)));
    if (!usersOwn.isBlank()) {
      options.addAll(List.of(usersOwn.strip().split("\\s+", -1)));
    }
    return options;
  }
}
