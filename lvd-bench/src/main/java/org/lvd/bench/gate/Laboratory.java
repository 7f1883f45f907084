package org.lvd.bench.gate;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.gate.probe.Case;
import org.lvd.bench.gate.probe.Probe;
import org.lvd.bench.gate.probe.Suite;
import org.lvd.bench.micro.Fork;

/** Measures this code, and a revision beside it if there is one, in fresh JVMs. */
final class Laboratory implements AutoCloseable {
  /** Otherwise luck decides whether an array's vectors span cache lines, and so how fast it is. */
  private static final String ALIGNED = "-XX:ObjectAlignmentInBytes=64";

  /** Otherwise a task that allocates can be three times slower while the heap's pages are new. */
  private static final List<String> TOUCHED = List.of("-Xms64m", "-XX:+AlwaysPreTouch");

  private static final int ROUNDS_IN_PAIRS = 8;

  /** Alone, a JVM must outlast the spells in which a neighbour slows the core. */
  private static final int ROUNDS_ALONE = 40;

  private final Workspace workspace;
  private final @Nullable Revision revision;
  private final Random random = new Random();

  /** Shared by the two JVMs of a sample, so that the same code is compiled alike in both. */
  private long seed;

  Laboratory(@Nullable Revision revision) throws IOException {
    this.revision = revision;
    workspace = Workspace.in(Path.of(System.getProperty("java.io.tmpdir")));
    for (Case one : Case.values()) {
      one.write(workspace.folder());
    }
    if (revision != null) {
      Workspace.copy(ownClasses(), Laboratory::isLent, lentClasses());
    }
  }

  /** A revision runs this harness, on its own library and through its own way to the internals. */
  private static boolean isLent(String name) {
    return name.startsWith("org/lvd/bench/") && !name.contains("/gate/probe/Internals");
  }

  private Path lentClasses() {
    return workspace.folder().resolve("classes");
  }

  private static Path ownClasses() {
    try {
      return Path.of(Probe.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** The counts of this code, and those that the revision has. */
  record Counts(List<Reading> now, Map<String, Double> before) {}

  Counts count() {
    try (ProbeJvm ours = start(null, Probe.COUNTS, List.of());
        ProbeJvm theirs = revision == null ? null : start(revision, Probe.COUNTS, List.of())) {
      List<Reading> now = new ArrayList<>();
      ours.answer().forEach((name, value) -> now.add(Reading.count(name, value)));
      return new Counts(now, theirs == null ? Map.of() : theirs.answer());
    }
  }

  /** Takes one sample of each of a suite's ratios. */
  List<Sample> time(Suite suite) {
    seed = random.nextLong();
    if (revision == null) {
      try (ProbeJvm ours = start(null, suite)) {
        return alone(ours, tasks(ours));
      }
    }
    boolean revisionFirst = random.nextBoolean();
    try (ProbeJvm first = start(revisionFirst ? revision : null, suite);
        ProbeJvm second = start(revisionFirst ? null : revision, suite)) {
      ProbeJvm ours = revisionFirst ? second : first;
      ProbeJvm theirs = revisionFirst ? first : second;
      Set<String> tasks = tasks(ours);
      if (theirs.answer().isEmpty()) {
        return alone(ours, tasks);
      }
      ProbeJvm.shareOneCore(List.of(ours, theirs));
      return inPairs(ours, theirs, tasks);
    }
  }

  private static Set<String> tasks(ProbeJvm ours) {
    Set<String> tasks = ours.answer().keySet();
    if (tasks.isEmpty()) {
      throw ours.failure();
    }
    return tasks;
  }

  private static List<Sample> alone(ProbeJvm ours, Set<String> tasks) {
    Turns turns = new Turns();
    for (int round = 0; round < ROUNDS_ALONE; round++) {
      tasks.forEach(task -> turns.add(task, ours.time(task)));
    }
    return turns.samples();
  }

  /** The JVMs alternate after each task, so that both meet the machine in the same state. */
  private static List<Sample> inPairs(ProbeJvm ours, ProbeJvm theirs, Set<String> tasks) {
    Turns now = new Turns();
    Turns before = new Turns();
    for (int round = 0; round < ROUNDS_IN_PAIRS; round++) {
      for (String task : tasks) {
        if (round % 2 == 0) {
          now.add(task, ours.time(task));
          before.add(task, theirs.time(task));
        } else {
          before.add(task, theirs.time(task));
          now.add(task, ours.time(task));
        }
      }
    }
    return now.samplesBeside(before);
  }

  private ProbeJvm start(@Nullable Revision code, Suite suite) {
    return start(code, suite.name(), suite.flags());
  }

  /** Starts the probe on a revision, or else on this code. */
  private ProbeJvm start(@Nullable Revision code, String job, List<String> flags) {
    List<String> command = new ArrayList<>(Fork.command(Probe.class.getName()));
    if (code != null) {
      command.set(
          command.lastIndexOf("-cp") + 1,
          lentClasses() + File.pathSeparator + code.folder().resolve(Revision.JAR));
    }
    command.add(1, ALIGNED);
    command.addAll(1, TOUCHED);
    command.addAll(1, flags);
    command.addAll(List.of(workspace.folder().toString(), job, Long.toString(seed)));
    try {
      return new ProbeJvm(code == null ? "this code" : code.shortCommit(), command, workspace);
    } catch (IOException failure) {
      throw new UncheckedIOException("a timing JVM did not start: " + command.get(0), failure);
    }
  }

  @Override
  public void close() {
    workspace.close();
  }
}
