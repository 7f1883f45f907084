package org.lvd.likelihood.internal.forward;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.plan.SubtreeSchedule;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * The steps of a full evaluation. They depend on the decomposition alone, and serve any block of
 * patterns.
 */
public final class Sweep {
  /** Keeps the last sweep of a decomposition, since on one thread all its blocks have the same. */
  public static final class Shared {
    private volatile @Nullable Sweep last;

    Sweep of(JunctionTree junctions, SubtreeSchedule schedule) {
      Sweep kept = last;
      Sweep sweep = kept != null && kept.follows(schedule) ? kept : new Sweep(junctions, schedule);
      last = sweep;
      return sweep;
    }
  }

  /** Each has slots of its own, so that threads do not meet. */
  public final List<Steps> shares = new ArrayList<>();

  /** The steps after the shares, of which the last is the centre. */
  public final Steps crown;

  private final SubtreeSchedule schedule;
  private int slotCount;

  Sweep(JunctionTree junctions, SubtreeSchedule schedule) {
    this.schedule = schedule;
    int[] slots = new int[junctions.size()];
    schedule
        .shares()
        .forEach(share -> shares.add(new Steps(junctions, share, slots, () -> slotCount++)));
    crown = new Steps(junctions, schedule.crown(), slots, () -> slotCount++);
  }

  /**
   * Returns whether it was made for a schedule. Lists of components are equal only to themselves.
   */
  boolean follows(SubtreeSchedule other) {
    return schedule.equals(other);
  }

  /** Returns the values per category that each slot needs for some sub-patterns. */
  int[] sizes(SubPatterns subPatterns) {
    int[] sizes = new int[slotCount];
    for (int list = 0; list <= shares.size(); list++) {
      Steps steps = list < shares.size() ? shares.get(list) : crown;
      for (int step = steps.count() - (list < shares.size() ? 1 : 2); step >= 0; step--) {
        int slot = steps.number(step, Steps.Tables.BY_SLOT);
        sizes[slot] =
            Math.max(
                sizes[slot], subPatterns.values(steps.number(step, Steps.Tables.BY_COMPONENT)));
      }
    }
    return sizes;
  }
}
