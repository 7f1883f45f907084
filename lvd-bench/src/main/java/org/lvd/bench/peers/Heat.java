package org.lvd.bench.peers;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.lvd.bench.workload.Contender;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Laps;
import org.lvd.bench.workload.Race;
import org.lvd.bench.workload.Step;
import org.lvd.bench.workload.Variant;

/** The race on one data set: prepares every engine, times them, and compares their values. */
final class Heat implements AutoCloseable {
  /** Doubles lose digits below e^-708. The margin allows for the script's changes of length. */
  private static final double SAFE_UNSCALED = -650;

  private static final int MOST_PREPARATIONS = 5;
  private static final double PREPARATION_SHARE = 0.05;

  /** What one engine did. */
  record Result(Entry entry, double setupSeconds, Step first, Laps laps) {
    Optional<String> disagreementWith(Result other) {
      Optional<String> difference =
          Laps.agree(first, other.first)
              ? laps.disagreementWith(other.laps)
              : Optional.of(Laps.describe("at the tree's own lengths", first, other.first));
      return difference.map(words -> entry + " and " + other.entry + " differ: " + words);
    }
  }

  private record Ready(Entry entry, Contender contender, double setupSeconds) {}

  private final Problem problem;
  private final double seconds;
  private final Step expected;
  private final boolean underflows;
  private final List<Ready> ready = new ArrayList<>();
  private long freeBytes =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() / 2;

  Heat(Problem problem, double seconds) {
    this.problem = problem;
    this.seconds = seconds;
    Engine scout = engine(1);
    expected = scout.preparation();
    underflows =
        Arrays.stream(scout.likelihood().siteLogLikelihoods()).anyMatch(v -> v < SAFE_UNSCALED);
  }

  /** Prepares the engines. A peer that cannot take this data set is left out, with a warning. */
  void enter(Field field, Consumer<String> warnings) {
    for (Entry entry : field.racers()) {
      try {
        ready.add(
            entry.engine() == EngineName.LVD
                ? prepare(entry, () -> engine(entry.threads()), 0)
                : preparePeer(entry, Objects.requireNonNull(field.peers().get(entry.engine()))));
      } catch (PeerException failure) {
        warnings.accept(entry + " is left out: " + failure.getMessage());
      }
    }
  }

  private Engine engine(int threads) {
    Engine.Setting setting = new Engine.Setting(Variant.LVD, threads);
    return new Engine(
        problem.tree(), problem.alignment(), problem.model(), setting, problem.script());
  }

  /** Takes the quickest scaling that gives the right value, or else the most careful. */
  private Ready preparePeer(Entry entry, Peer peer) {
    problem.parts().forEach(Part::checkSuitsPeers);
    Problem part = problem.upTo(entry.engine().last());
    long bytes = peer.bytes(part);
    if (bytes > freeBytes) {
      throw new PeerException(
          "it needs about %s MB, and the peers may take only half of the memory together"
              .formatted(bytes / 1_000_000));
    }
    freeBytes -= bytes;
    Scaling quick = underflows ? Scaling.PER_SITE : Scaling.UNSCALED;
    double compression = problem.compressionSeconds();
    Ready tried = prepare(entry, () -> peer.prepare(part, quick), compression);
    if (Laps.agree(tried.contender.preparation(), expected)) {
      return tried;
    }
    tried.contender.close();
    return prepare(entry, () -> peer.prepare(part, Scaling.PER_CATEGORY), compression);
  }

  /** Repeats a short preparation, and takes the median time. */
  private Ready prepare(Entry entry, Supplier<Contender> preparation, double extraSeconds) {
    DescriptiveStatistics times = new DescriptiveStatistics();
    long start = System.nanoTime();
    while (true) {
      Contender contender = preparation.get();
      times.addValue(contender.preparation().seconds());
      if (times.getN() == MOST_PREPARATIONS
          || Race.secondsSince(start) > PREPARATION_SHARE * seconds) {
        return new Ready(entry, contender, times.getPercentile(50) + extraSeconds);
      }
      contender.close();
    }
  }

  /** Warms our engine until the JIT has been quiet for the given time, and runs the race. */
  List<Result> run(double quietSeconds) {
    List<Contender> contenders = ready.stream().map(Ready::contender).toList();
    List<Laps> laps = Race.run(contenders, quietSeconds, seconds);
    List<Result> results = new ArrayList<>();
    for (Ready one : ready) {
      results.add(
          new Result(
              one.entry, one.setupSeconds, one.contender.preparation(), laps.get(results.size())));
    }
    return results;
  }

  @Override
  public void close() {
    ready.forEach(one -> one.contender.close());
  }
}
