package org.lvd.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.bench.jvm.Program;
import org.lvd.bench.results.Build;
import org.lvd.bench.results.Machine;

/**
 * A program that has ended, with the CPU time of all its threads and children.
 *
 * @param status 0 also if we stopped it at its last line of interest
 * @param core the one that it was held to, or empty where there is no {@code taskset}
 * @param peakKilobytes its resident memory, on Linux with GNU {@code time}
 */
record TimedProcess(
    int status,
    String output,
    String core,
    double wallSeconds,
    double cpuSeconds,
    OptionalLong peakKilobytes) {
  /** Java cannot ask an ended child for its CPU time, but a POSIX shell can. */
  private static final String SHELL =
      "if [ \"$0\" != 0 ]; then ulimit -t \"$0\"; fi; \"$@\"; status=$?; echo; times; exit $status";

  private static final String TIME = "(\\d+)m([\\d.,]+)s";

  /** The shell's own user and system times, and then its children's. */
  private static final Pattern TIMES =
      Pattern.compile("\\S+ \\S+\\n" + TIME + " " + TIME + "\\n\\z");

  private static final Pattern VERSION = Pattern.compile("(?i)(?:version|v\\.) (\\d[\\w.-]*)");
  private static final String PEAK = "peak.txt";

  /** The kernel stops a process by another count of its time than it then reports. */
  private static final double NEAR_LIMIT = 0.9;

  /** Runs it in a folder, for at most so many CPU seconds unless that is 0. */
  static TimedProcess run(List<String> command, Path folder, int limit) throws IOException {
    return run(command, folder, limit, line -> false);
  }

  /** Also stops it once it prints a line after which its work is not to be counted. */
  static TimedProcess run(List<String> command, Path folder, int limit, Predicate<String> isLast)
      throws IOException {
    List<String> words = new ArrayList<>(List.of("sh", "-c", SHELL, Integer.toString(limit)));
    String core = Installed.onPath("taskset").isPresent() ? lastAllowedCore() : "";
    if (!core.isEmpty()) {
      words.addAll(List.of("taskset", "-c", core));
      if (Installed.onPath("time").isPresent()) {
        words.addAll(List.of("time", "-q", "-f", "%M", "-o", PEAK));
      }
    }
    words.addAll(command);
    long start = System.nanoTime();
    Process shell = Program.of(words).in(folder).start(true);
    shell.getOutputStream().close();
    StringBuilder output = new StringBuilder();
    boolean stopped = false;
    try (BufferedReader lines = shell.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.append(line).append('\n');
        if (isLast.test(line)) {
          stopped = true;
          stopInnermost(shell);
        }
      }
    }
    int status = Program.statusOf(shell);
    double wallSeconds = 1e-9 * (double) (System.nanoTime() - start);
    Matcher times = TIMES.matcher(output);
    if (!times.find()) {
      throw new IOException("the shell around it ended with status " + status);
    }
    Path peak = folder.resolve(PEAK);
    return new TimedProcess(
        stopped ? 0 : status,
        output.substring(0, times.start()).strip(),
        core,
        wallSeconds,
        seconds(times, 1) + seconds(times, 3),
        Files.exists(peak)
            ? Files.readAllLines(peak).stream().mapToLong(Long::parseLong).findFirst()
            : OptionalLong.empty());
  }

  /** Those around it must live to pass on its time and memory. */
  private static void stopInnermost(Process shell) {
    shell
        .descendants()
        .filter(one -> one.children().findAny().isEmpty())
        .toList()
        .forEach(ProcessHandle::destroy);
  }

  boolean wasCutOffAt(int limit) {
    return status != 0 && limit > 0 && cpuSeconds >= NEAR_LIMIT * limit;
  }

  /** Refuses a run that failed, with its last words. */
  void checkSucceeded() {
    if (status != 0) {
      throw new InputException("it ended with status %s: %s".formatted(status, lastLine()));
    }
  }

  String lastLine() {
    return output.lines().reduce("no message", (earlier, last) -> last);
  }

  /** Returns this build's version, or the one that a peer printed. */
  String version(boolean isOurs) {
    if (isOurs) {
      return Build.current().version() + " " + Machine.current().commit();
    }
    Matcher banner = VERSION.matcher(output);
    return banner.find() ? banner.group(1) : "";
  }

  private static double seconds(Matcher times, int group) {
    return 60 * Double.parseDouble(times.group(group))
        + Double.parseDouble(times.group(group + 1).replace(',', '.'));
  }

  /** Follows our own affinity, so that shards can each be given a core. */
  private static String lastAllowedCore() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("Cpus_allowed_list:"))
        .map(line -> line.replaceFirst(".*\\D", ""))
        .findFirst()
        .orElse("");
  }
}
