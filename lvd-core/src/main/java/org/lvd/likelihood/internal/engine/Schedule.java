package org.lvd.likelihood.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits a full evaluation into one share of whole subtrees per thread, and the crown above them.
 *
 * <p>Reading what another core wrote can cost more than computing it. So the shares are fixed, and
 * the crown, where they meet, is as small as an even split allows.
 */
final class Schedule {
  private static final int MOST_SPLITS_PER_THREAD = 8;
  private static final int MOST_SPLITS = 256;

  /** The multiply-adds that it costs to hand one value from a share to the crown. */
  private static final int TRAFFIC = 5;

  /** The components of each share, in order. */
  final int[][] shares;

  /** The components in no share, in order, without the centre. */
  final int[] crown;

  /** The work of the largest share and of the crown, and the traffic between them. */
  final double time;

  Schedule(Circuit circuit, Workload workload, int threads) {
    List<List<Integer>> best = List.of();
    double bestTime = Double.POSITIVE_INFINITY;
    List<Integer> tops = new ArrayList<>(List.of(circuit.root()));
    double crownWork = 0;
    int splits = Math.min(MOST_SPLITS_PER_THREAD * threads, MOST_SPLITS);
    for (; splits > 0 && !circuit.isEdge(tops.get(0)); splits--) {
      int largest = tops.remove(0);
      crownWork += workload.own(largest);
      IntStream.range(0, 3).forEach(role -> tops.add(circuit.child(largest, role)));
      tops.sort(Comparator.comparingDouble(top -> -workload.below(top)));
      double[] loads = new double[threads];
      List<List<Integer>> dealt = deal(tops, workload, loads);
      double handed = threads == 1 ? 0 : tops.stream().mapToDouble(workload::values).sum();
      double estimate = Arrays.stream(loads).max().orElseThrow() + crownWork + TRAFFIC * handed;
      if (estimate < bestTime) {
        best = dealt;
        bestTime = estimate;
      }
    }
    time = bestTime;
    shares = best.stream().map(share -> subtrees(circuit, share)).toArray(int[][]::new);
    boolean[] taken = new boolean[circuit.size()];
    Arrays.stream(shares).flatMapToInt(Arrays::stream).forEach(member -> taken[member] = true);
    crown = IntStream.range(0, circuit.root()).filter(component -> !taken[component]).toArray();
  }

  /** Gives each subtree in turn to the thread with the least work so far. */
  private static List<List<Integer>> deal(List<Integer> tops, Workload workload, double[] loads) {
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
      loads[idlest] += workload.below(top);
    }
    return dealt;
  }

  private static int[] subtrees(Circuit circuit, List<Integer> tops) {
    return tops.stream()
        .sorted()
        .flatMapToInt(top -> IntStream.rangeClosed(circuit.starts[top], top))
        .toArray();
  }
}
