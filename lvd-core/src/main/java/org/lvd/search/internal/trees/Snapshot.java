package org.lvd.search.internal.trees;

import static java.util.stream.Collectors.joining;
import static org.lvd.tree.Phylogeny.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.tree.Phylogeny;

/** An immutable {@link FocusedTree} with its log-likelihood. Its text loses nothing. */
public final class Snapshot {
  public final double logLikelihood;
  private final int[] parents;
  private final double[] lengths;

  Snapshot(int[] parents, double[] lengths, double logLikelihood) {
    this.parents = parents;
    this.lengths = lengths;
    this.logLikelihood = logLikelihood;
  }

  /**
   * Takes the unrooted tree of some of a phylogeny's taxa, three or more, which give the tips their
   * numbers. Polytomies are resolved. Its likelihood is not yet known.
   */
  public static Snapshot of(Phylogeny given, List<String> taxa) {
    Phylogeny tree = given.binary();
    Map<String, Integer> tips = new HashMap<>();
    taxa.forEach(taxon -> tips.put(taxon, tips.size()));
    int[] parents = new int[2 * taxa.size() - 1];
    double[] lengths = new double[parents.length];
    // The new node that stands for each old clade.
    int[] tops = new int[tree.nodeCount()];
    int next = taxa.size();
    for (int node = 0; node < tree.nodeCount(); node++) {
      int left = tree.isTip(node) ? NONE : tops[tree.child(node, 0)];
      int right = tree.isTip(node) ? NONE : tops[tree.child(node, 1)];
      if (tree.isTip(node)) {
        tops[node] = tips.getOrDefault(tree.taxon(node), NONE);
      } else if (left == NONE || right == NONE) {
        tops[node] = Math.max(left, right);
      } else {
        parents[left] = next;
        parents[right] = next;
        tops[node] = next++;
      }
      if (tops[node] != NONE) {
        lengths[tops[node]] += tree.branchLength(node);
      }
    }
    int root = parents.length - 1;
    int[] two = IntStream.range(0, root).filter(node -> parents[node] == root).toArray();
    parents[two[0]] = two[1];
    lengths[two[0]] += lengths[two[1]];
    parents[two[1]] = NONE;
    return new Snapshot(
        Arrays.copyOf(parents, root), Arrays.copyOf(lengths, root), Double.NEGATIVE_INFINITY);
  }

  /** Reads what {@link #toString} wrote. */
  public static Snapshot parse(String text) {
    String[] words = text.split(" ", -1);
    int[] parents = new int[words.length / 2];
    double[] lengths = new double[parents.length];
    Arrays.setAll(parents, node -> Integer.parseInt(words[2 * node + 1]));
    Arrays.setAll(lengths, node -> Double.parseDouble(words[2 * node + 2]));
    return new Snapshot(parents, lengths, Double.parseDouble(words[0]));
  }

  int root() {
    return IntStream.range(0, parents.length)
        .filter(node -> parents[node] == NONE)
        .findFirst()
        .orElseThrow();
  }

  public int tipCount() {
    return parents.length / 2 + 1;
  }

  /** Returns the same tree with a known log-likelihood. */
  public Snapshot scored(double log) {
    return new Snapshot(parents, lengths, log);
  }

  public int parent(int node) {
    return parents[node];
  }

  double length(int node) {
    return lengths[node];
  }

  /** Returns the tree with the given names of its tips. Its root has three children. */
  public Phylogeny phylogeny(List<String> taxa) {
    return Phylogeny.of(parents, lengths, taxa.toArray(new String[parents.length]));
  }

  @Override
  public String toString() {
    return IntStream.range(0, parents.length)
        .mapToObj(node -> " " + parents[node] + " " + lengths[node])
        .collect(joining("", String.valueOf(logLikelihood), ""));
  }
}
