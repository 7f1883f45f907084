package org.lvd.likelihood.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Splits a full evaluation into one share of whole subtrees per thread, and the crown above them.
 *
 * <p>Reading what another core wrote can cost more than computing it. So the shares are fixed, and
 * the crown, where they meet, is as small as an even split allows.
 *
 * @param shares the components of each share, children first
 * @param crown the components in no share, children first, and so the root last
 */
public record SubtreeSchedule(List<IntList> shares, IntList crown) {
  private static final int MOST_SPLITS_PER_THREAD = 8;
  private static final int MOST_SPLITS = 256;

  /** The multiply-adds that it costs to hand one value from a share to the crown. */
  private static final int TRAFFIC = 5;

  /** Returns the schedule of one thread: all is crown. */
  public static SubtreeSchedule alone(IntList components) {
    return new SubtreeSchedule(List.of(), components);
  }

  /** Returns the quickest schedule for several threads among those that split the largest parts. */
  public static SubtreeSchedule of(SubPatterns subPatterns, int threads) {
    JunctionTree junctions = subPatterns.junctions();
    double[] work = new double[junctions.size()];
    junctions
        .order()
        .forEach(
            component -> {
              work[component] += WorkEstimate.own(subPatterns, component);
              if (component != junctions.root()) {
                work[junctions.parent(component)] += work[component];
              }
            });
    List<List<Integer>> best = List.of();
    double bestTime = Double.POSITIVE_INFINITY;
    List<Integer> tops = new ArrayList<>(List.of(junctions.root()));
    double crownWork = 0;
    int splits = Math.min(MOST_SPLITS_PER_THREAD * threads, MOST_SPLITS);
    for (; splits > 0 && !junctions.isEdge(tops.get(0)); splits--) {
      int largest = tops.remove(0);
      crownWork += WorkEstimate.own(subPatterns, largest);
      IntStream.range(0, 3).forEach(role -> tops.add(junctions.child(largest, role)));
      tops.sort(Comparator.comparingDouble(top -> -work[top]));
      double[] loads = new double[threads];
      List<List<Integer>> dealt = deal(tops, work, loads);
      double handed = tops.stream().mapToDouble(subPatterns::values).sum();
      double estimate = Arrays.stream(loads).max().orElseThrow() + crownWork + TRAFFIC * handed;
      if (estimate < bestTime) {
        best = dealt;
        bestTime = estimate;
      }
    }
    List<IntList> shares = new ArrayList<>();
    Set<Integer> shared = new HashSet<>();
    for (List<Integer> share : best) {
      IntList components = new IntList();
      share.forEach(top -> junctions.list(top, component -> true, components));
      shares.add(components);
      shared.addAll(share);
    }
    IntList crown = new IntList();
    junctions.list(junctions.root(), component -> !shared.contains(component), crown);
    return new SubtreeSchedule(shares, crown);
  }

  /** Gives each subtree in turn to the thread with the least work so far. */
  private static List<List<Integer>> deal(List<Integer> tops, double[] work, double[] loads) {
    List<List<Integer>> dealt = new ArrayList<>();
    for (int top : tops) {
      int idlest = 0;
      for (int seat = 1; seat < loads.length; seat++) {
        idlest = loads[seat] < loads[idlest] ? seat : idlest;
      }
      if (idlest == dealt.size()) {
        dealt.add(new ArrayList<>());
      }
      dealt.get(idlest).add(top);
      loads[idlest] += work[top];
    }
    return dealt;
  }
}
