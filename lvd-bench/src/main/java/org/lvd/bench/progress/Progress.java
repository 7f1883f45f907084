package org.lvd.bench.progress;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows how far a task is and the time left: a bar on a terminal, an occasional line elsewhere. */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 79;
  private static final String ERASE_LINE = "\r" + " ".repeat(BAR_WIDTH) + "\r";
  private static final long FIRST_LINE_NANOS = Duration.ofSeconds(5).toNanos();
  private static final long LONGEST_GAP_NANOS = Duration.ofMinutes(1).toNanos();
  private static final int MEGABYTE = 1_000_000;

  /** What there is to do: a number of steps or bytes, which together have a cost in any unit. */
  record Task(String name, long size, double cost, boolean inBytes) {}

  private final PrintWriter err;
  private final Task task;
  private final LongSupplier clock;
  private final long start;
  private @Nullable ProgressBar bar;
  private long nextLine = FIRST_LINE_NANOS;
  private long done;
  private double costDone;
  private long firstEnd = -1;
  private double firstCost;
  private volatile long expectedNanos = -1;

  Progress(PrintWriter err, Task task, LongSupplier clock) {
    this.err = err;
    this.task = task;
    this.clock = clock;
    this.start = clock.getAsLong();
  }

  /** Starts a task whose steps take about equally long. */
  public static Progress of(PrintWriter err, String task, long steps) {
    return weighted(err, task, steps, (double) steps);
  }

  /** Starts a task whose steps each report their part of the cost to {@link #step(double)}. */
  public static Progress weighted(PrintWriter err, String task, long steps, double cost) {
    return start(err, new Task(task, steps, cost, false));
  }

  /** Starts a transfer of so many bytes, or -1 if that is not known. */
  public static Progress bytes(PrintWriter err, String task, long bytes) {
    return start(err, new Task(task, bytes, (double) bytes, true));
  }

  private static Progress start(PrintWriter err, Task task) {
    Progress progress = new Progress(err, task, System::nanoTime);
    if (task.size() != 0 && errorStreamIsTerminal()) {
      progress.showBar();
    }
    return progress;
  }

  private static boolean errorStreamIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return Optional.ofNullable(System.console()).isPresent();
    }
  }

  void showBar() {
    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            .setTaskName(task.name())
            .setInitialMax(task.size())
            .setStyle(ProgressBarStyle.ASCII)
            .continuousUpdate()
            .setEtaFunction(state -> timeLeft())
            .setConsumer(
                new DelegatingProgressBarConsumer(
                    line -> err.append('\r').append(line).flush(), BAR_WIDTH));
    bar = (task.inBytes() ? builder.setUnit(" MB", MEGABYTE) : builder).build();
  }

  /** Counts one finished step of a task made by {@link #of}. */
  public void step() {
    advance(1);
  }

  /** Counts one finished step of a {@link #weighted} task. */
  public void step(double cost) {
    advance(1, cost);
  }

  /** Counts several finished steps, or bytes. */
  public void advance(long amount) {
    advance(amount, (double) amount);
  }

  private void advance(long amount, double cost) {
    done += amount;
    long elapsed = clock.getAsLong() - start;
    forecast(elapsed, cost);
    if (bar != null) {
      bar.stepBy(amount);
    } else if (elapsed >= nextLine && done != task.size()) {
      nextLine = elapsed + Math.min(elapsed, LONGEST_GAP_NANOS);
      String left = timeLeft().map(time -> ", about " + inWords(time) + " left").orElse("");
      note(task.name() + ": " + count() + left);
    }
  }

  /**
   * The first step also warms the JIT, so the pace is that of the later ones, once they show it.
   */
  private void forecast(long elapsed, double cost) {
    costDone += cost;
    if (firstEnd < 0) {
      firstEnd = elapsed;
      firstCost = cost;
    } else if (elapsed - firstEnd >= FIRST_LINE_NANOS && costDone > firstCost && task.cost() > 0) {
      double pace = (double) (elapsed - firstEnd) / (costDone - firstCost);
      expectedNanos = elapsed + (long) (pace * (task.cost() - costDone));
    }
  }

  /** Prints a line of its own, above the bar if there is one. */
  public void note(String line) {
    err.println(bar == null ? line : ERASE_LINE + line);
    err.flush();
  }

  private Optional<Duration> timeLeft() {
    long expected = expectedNanos;
    long elapsed = clock.getAsLong() - start;
    return expected < 0
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, expected - elapsed)));
  }

  private String count() {
    return task.size() < 0 ? amount(done) : amount(done) + " of " + amount(task.size());
  }

  private String amount(long amount) {
    return task.inBytes()
        ? String.format(Locale.ROOT, "%.1f MB", (double) amount / MEGABYTE)
        : Long.toString(amount);
  }

  /** Returns a rough duration, such as "40 s", "12 min" or "7.5 h". */
  public static String inWords(Duration time) {
    double seconds = (double) time.toMillis() / 1000;
    if (seconds < 120) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    return seconds < 7200
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }

  /** Ends the bar or, if lines were printed, says how long the task took. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      err.println();
    } else if (nextLine > FIRST_LINE_NANOS) {
      note(
          task.name()
              + ": "
              + count()
              + " in "
              + inWords(Duration.ofNanos(clock.getAsLong() - start)));
    }
  }
}
