package org.lvd.bench.jvm;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lvd.likelihood.Kernels;

/**
 * How to start this very build on this very JDK. The launcher would not do: it may rebuild, and a
 * cluster's node need not have Maven.
 */
public final class JavaCommand {
  private static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  private JavaCommand() {}

  /** Returns the words that come before the arguments of {@code lvd}. */
  public static List<String> withHeap(long megabytes) {
    return Stream.concat(Stream.of(executable(), "-Xmx" + megabytes + "m"), arguments().stream())
        .toList();
  }

  /** Returns the words from the JVM's options to the main class. */
  public static List<String> arguments() {
    List<String> words = new ArrayList<>(kernel());
    words.addAll(List.of("-cp", classPath(), "org.lvd.bench.Main"));
    return words;
  }

  /** Returns the command of a JVM like this one, with more flags, up to its main class. */
  public static List<String> fork(List<String> moreFlags, String classPath, String mainClass) {
    return Stream.of(
            List.of(executable()), moreFlags, flags(), List.of("-cp", classPath, mainClass))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns this JVM's flags, with the vector module and without a debugger's port. */
  public static List<String> flags() {
    List<String> flags = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    flags.removeIf(flag -> flag.equals(VECTOR_MODULE) || flag.contains("jdwp"));
    flags.addAll(kernel());
    return flags;
  }

  /** Results are labelled with the kernel of this JVM, so another must have the same. */
  private static List<String> kernel() {
    return Kernels.name().equals("scalar")
        ? List.of(VECTOR_MODULE, "-Dlvd.kernel=scalar")
        : List.of(VECTOR_MODULE);
  }

  /** Returns the path of {@code java}. */
  public static String executable() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Returns the class path, which holds in any working folder. */
  public static String classPath() {
    return entries()
        .map(path -> path.toAbsolutePath().toString())
        .collect(joining(File.pathSeparator));
  }

  private static Stream<Path> entries() {
    if (JavaCommand.class.getClassLoader() instanceof URLClassLoader underMaven) {
      return Stream.of(underMaven.getURLs()).map(url -> Path.of(URI.create(url.toString())));
    }
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of);
  }
}
