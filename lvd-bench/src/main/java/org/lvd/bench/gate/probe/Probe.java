package org.lvd.bench.gate.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import org.lvd.bench.timing.Disagreement;
import org.lvd.bench.timing.Jit;
import org.lvd.bench.workload.Race;
import org.lvd.bench.workload.Stopwatch;

/**
 * The main class of the gate's JVMs. Its arguments are the folder of the cases, a {@link Suite} or
 * {@link #COUNTS}, and a seed. Each answer is one line of names, each followed by a number.
 *
 * <p>On a suite it warms up and answers with all tasks. Then it times each task whose name it
 * reads, until its input ends.
 */
public final class Probe {
  /** Starts each answer, since a JVM's flags can make it print other lines. */
  public static final String MARK = "probe:";

  /** Starts a line for the user. */
  public static final String NOTE = "note:";

  /** Starts the last line, if a method gave a wrong value. */
  public static final String WRONG = "wrong:";

  /** The argument that asks for the counts. */
  public static final String COUNTS = "COUNTS";

  /** The task that every suite has, and that shares no code with the library. */
  public static final String REFERENCE = "reference";

  private static final double QUIET_SECONDS = 0.15;

  /** Equal turns give the short tasks enough calls for the JIT to take them up. */
  private static final double TURN_SECONDS = 0.001;

  /** The JIT's rest cannot be told from this thread's CPU time while others do the work. */
  private static final double THREADED_WARM_UP_SECONDS = 4;

  private static final PrintStream ANSWERS =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);

  private final boolean threaded;
  private final Stopwatch watch;
  private final Map<String, DoubleSupplier> tasks;

  private Probe(Suite suite, Path folder) {
    threaded = suite == Suite.THREADED_METHODS;
    watch = new Stopwatch(threaded ? 2 : 1);
    tasks = Tasks.of(suite, folder);
    tasks.put(REFERENCE, new ReferenceLoop()::run);
  }

  /** Answers on standard output, which a user's method cannot reach. */
  public static void main(String[] arguments) throws IOException {
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    Thread.currentThread().setUncaughtExceptionHandler(Probe::stop);
    Path folder = Path.of(arguments[0]);
    if (arguments[1].equals(COUNTS)) {
      answer(Tasks.counts(folder));
      return;
    }
    Probe probe = new Probe(Suite.valueOf(arguments[1]), folder);
    probe.warmUp(Long.parseLong(arguments[2]));
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String task = requests.readLine(); task != null; task = requests.readLine()) {
      answer(Map.of(task, probe.takeTurn(task)));
    }
    System.exit(0);
  }

  /** A method's own threads would keep the JVM alive. */
  private static void stop(Thread thread, Throwable failure) {
    if (failure instanceof Disagreement) {
      say(WRONG, String.valueOf(failure.getMessage()));
    } else {
      thread.getThreadGroup().uncaughtException(thread, failure);
    }
    Runtime.getRuntime().halt(1);
  }

  /** Prints one line, also after a line that a method has left open on standard error. */
  static void say(String mark, String text) {
    ANSWERS.print("\n" + mark + " " + text.replaceAll("\\R", " ") + "\n");
  }

  /** The order shapes the compiled code. It differs between samples, or it would be a bias. */
  private void warmUp(long seed) {
    List<String> order = new ArrayList<>(tasks.keySet());
    Map<String, Double> seconds = new LinkedHashMap<>();
    order.forEach(task -> seconds.put(task, 0.0));
    Collections.shuffle(order, new Random(seed));
    Runnable round = () -> order.forEach(task -> seconds.put(task, takeTurn(task)));
    if (threaded) {
      Race.takeTurns(List.of(List.of(round)), 2, THREADED_WARM_UP_SECONDS);
    } else {
      Jit.settle(QUIET_SECONDS, round);
    }
    answer(seconds);
  }

  /** Returns the best of at least two runs, since other tasks have just had the caches. */
  @SuppressWarnings("ReturnValueIgnored") // The tasks leave their results in memory.
  private double takeTurn(String task) {
    DoubleSupplier work = Objects.requireNonNull(tasks.get(task), task);
    double best = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int run = 0; run < 2 || spent < TURN_SECONDS; run++) {
      watch.start();
      work.getAsDouble();
      double seconds = watch.seconds();
      best = Math.min(best, seconds);
      spent += seconds;
    }
    return best;
  }

  private static void answer(Map<String, Double> values) {
    StringJoiner line = new StringJoiner(" ");
    values.forEach((name, value) -> line.add(name).add(value.toString()));
    say(MARK, line.toString());
  }
}
