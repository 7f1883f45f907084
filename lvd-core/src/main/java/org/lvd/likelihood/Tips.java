package org.lvd.likelihood;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.tree.Phylogeny;

/**
 * Trees with one tip more or less. The given one's tips are its first nodes, and its arrays are by
 * node.
 */
final class Tips {
  private Tips() {}

  static Phylogeny added(
      int[] parents, double[] lengths, List<String> taxa, String taxon, int target, double length) {
    int joint = parents.length;
    int[] above = Arrays.copyOf(parents, joint + 2);
    double[] longer = Arrays.copyOf(lengths, joint + 2);
    String[] names = taxa.toArray(new String[joint + 2]);
    above[joint] = parents[target];
    above[target] = joint;
    above[joint + 1] = joint;
    longer[target] /= 2;
    longer[joint] = longer[target];
    longer[joint + 1] = length;
    names[joint + 1] = taxon;
    return Phylogeny.of(above, longer, names);
  }

  /** It changes the arrays. */
  static Phylogeny removed(int[] parents, double[] lengths, List<String> taxa, int tip) {
    boolean[] gone = new boolean[parents.length];
    int node = tip;
    int[] left = {};
    while (left.length == 0) {
      gone[node] = true;
      int parent = parents[node];
      left =
          IntStream.range(0, parents.length)
              .filter(each -> parents[each] == parent && !gone[each])
              .toArray();
      node = parent;
    }
    if (left.length == 1 && (left[0] >= taxa.size() || parents[node] != NONE)) {
      gone[node] = true;
      parents[left[0]] = parents[node];
      lengths[left[0]] = Math.min(lengths[left[0]] + lengths[node], Double.MAX_VALUE);
    }
    int[] kept = IntStream.range(0, parents.length).filter(each -> !gone[each]).toArray();
    return Phylogeny.of(
        Arrays.stream(kept)
            .map(each -> parents[each] == NONE ? NONE : Arrays.binarySearch(kept, parents[each]))
            .toArray(),
        Arrays.stream(kept).mapToDouble(each -> lengths[each]).toArray(),
        Arrays.stream(kept)
            .mapToObj(each -> each < taxa.size() ? taxa.get(each) : "")
            .toArray(String[]::new));
  }
}
