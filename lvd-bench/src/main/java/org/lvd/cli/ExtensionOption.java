package org.lvd.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lvd.bench.extension.Extensions;
import picocli.CommandLine.Option;

/** The {@code --extension} option. */
final class ExtensionOption {
  @Option(
      names = "--extension",
      paramLabel = "FILE",
      description =
          "A .java file, jar or folder of classes with methods or shapes of your own. May be repeated (default: the paths in LVD_EXTENSIONS).")
  private List<Path> files = new ArrayList<>();

  Extensions value() {
    return Extensions.in(files.isEmpty() ? fromEnvironment() : files);
  }

  private static List<Path> fromEnvironment() {
    String paths = Objects.requireNonNullElse(System.getenv("LVD_EXTENSIONS"), "");
    return Stream.of(paths.split(File.pathSeparator, -1))
        .filter(path -> !path.isEmpty())
        .map(Path::of)
        .toList();
  }
}
