package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lvd.MemoryLimitException;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.internal.block.Block;
import org.lvd.likelihood.internal.edge.Underflow;
import org.lvd.likelihood.internal.forward.ThreadTeam;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.store.Account;
import org.lvd.likelihood.internal.store.Store;

/**
 * The threads and the memory of an engine. It runs each piece of work until that fits: after the
 * first failure from an empty store, and after each further one in a thriftier way.
 */
final class Resources {
  /** A piece of this many patterns is not cut further, whatever the limit. */
  private static final int SMALLEST_PIECE = 16;

  /** Thrift ends after this many pieces of work, since its cause may have passed. */
  private static final int WORK_UNTIL_RETRY = 256;

  /** Below this many multiply-adds, handing work to another thread costs more than it saves. */
  private static final double LEAST_WORK_TO_SHARE = 2e5;

  /** About the share of a block's patterns that a component has as entries. */
  private static final double ENTRIES_PER_PATTERN = 0.1;

  /** What a piece of work can give up to fit. */
  enum Need {
    /** First the kept tables, and then half of its patterns at a time. */
    EVALUATION,
    /** Half of its patterns at a time. */
    GRADIENT,
    /** Nothing. */
    WALK
  }

  final Store store;
  private final Account account;
  private final ThreadTeam team;
  private final boolean isForEdits;
  private final int tips;
  private Workers workers;
  private boolean mayKeep;
  private int mostPatterns;
  private int mostForGradient;
  private int workUntilRetry;

  Resources(Problem problem, List<PreparedModel> models) {
    tips = problem.rowOfTip().length;
    isForEdits = problem.purpose() != Purpose.SCORING;
    double work =
        IntStream.range(0, models.size())
            .mapToDouble(part -> work(problem.parts().get(part), models.get(part)))
            .sum();
    team = new ThreadTeam(work < LEAST_WORK_TO_SHARE ? 1 : problem.threads());
    account = new Account(problem.bytes());
    store = new Store(account, team.size(), isForEdits ? 16 * work : 0);
    workers = new Workers(team, store);
  }

  private double work(Patterns patterns, PreparedModel model) {
    int states = model.kernel().states;
    return (ENTRIES_PER_PATTERN * patterns.count() + 3 * states)
        * tips
        * states
        * states
        * model.laneCount();
  }

  Workers workers() {
    return workers;
  }

  /** Returns whether an evaluation may keep tables. */
  boolean mayKeep() {
    return mayKeep;
  }

  /** Returns the most patterns that a piece of work may take at once. */
  int mostPatterns(Need need) {
    return need == Need.GRADIENT ? Math.min(mostForGradient, mostPatterns) : mostPatterns;
  }

  /**
   * Runs an action on each block: a small one on one thread, beside others, and a large one on all.
   */
  void forEachBlock(List<Block> blocks, Workers.Task action) {
    if (team.size() == 1 || blocks.size() == 1) {
      for (int block = 0; block < blocks.size(); block++) {
        action.run(workers, block);
      }
      return;
    }
    double[] work =
        blocks.stream().mapToDouble(block -> work(block.patterns, block.model())).toArray();
    double most = Arrays.stream(work).sum() / (2 * team.size());
    int[] small = IntStream.range(0, work.length).filter(block -> work[block] <= most).toArray();
    workers.run(small.length, (alone, at) -> action.run(alone, small[at]));
    IntStream.range(0, work.length)
        .filter(block -> work[block] > most)
        .forEach(block -> action.run(workers, block));
  }

  /**
   * Does some work within the limit. It may be started several times.
   *
   * @throws MemoryLimitException if it is a walk's, and the limit has no room for it
   */
  <T> T run(PlannedTree planned, Need need, Supplier<T> work) {
    if (--workUntilRetry < 0) {
      mayKeep = isForEdits;
      mostPatterns = Integer.MAX_VALUE;
      mostForGradient = Integer.MAX_VALUE;
      workUntilRetry = WORK_UNTIL_RETRY;
    }
    for (boolean wasEmpty = false; ; wasEmpty = true) {
      account.waive(need != Need.WALK && mostPatterns(need) <= SMALLEST_PIECE);
      try {
        T result = work.get();
        keepToLimit(planned);
        return result;
      } catch (Underflow underflow) {
        clear(planned);
        planned.blocks.forEach(Block::rescale);
      } catch (Account.Full full) {
        clear(planned);
        if (wasEmpty) {
          economise(planned, need);
        }
      }
    }
  }

  private void economise(PlannedTree planned, Need need) {
    if (need == Need.WALK) {
      throw new MemoryLimitException(
          "the memory limit of %s bytes has no room for the partials at an edge; allow a few times cost().bytes()"
              .formatted(account.limit()));
    }
    workUntilRetry = WORK_UNTIL_RETRY;
    int largest =
        planned.blocks.stream().mapToInt(block -> block.patterns.count()).max().orElseThrow();
    int half = Math.max(SMALLEST_PIECE, (Math.min(largest, mostPatterns(need)) + 1) / 2);
    if (need == Need.GRADIENT) {
      mostForGradient = half;
    } else if (mayKeep) {
      mayKeep = false;
    } else {
      mostPatterns = half;
      planned.blocks.forEach(Block::forgetAll);
    }
  }

  /** Gives up what a move, or work that could not keep to the limit, has taken beyond it. */
  void keepToLimit(PlannedTree planned) {
    for (int block = planned.blocks.size() - 1;
        block >= 0 && account.hasTooManySubPatterns();
        block--) {
      planned.blocks.get(block).forgetAll();
    }
    if (account.bytes() > account.limit()) {
      clear(planned);
    }
  }

  /** Gives up every table. */
  void clear(PlannedTree planned) {
    planned.walk.abandon();
    planned.blocks.forEach(Block::forgetTables);
    store.clear();
    workers = new Workers(team, store);
  }

  /** Gives up every table and every sub-pattern. */
  void release(PlannedTree planned) {
    clear(planned);
    planned.blocks.forEach(Block::forgetAll);
  }
}
