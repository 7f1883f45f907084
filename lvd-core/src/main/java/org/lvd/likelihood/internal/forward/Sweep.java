package org.lvd.likelihood.internal.forward;

import static org.lvd.likelihood.internal.topology.JunctionTree.UPPER;

import java.util.ArrayList;
import java.util.List;
import org.lvd.likelihood.internal.kernel.CategoryGroup;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.SubtreeSchedule;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * A full evaluation that keeps no table, as flat lists of steps. Each result goes into a numbered
 * slot, which serves again as soon as its parent has read it, so the few tables stay in the cache.
 * It depends on the decomposition alone, and serves any block of patterns.
 */
final class Sweep {
  /** A step is a component, its slot and its kind, and for a junction its three parts' slots. */
  private static final int STEP = 6;

  private static final int PENDANT = 0;
  private static final int INNER = 1;
  private static final int JUNCTION = 2;

  // Flags of a junction's kind.
  private static final int SEGMENT = 4;
  private static final int ON_EDGE = 8;

  private final JunctionTree junctions;
  private final SubtreeSchedule schedule;

  /** Those of each share, and then the crown's, which end with the centre. */
  private final List<int[]> steps = new ArrayList<>();

  private int slotCount;

  Sweep(JunctionTree junctions, SubtreeSchedule schedule) {
    this.junctions = junctions;
    this.schedule = schedule;
    int[] slots = new int[junctions.size()];
    schedule.shares().forEach(share -> steps.add(stepsOf(share, slots)));
    steps.add(stepsOf(schedule.crown(), slots));
  }

  /** Each list has slots of its own, so that threads do not meet. */
  private int[] stepsOf(IntList components, int[] slots) {
    IntList free = new IntList();
    int[] all = new int[STEP * components.size()];
    for (int at = 0; at < all.length; at += STEP) {
      int component = components.get(at / STEP);
      slots[component] = free.size() > 0 ? free.pop() : slotCount++;
      all[at] = component;
      all[at + 1] = slots[component];
      if (junctions.isEdge(component)) {
        all[at + 2] = junctions.isSegment(component) ? INNER : PENDANT;
        continue;
      }
      all[at + 2] =
          JUNCTION
              | (junctions.isSegment(component) ? SEGMENT : 0)
              | (junctions.isEdge(junctions.child(component, UPPER)) ? ON_EDGE : 0);
      for (int role = 0; role < 3; role++) {
        all[at + 3 + role] = slots[junctions.child(component, role)];
        free.add(all[at + 3 + role]);
      }
    }
    return all;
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
    for (int[] list : steps) {
      for (int at = 0; at < list.length && list[at] != junctions.root(); at += STEP) {
        sizes[list[at + 1]] = Math.max(sizes[list[at + 1]], subPatterns.values(list[at]));
      }
    }
    return sizes;
  }

  /**
   * Computes one group, given a table for each slot, and returns the three clades at the centre.
   */
  Junction run(
      SubPatterns subPatterns,
      PreparedModel model,
      CategoryGroup group,
      Table[] tables,
      Workers workers) {
    int[] crown = steps.get(steps.size() - 1);
    workers.run(
        steps.size() - 1,
        (alone, share) -> run(steps.get(share), subPatterns, model, group, tables, alone));
    run(crown, subPatterns, model, group, tables, workers);
    return junction(crown, crown.length - STEP, subPatterns, tables);
  }

  private void run(
      int[] list,
      SubPatterns subPatterns,
      PreparedModel model,
      CategoryGroup group,
      Table[] tables,
      Workers workers) {
    CentredTree tree = junctions.tree();
    int root = junctions.root();
    for (int at = 0; at < list.length && list[at] != root; at += STEP) {
      if (list[at + 2] >= JUNCTION) {
        ForwardPass.merge(junction(list, at, subPatterns, tables), model, workers);
      } else {
        workers.rescaler.fillEdge(
            tables[list[at + 1]],
            model,
            group,
            tree.length(list[at]),
            list[at + 2] == INNER ? null : subPatterns.factors(list[at]));
      }
    }
  }

  private static Junction junction(int[] list, int at, SubPatterns subPatterns, Table[] tables) {
    int[] factors = subPatterns.factors(list[at]);
    return new Junction(
        tables[list[at + 1]],
        tables[list[at + 3]],
        tables[list[at + 4]],
        tables[list[at + 5]],
        factors,
        factors.length / 3,
        (list[at + 2] & SEGMENT) != 0 ? subPatterns.states() : 1,
        (list[at + 2] & ON_EDGE) != 0);
  }
}
