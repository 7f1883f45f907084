package org.lvd.bench.gate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.gate.probe.Probe;
import org.lvd.bench.jvm.JavaCommand;
import org.lvd.bench.jvm.Program;

/** A running {@link Probe}. */
final class ProbeJvm implements AutoCloseable {
  private static final int LINES_SHOWN = 12;

  /** Where /proc/self/stat has the core that the process last ran on, counted from its name. */
  private static final int LAST_CORE_FIELD = 37;

  /**
   * Without the first, luck decides whether an array's vectors span cache lines, and so how fast it
   * is. Without the others, a task that allocates can be three times slower while the heap's pages
   * are new.
   */
  private static final List<String> STEADY =
      List.of("-XX:ObjectAlignmentInBytes=64", "-Xms64m", "-XX:+AlwaysPreTouch");

  private final Side side;
  private final Process process;
  private final BufferedReader answers;
  private final PrintWriter requests;
  private final List<String> otherLines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** Starts a side's probe on a job. */
  ProbeJvm(Side side, List<String> flags, Path cases, String job, long seed) {
    this.side = side;
    List<String> all = Stream.concat(flags.stream(), STEADY.stream()).toList();
    List<String> command =
        new ArrayList<>(JavaCommand.fork(all, side.classPath(), Probe.class.getName()));
    command.addAll(List.of(cases.toString(), job, Long.toString(seed)));
    try {
      process = Program.of(command).start(true);
    } catch (IOException failure) {
      throw new UncheckedIOException("a timing JVM did not start: " + command.get(0), failure);
    }
    answers = process.inputReader(UTF_8);
    requests = new PrintWriter(process.outputWriter(UTF_8), true);
  }

  /** Waits for the next answer. */
  Map<String, Double> answer() {
    for (String line = nextLine(); ; line = nextLine()) {
      if (line.startsWith(Probe.MARK)) {
        String[] words = line.split(" ", -1);
        Map<String, Double> values = new LinkedHashMap<>();
        for (int at = 1; at < words.length; at += 2) {
          values.put(words[at], Double.parseDouble(words[at + 1]));
        }
        return values;
      }
      remember(line);
    }
  }

  private void remember(String line) {
    if (line.startsWith(Probe.WRONG)) {
      String words = line.substring(Probe.WRONG.length()).strip();
      throw side.name().equals(Side.OURS)
          ? new WrongValue(words)
          : new InputException(
              "in %s, %s; a wrong method has no speed to hold, so name another revision"
                  .formatted(side.name(), words));
    }
    if (line.contains("Exception in thread")) {
      otherLines.clear();
    }
    if (line.startsWith(Probe.NOTE)) {
      notes.add(line.substring(Probe.NOTE.length()).strip());
    } else if (!line.isBlank() && !line.contains("incubator") && otherLines.size() < LINES_SHOWN) {
      otherLines.add(line);
    }
  }

  /** Returns what it has had to tell the user. */
  List<String> notes() {
    return notes;
  }

  private String nextLine() {
    try {
      String line = answers.readLine();
      if (line != null) {
        return line;
      }
    } catch (IOException broken) {
      otherLines.add(broken.toString());
    }
    throw failure();
  }

  /** Returns a turn at a task, which notes the seconds of one run. */
  Runnable turn(String task, Turns times) {
    return () -> {
      requests.println(task);
      times.add(task, answer().getOrDefault(task, Double.NaN));
    };
  }

  /**
   * Moves JVMs to one core, where Linux's taskset can. The cores of a virtual machine are slowed at
   * different times, by neighbours that cannot be seen from inside it.
   */
  static void shareOneCore(List<ProbeJvm> jvms) {
    try {
      String status = Files.readString(Path.of("/proc/self/stat"), ISO_8859_1);
      String core = status.substring(status.lastIndexOf(')')).split(" ", -1)[LAST_CORE_FIELD];
      for (ProbeJvm jvm : jvms) {
        String pid = Long.toString(jvm.process.pid());
        Program.of(List.of("taskset", "-a", "-p", "-c", core, pid)).run();
      }
    } catch (IOException unavailable) {
      // The samples are then noisier, and the gate takes more of them.
    }
  }

  /** Returns the refusal of code that cannot be measured, with what its JVM printed. */
  private InputException failure() {
    return new InputException(
        "%s cannot be measured, because its JVM stopped with status %s:%n%s"
            .formatted(
                side.name(),
                Program.statusOf(process),
                String.join(System.lineSeparator(), otherLines)));
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    Program.statusOf(process.destroyForcibly());
  }
}
