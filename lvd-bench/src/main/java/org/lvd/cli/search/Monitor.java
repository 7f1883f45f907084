package org.lvd.cli.search;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.lvd.bench.progress.Progress;
import org.lvd.search.TreeSearch;

/** Tells now and then how a search is doing, and stops it at Ctrl-C. */
public final class Monitor implements TreeSearch.Monitor {
  private static final long SHORTEST_GAP = Duration.ofSeconds(2).toNanos();
  private static final long LONGEST_GAP = Duration.ofMinutes(1).toNanos();

  final PrintWriter err;
  private final BooleanSupplier interrupted;
  private final long start = System.nanoTime();
  private long nextLine = SHORTEST_GAP;

  /** Starts the clock. */
  public Monitor(PrintWriter err, BooleanSupplier interrupted) {
    this.err = err;
    this.interrupted = interrupted;
  }

  boolean isInterrupted() {
    return interrupted.getAsBoolean();
  }

  boolean choosing() {
    if (isDue()) {
      tell("choosing a model");
    }
    return !isInterrupted();
  }

  @Override
  public boolean goesOn(double best) {
    if (isDue()) {
      tell(
          Double.isFinite(best)
              ? String.format(Locale.ROOT, "searching: best lnL %.3f", best)
              : "building a starting tree");
    }
    return !isInterrupted();
  }

  double seconds() {
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private boolean isDue() {
    return System.nanoTime() - start >= nextLine;
  }

  private void tell(String state) {
    long elapsed = System.nanoTime() - start;
    nextLine = elapsed + Math.max(SHORTEST_GAP, Math.min(elapsed / 4, LONGEST_GAP));
    err.println(state + " after " + Progress.inWords(Duration.ofNanos(elapsed)));
    err.flush();
  }
}
