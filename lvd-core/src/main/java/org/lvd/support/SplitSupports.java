package org.lvd.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.tree.Phylogeny;

/**
 * The bootstrap supports of a tree's branches: Felsenstein's (1985) and the transfer bootstrap
 * expectation (Lemoine et al. 2018). A branch with no evidence is no split, in the reference or in
 * a replicate, so all trees need their fitted lengths. One object serves one thread at a time.
 */
public final class SplitSupports {
  private final Phylogeny reference;
  private final Alignment alignment;
  private final BitSet evidence;
  private final Map<String, Integer> tips = new HashMap<>();

  /** By node of the reference: its tips are that many, from that one on. */
  private final int[] sizes;

  private final int[] firstTips;

  /** A random number for each tip of the reference. Those of a clade XOR to its split's name. */
  private final long[] marks;

  private final long[] splits;
  private final int[] found;
  private final long[] transfers;
  private int replicates;

  private SplitSupports(Phylogeny reference, Alignment alignment) {
    this.reference = reference;
    this.alignment = alignment;
    evidence = Evidence.of(reference, alignment);
    reference.taxa().forEach(taxon -> tips.put(taxon, tips.size()));
    sizes = sizes(reference);
    firstTips = new int[reference.nodeCount()];
    Arrays.setAll(
        firstTips, node -> reference.isTip(node) ? node : firstTips[reference.child(node, 0)]);
    marks = new SplittableRandom(0).longs(reference.tipCount()).toArray();
    splits = splits(reference, IntStream.range(0, reference.tipCount()).toArray());
    found = new int[reference.edgeCount()];
    transfers = new long[reference.edgeCount()];
  }

  /**
   * Starts with no replicates.
   *
   * @param alignment the data before resampling
   * @throws InputException if a taxon has no sequence
   * @throws IllegalArgumentException if a node has one child
   */
  public static SplitSupports of(Phylogeny reference, Alignment alignment) {
    return new SplitSupports(reference, alignment);
  }

  /**
   * Counts a replicate's tree, in time O(n) for each branch of the reference that it lacks.
   *
   * @throws IllegalArgumentException if it has other taxa, or a node of one child
   */
  public void add(Phylogeny replicate) {
    if (replicate.tipCount() != tips.size() || !tips.keySet().containsAll(replicate.taxa())) {
      throw new IllegalArgumentException("a replicate needs the same taxa as the reference tree");
    }
    int[] tipInReference =
        replicate.taxa().stream().mapToInt(taxon -> tips.getOrDefault(taxon, 0)).toArray();
    int[] edges = Evidence.of(replicate, alignment).stream().toArray();
    long[] names = splits(replicate, tipInReference);
    Set<Long> present =
        IntStream.of(edges).mapToObj(edge -> names[edge]).collect(Collectors.toSet());
    int[] cladeSizes = sizes(replicate);
    int[] shared = new int[replicate.nodeCount()];
    for (int edge : evidence.stream().toArray()) {
      if (present.contains(splits[edge])) {
        found[edge]++;
        continue;
      }
      // A tip's branch is always this near, and only the same split is nearer than 1.
      int least = smallerSide(edge) - 1;
      if (least > 1) {
        countShared(edge, replicate, tipInReference, shared);
        for (int other : edges) {
          int moved = sizes[edge] + cladeSizes[other] - 2 * shared[other];
          least = Math.min(least, Math.min(moved, tips.size() - moved));
        }
      }
      transfers[edge] += least;
    }
    replicates++;
  }

  /**
   * Writes for each node of a replicate how many of its tips are below an edge of the reference.
   */
  private void countShared(int edge, Phylogeny replicate, int[] tipInReference, int[] shared) {
    Arrays.fill(shared, 0);
    for (int tip = 0; tip < tipInReference.length; tip++) {
      int place = tipInReference[tip] - firstTips[edge];
      shared[tip] = place >= 0 && place < sizes[edge] ? 1 : 0;
    }
    sumUp(replicate, shared);
  }

  private static int[] sizes(Phylogeny tree) {
    int[] sizes = new int[tree.nodeCount()];
    Arrays.fill(sizes, 0, tree.tipCount(), 1);
    sumUp(tree, sizes);
    return sizes;
  }

  private static void sumUp(Phylogeny tree, int[] values) {
    for (int node = 0; node < tree.root(); node++) {
      values[tree.parent(node)] += values[node];
    }
  }

  /** Names each edge's split by 64 bits, which are the same from either side. */
  private long[] splits(Phylogeny tree, int[] tipInReference) {
    long[] names = new long[tree.nodeCount()];
    for (int node = 0; node < tree.root(); node++) {
      names[node] = tree.isTip(node) ? marks[tipInReference[node]] : names[node];
      names[tree.parent(node)] ^= names[node];
    }
    long all = names[tree.root()];
    return Arrays.stream(names).map(name -> Math.min(name, name ^ all)).toArray();
  }

  private int smallerSide(int edge) {
    return Math.min(sizes[edge], tips.size() - sizes[edge]);
  }

  /** Returns the number of replicates so far. With none, every support is NaN. */
  public int replicateCount() {
    return replicates;
  }

  /** Returns the share of the replicates that have each branch, by edge. */
  public double[] felsenstein() {
    return byEdge(edge -> (double) found[edge] / replicates);
  }

  /**
   * Returns by edge 1 less the mean number of taxa that must move to give a replicate the branch,
   * over the most that can be needed.
   */
  public double[] transfer() {
    return byEdge(edge -> 1 - (double) transfers[edge] / replicates / (smallerSide(edge) - 1));
  }

  private double[] byEdge(IntToDoubleFunction support) {
    return IntStream.range(0, reference.edgeCount())
        .mapToDouble(
            edge ->
                replicates == 0 || smallerSide(edge) < 2
                    ? Double.NaN
                    : evidence.get(edge) ? support.applyAsDouble(edge) : 0)
        .toArray();
  }
}
