package org.lvd.bench.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Times two evaluations of one log-likelihood against each other.
 *
 * <p>A round times one batch of each, back to back, and rounds alternate their order. The round
 * with the median ratio is the result: what slows the core for a while slows both halves of a
 * round, and what strikes one half spoils that round alone.
 */
public final class PairedTimer {
  /** Two evaluations that take this long together are timed once each. */
  private static final double LONG_SECONDS = 1;

  /** No compilation lasts long enough to matter in this time. */
  private static final double UNSPOILED_SECONDS = 10;

  private static final double BATCH_SECONDS = 0.0005;
  private static final double ENOUGH_SECONDS = 0.05;
  private static final int ENOUGH_ROUNDS = 7;

  /** For work that is timed a call at a time, and is mostly far longer than a batch. */
  private static final int ENOUGH_SINGLE_ROUNDS = 3;

  private static final int ATTEMPTS = 4;

  /** The time of one evaluation and the value that it gave. */
  public record Timing(double seconds, double logLikelihood) {}

  /** The timings of the two evaluations, in the order of the arguments. */
  public record Round(Timing first, Timing second) {
    /** Returns the first's time over the second's. */
    public double ratio() {
      return first.seconds() / second.seconds();
    }

    private double seconds() {
      return first.seconds() + second.seconds();
    }
  }

  private final LongSupplier nanoseconds;
  private final BackgroundLoad background;

  PairedTimer(LongSupplier nanoseconds, BackgroundLoad background) {
    this.nanoseconds = nanoseconds;
    this.background = background;
  }

  /** Returns a timer for evaluations that run on the calling thread. */
  public static PairedTimer create() {
    return new PairedTimer(Clocks.finest(), BackgroundLoad.ofThisJvm());
  }

  /** Returns a timer on the given clock, for evaluations that also work on other threads. */
  public static PairedTimer by(LongSupplier nanoseconds) {
    return new PairedTimer(nanoseconds, new BackgroundLoad(() -> 0));
  }

  /** Returns the clock's reading in seconds. */
  public double now() {
    return (double) nanoseconds.getAsLong() / 1e9;
  }

  /**
   * Times both. Each call of either must do its whole work.
   *
   * @param firstLeads which of the two runs first; callers alternate it from run to run
   * @throws Disagreement if they ever give different values
   */
  public Round time(DoubleSupplier first, DoubleSupplier second, boolean firstLeads) {
    return unspoiled(
        () -> {
          Round probe = round(() -> batch(first, 1), () -> batch(second, 1), firstLeads);
          return probe.seconds() >= LONG_SECONDS
              ? probe
              : inBatches(first, second, !firstLeads, probe);
        });
  }

  /**
   * Does the same for work that times its own calls, by {@link #now}.
   *
   * @param probe one call of each, which is the result if it was long
   */
  public Round timeAgain(
      Round probe, Supplier<Timing> first, Supplier<Timing> second, boolean firstLeads) {
    if (probe.seconds() >= LONG_SECONDS) {
      return probe;
    }
    return unspoiled(
        () -> {
          List<Round> rounds = new ArrayList<>();
          for (double spent = 0; !isEnough(rounds.size(), ENOUGH_SINGLE_ROUNDS, spent); ) {
            Round last = round(first, second, firstLeads == (rounds.size() % 2 == 0));
            rounds.add(last);
            // Even work that takes no time is repeated only so often.
            spent += Math.max(last.seconds(), BATCH_SECONDS);
          }
          return median(rounds);
        });
  }

  /** Returns the seconds of work that is compared with nothing: the median of three calls. */
  public double timeAlone(Runnable work) {
    double[] times = new double[ENOUGH_SINGLE_ROUNDS];
    for (int call = 0; call < times.length; call++) {
      double start = now();
      work.run();
      times[call] = now() - start;
      if (times[call] >= LONG_SECONDS / 2) {
        return times[call];
      }
    }
    Arrays.sort(times);
    return times[times.length / 2];
  }

  /** While the JIT compiles, the code being timed may be its slow stand-in. */
  private Round unspoiled(Supplier<Round> timing) {
    for (int attempt = 1; ; attempt++) {
      background.reset();
      Round result = timing.get();
      if (attempt == ATTEMPTS || result.seconds() >= UNSPOILED_SECONDS || !background.wasBusy()) {
        return result;
      }
    }
  }

  private Round inBatches(
      DoubleSupplier first, DoubleSupplier second, boolean firstLeads, Round probe) {
    List<Round> rounds = new ArrayList<>();
    int calls = 1;
    double spent = 0;
    Round last = probe;
    while (!isEnough(rounds.size(), ENOUGH_ROUNDS, spent)) {
      double faster = Math.min(last.first().seconds(), last.second().seconds());
      // Both sides get the same number of calls, so each starts with cold caches equally often.
      double wanted = Math.min(BATCH_SECONDS / faster, LONG_SECONDS / 2 / last.seconds());
      if (calls < wanted / 2) {
        calls = (int) Math.min(100.0 * calls, Math.ceil(wanted));
        rounds.clear();
        spent = 0;
      }
      int size = calls;
      boolean leads = firstLeads == (rounds.size() % 2 == 0);
      last = round(() -> batch(first, size), () -> batch(second, size), leads);
      rounds.add(last);
      spent += calls * last.seconds();
    }
    return median(rounds);
  }

  private static boolean isEnough(int rounds, int enoughRounds, double seconds) {
    boolean hasMiddle = rounds % 2 == 1;
    return hasMiddle
        && ((rounds >= enoughRounds && seconds >= ENOUGH_SECONDS) || seconds >= LONG_SECONDS / 2);
  }

  private static Round median(List<Round> rounds) {
    rounds.sort(Comparator.comparingDouble(Round::ratio));
    return rounds.get(rounds.size() / 2);
  }

  private static Round round(Supplier<Timing> first, Supplier<Timing> second, boolean firstLeads) {
    Timing leader = (firstLeads ? first : second).get();
    Timing follower = (firstLeads ? second : first).get();
    Round round = firstLeads ? new Round(leader, follower) : new Round(follower, leader);
    Disagreement.check(round.first().logLikelihood(), round.second().logLikelihood());
    return round;
  }

  private Timing batch(DoubleSupplier evaluation, int calls) {
    double value = Double.NaN;
    long start = nanoseconds.getAsLong();
    for (int call = 0; call < calls; call++) {
      value = evaluation.getAsDouble();
    }
    return new Timing((double) (nanoseconds.getAsLong() - start) / 1e9 / calls, value);
  }
}
