package org.lvd.bench.gate;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.lvd.bench.gate.probe.Suite;
import org.lvd.bench.jvm.JavaCommand;

/**
 * The code on one side of a comparison.
 *
 * @param name what messages call it
 * @param classPath has its probe
 * @param suites those that it is timed on
 */
record Side(String name, String classPath, List<Suite> suites) {
  /** The other side of a check against a baseline. */
  static final Side NONE = new Side("nothing", "", List.of());

  static final String OURS = "this code";

  /** Returns the LvD that runs now. */
  static Side lvd() {
    return new Side(OURS, JavaCommand.classPath(), Suite.OF_LVD);
  }

  /** Returns the same with the classes of an extension. */
  static Side extension(String name, List<Path> classes, Suite suite) {
    String more =
        classes.stream()
            .map(entry -> File.pathSeparator + entry.toAbsolutePath())
            .collect(Collectors.joining());
    return new Side(name, JavaCommand.classPath() + more, List.of(suite));
  }
}
