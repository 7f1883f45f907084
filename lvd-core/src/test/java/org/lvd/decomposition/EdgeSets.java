package org.lvd.decomposition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lvd.tree.Phylogeny;

/** The paper's definitions and its Algorithm 1, word for word and slowly, on sets of edges. */
record EdgeSets(Phylogeny tree) {
  /** A set of edges is connected when it has one node more than edges. */
  boolean isConnected(BitSet edges) {
    return nodes(edges).cardinality() == edges.cardinality() + 1;
  }

  private BitSet nodes(BitSet edges) {
    BitSet nodes = (BitSet) edges.clone();
    edges.stream().forEach(edge -> nodes.set(tree.parent(edge)));
    return nodes;
  }

  /** Returns the nodes that are the root or touch an edge outside the set, lowest first. */
  int[] boundaries(BitSet edges) {
    return nodes(edges).stream()
        .filter(
            node ->
                !edges.get(node)
                    || IntStream.range(0, tree.childCount(node))
                        .anyMatch(index -> !edges.get(tree.child(node, index))))
        .toArray();
  }

  /** Returns the components in the order in which the algorithm makes them. */
  List<BitSet> algorithmOne() {
    List<BitSet> components = singleEdges();
    TreeSet<Integer> unmerged = new TreeSet<>();
    IntStream.range(0, components.size()).forEach(unmerged::add);
    for (int j = 0; j < components.size(); j++) {
      for (int i : unmerged.headSet(j)) {
        BitSet union = union(components.get(i), components.get(j));
        if (isConnected(union) && boundaries(union).length <= 2) {
          unmerged.removeAll(List.of(i, j));
          unmerged.add(components.size());
          components.add(union);
          break;
        }
      }
    }
    return components;
  }

  List<BitSet> of(Decomposition decomposition) {
    List<BitSet> components = singleEdges();
    for (int next = components.size(); next < decomposition.size(); next++) {
      components.add(
          union(
              components.get(decomposition.first(next)),
              components.get(decomposition.second(next))));
    }
    return components;
  }

  private List<BitSet> singleEdges() {
    List<BitSet> components = new ArrayList<>();
    for (int edge = 0; edge < tree.edgeCount(); edge++) {
      components.add(new BitSet());
      components.get(edge).set(edge);
    }
    return components;
  }

  static BitSet union(BitSet one, BitSet other) {
    BitSet union = (BitSet) one.clone();
    union.or(other);
    return union;
  }
}
