package org.lvd.bench.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.lvd.bench.results.Machine;
import org.lvd.likelihood.Kernels;

/**
 * What time ratios depend on. They are compared between equal platforms alone.
 *
 * @param kernel the likelihood kernel, such as {@code vector-256}
 * @param java the major version
 */
public record Platform(String cpu, String kernel, int java) {
  /** One name, such as "AMD EPYC", covers several generations. The last two keys are ARM's. */
  private static final List<String> GENERATION =
      List.of("vendor_id", "cpu family", "model", "CPU implementer", "CPU part");

  /** Describes this JVM. */
  public static Platform current() {
    return new Platform(
        cpu(Machine.current().cpu(), cpuInfo()), Kernels.name(), Runtime.version().feature());
  }

  private static List<String> cpuInfo() {
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo"));
    } catch (IOException notLinux) {
      return List.of();
    }
  }

  /** Adds the generation of the first core to a processor's name. */
  static String cpu(String name, List<String> cpuInfo) {
    String generation =
        cpuInfo.stream()
            .takeWhile(line -> !line.isBlank())
            .map(line -> line.split(":", 2))
            .filter(pair -> pair.length == 2 && GENERATION.contains(pair[0].strip()))
            .map(pair -> pair[0].strip() + " " + pair[1].strip())
            .collect(Collectors.joining("; "));
    return generation.isEmpty() ? name : name + " (" + generation + ")";
  }

  @Override
  public String toString() {
    return cpu + ", kernel " + kernel + ", Java " + java;
  }
}
