package org.lvd.likelihood.internal.forward;

import java.util.Arrays;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.kernel.KernelScratch;
import org.lvd.likelihood.internal.kernel.Rescaler;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;

/**
 * The threads that a piece of work may use: a whole team, or one alone. The working space is that
 * of the calling thread. It must not outlive a clearing of the store.
 */
public final class Workers {
  /** One of a job's independent pieces. */
  @FunctionalInterface
  public interface Task {
    /** Does the piece of the given number with the given workers. */
    void run(Workers workers, int index);
  }

  public final Store store;
  public final KernelScratch scratch;
  public final Rescaler rescaler;
  final WideSum sum = new WideSum();

  /** One chunk's likelihoods by lane, and their first two derivatives. */
  final double[][] laneSums = new double[3][4 * LogLikelihoodSum.CHUNK];

  private final ThreadTeam team;
  private final int seat;

  /** Each member of the team as workers of its own. */
  private final Workers[] members;

  /** Gives each of a team's threads a working space in a store. */
  public Workers(ThreadTeam team, Store store) {
    this(team, store, 0);
  }

  private Workers(ThreadTeam team, Store store, int seat) {
    this.team = team;
    this.store = store;
    this.seat = seat;
    scratch = new KernelScratch(store);
    rescaler = new Rescaler(scratch);
    members = new Workers[team.size()];
    Arrays.setAll(
        members, each -> team.size() == 1 ? this : new Workers(new ThreadTeam(1), store, each));
  }

  /** Returns the number of threads. */
  public int size() {
    return team.size();
  }

  /** Returns one of the calling thread's scratch tables. */
  public Table takeScratch(int values) {
    return store.takeScratch(seat, values);
  }

  /** Runs tasks 0 to count - 1, each on one thread alone, and returns when all are done. */
  public void run(int count, Task task) {
    if (size() == 1) {
      for (int index = 0; index < count; index++) {
        task.run(this, index);
      }
    } else {
      team.run(count, (member, index) -> task.run(members[member], index));
    }
  }
}
