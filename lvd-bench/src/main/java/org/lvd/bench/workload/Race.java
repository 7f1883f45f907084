package org.lvd.bench.workload;

import java.util.List;
import java.util.stream.IntStream;
import org.lvd.bench.timing.Jit;

/**
 * Rivals take short turns, one at a time and in an order that rotates, so that a slow spell of the
 * machine falls on all of them.
 */
public final class Race {
  /** The fewest that give each step a median. */
  private static final int FEWEST_ROUNDS = 3;

  private static final int PLANNED_ROUNDS = 8;

  private Race() {}

  /**
   * Warms contenders up, races them on their scripts for about the given time, and returns each
   * one's laps.
   *
   * @param quietSeconds how long the JIT must first be idle while our engines run
   */
  public static List<Laps> run(
      List<? extends Contender> contenders, double quietSeconds, double seconds) {
    contenders.forEach(Contender::rehearse);
    List<? extends Contender> ours = contenders.stream().filter(Engine.class::isInstance).toList();
    Jit.settle(quietSeconds, () -> ours.forEach(Contender::lap));
    List<Laps> laps = contenders.stream().map(one -> new Laps(one.script())).toList();
    List<Runnable> rivals =
        IntStream.range(0, laps.size())
            .<Runnable>mapToObj(at -> () -> laps.get(at).add(contenders.get(at).lap()))
            .toList();
    takeTurns(List.of(rivals), FEWEST_ROUNDS, seconds);
    return laps;
  }

  /** Races two of our engines, which must agree at every step. */
  public static List<Laps> between(List<Engine> pair, double quietSeconds, double seconds) {
    List<Laps> laps = run(pair, quietSeconds, seconds);
    laps.get(1)
        .disagreementWith(laps.get(0))
        .ifPresent(
            words -> {
              throw new IllegalStateException("two engines differ on the same data: " + words);
            });
    return laps;
  }

  /**
   * Takes at least so many rounds, and more until the time is up. In a round, each group of rivals
   * takes its turns side by side. The rivals keep their own times.
   */
  public static void takeTurns(List<List<Runnable>> groups, int rounds, double seconds) {
    double turnSeconds = seconds / (PLANNED_ROUNDS * groups.stream().mapToInt(List::size).sum());
    long start = System.nanoTime();
    for (int round = 0; round < rounds || secondsSince(start) < seconds; round++) {
      for (List<Runnable> rivals : groups) {
        for (int turn = 0; turn < rivals.size(); turn++) {
          long turnStart = System.nanoTime();
          do {
            rivals.get((round + turn) % rivals.size()).run();
          } while (secondsSince(turnStart) < turnSeconds);
        }
      }
    }
  }

  /** Returns the wall clock's time since a reading of {@link System#nanoTime}. */
  public static double secondsSince(long start) {
    return 1e-9 * (double) (System.nanoTime() - start);
  }
}
