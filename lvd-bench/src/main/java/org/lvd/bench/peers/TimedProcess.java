package org.lvd.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.bench.jvm.Program;

/**
 * A program that has ended, with the CPU time of all its threads and children.
 *
 * @param core the one that it was held to, or empty where there is no {@code taskset}
 */
record TimedProcess(int status, String output, String core, double wallSeconds, double cpuSeconds) {
  /** Java cannot ask an ended child for its CPU time, but a POSIX shell can. */
  private static final String SHELL =
      "if [ \"$0\" != 0 ]; then ulimit -t \"$0\"; fi; \"$@\"; status=$?; echo; times; exit $status";

  private static final String TIME = "(\\d+)m([\\d.,]+)s";

  /** The shell's own user and system times, and then its children's. */
  private static final Pattern TIMES = Pattern.compile("\\S+ \\S+\\n" + TIME + " " + TIME + "\\z");

  /** Runs it in a folder, for at most so many CPU seconds unless that is 0. */
  static TimedProcess run(List<String> command, Path folder, int limit) throws IOException {
    List<String> words = new ArrayList<>(List.of("sh", "-c", SHELL, Integer.toString(limit)));
    String core = FitProgram.onPath("taskset").isPresent() ? lastAllowedCore() : "";
    if (!core.isEmpty()) {
      words.addAll(List.of("taskset", "-c", core));
    }
    words.addAll(command);
    Program.Result ended = Program.of(words).in(folder).run();
    Matcher times = TIMES.matcher(ended.output());
    if (!times.find()) {
      throw new IOException("the shell around it ended with status " + ended.status());
    }
    return new TimedProcess(
        ended.status(),
        ended.output().substring(0, times.start()).strip(),
        core,
        ended.seconds(),
        seconds(times, 1) + seconds(times, 3));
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
