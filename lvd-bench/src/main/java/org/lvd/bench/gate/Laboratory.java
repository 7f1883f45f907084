package org.lvd.bench.gate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.lvd.InputException;
import org.lvd.bench.gate.probe.Case;
import org.lvd.bench.gate.probe.Probe;
import org.lvd.bench.gate.probe.Suite;
import org.lvd.bench.jvm.Scratch;
import org.lvd.bench.workload.Race;

/** Measures this code, and another side beside it, in fresh JVMs. */
final class Laboratory implements AutoCloseable {
  private static final int ROUNDS_IN_PAIRS = 8;

  /** For a baseline, a JVM must outlast the spells in which a neighbour slows the core. */
  private static final int ROUNDS_ALONE = 40;

  private final Scratch cases;
  private final Side ours;
  private final Side theirs;
  private final Random random = new Random();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> dropped = new LinkedHashSet<>();

  Laboratory(Side ours, Side theirs) throws IOException {
    this.ours = ours;
    this.theirs = theirs;
    cases = Scratch.create("lvd-check-");
    for (Case one : Case.values()) {
      one.write(cases.folder());
    }
  }

  /** The counts of this code, and those that the other side has. */
  record Counts(List<Reading> now, Map<String, Double> before) {}

  Counts count() {
    List<Reading> now = new ArrayList<>();
    counts(ours).forEach((name, value) -> now.add(Reading.count(name, value)));
    return new Counts(now, theirs.suites().isEmpty() ? Map.of() : counts(theirs));
  }

  private Map<String, Double> counts(Side side) {
    try (ProbeJvm jvm = new ProbeJvm(side, List.of(), cases.folder(), Probe.COUNTS, 0)) {
      return jvm.answer();
    }
  }

  /** Takes one sample of each of a suite's ratios, or none if the suite is not this code's. */
  List<Sample> time(Suite suite) {
    if (!ours.suites().contains(suite)) {
      return List.of();
    }
    // Both JVMs get it, so that the same code is compiled alike in both.
    long seed = random.nextLong();
    Turns now = new Turns();
    Turns before = new Turns();
    if (!theirs.suites().contains(suite)) {
      try (ProbeJvm alone = start(ours, suite, seed)) {
        List<List<Runnable>> turns =
            tasks(alone).stream().map(task -> List.of(alone.turn(task, now))).toList();
        Race.takeTurns(turns, theirs.equals(Side.NONE) ? ROUNDS_ALONE : ROUNDS_IN_PAIRS, 0);
        return now.samplesBeside(before);
      }
    }
    boolean oursFirst = random.nextBoolean();
    try (ProbeJvm first = start(oursFirst ? ours : theirs, suite, seed);
        ProbeJvm second = start(oursFirst ? theirs : ours, suite, seed)) {
      ProbeJvm our = oursFirst ? first : second;
      ProbeJvm their = oursFirst ? second : first;
      Set<String> tasks = tasks(our);
      Set<String> older = their.answer().keySet();
      older.stream().filter(task -> !tasks.contains(task)).forEach(dropped::add);
      if (suite != Suite.THREADED_METHODS) {
        ProbeJvm.shareOneCore(List.of(our, their));
      }
      List<List<Runnable>> turns = new ArrayList<>();
      for (String task : tasks) {
        Runnable turn = our.turn(task, now);
        turns.add(older.contains(task) ? List.of(turn, their.turn(task, before)) : List.of(turn));
      }
      Race.takeTurns(turns, ROUNDS_IN_PAIRS, 0);
      return now.samplesBeside(before);
    }
  }

  private Set<String> tasks(ProbeJvm our) {
    Set<String> tasks = our.answer().keySet();
    notes.addAll(our.notes());
    if (tasks.equals(Set.of(Probe.REFERENCE))) {
      throw new InputException(
          "nothing can be timed, so let a method take one of the gate's cases:%n%s"
              .formatted(String.join(System.lineSeparator(), notes)));
    }
    return tasks;
  }

  private ProbeJvm start(Side side, Suite suite, long seed) {
    return new ProbeJvm(side, suite.flags(), cases.folder(), suite.name(), seed);
  }

  /**
   * Adds to an outcome some remarks, what this code declined, and the tasks that only the other
   * side has.
   */
  Outcome complete(Outcome outcome, List<String> earlier) {
    List<String> remarks = new ArrayList<>(earlier);
    remarks.addAll(notes);
    remarks.addAll(outcome.remarks());
    return new Outcome(outcome.against(), outcome.findings(), remarks, List.copyOf(dropped));
  }

  @Override
  public void close() {
    cases.close();
  }
}
