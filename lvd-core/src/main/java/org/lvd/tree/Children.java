package org.lvd.tree;

import java.util.Objects;

/** The ordered child lists of a tree, in one array. */
final class Children {
  /** The children of node v are {@code nodes[starts[v]]} up to {@code nodes[starts[v + 1]]}. */
  private final int[] starts;

  private final int[] nodes;
  private final int root;

  private Children(int[] starts, int[] nodes, int root) {
    this.starts = starts;
    this.nodes = nodes;
    this.root = root;
  }

  Children(int[] parents) {
    int size = parents.length;
    starts = new int[size + 1];
    int top = Phylogeny.NONE;
    for (int node = 0; node < size; node++) {
      if (parents[node] == Phylogeny.NONE && top == Phylogeny.NONE) {
        top = node;
      } else if (parents[node] < 0 || parents[node] >= size) {
        throw new IllegalArgumentException("node " + node + " has no parent in the tree");
      } else {
        starts[parents[node]]++;
      }
    }
    if (top == Phylogeny.NONE) {
      throw new IllegalArgumentException("the tree has no root");
    }
    root = top;
    for (int node = 0; node < size; node++) {
      starts[node + 1] += starts[node];
    }
    nodes = new int[size - 1];
    for (int node = size - 1; node >= 0; node--) {
      if (node != root) {
        nodes[--starts[parents[node]]] = node;
      }
    }
  }

  int count(int node) {
    return starts[node + 1] - starts[node];
  }

  int get(int node, int index) {
    return nodes[starts[node] + Objects.checkIndex(index, count(node))];
  }

  int tipCount() {
    int tips = 0;
    for (int node = 0; node <= nodes.length; node++) {
      tips += count(node) == 0 ? 1 : 0;
    }
    return tips;
  }

  /** Returns each node's number when tips come first and internal nodes follow in post-order. */
  int[] tipsThenPostOrder() {
    int size = nodes.length + 1;
    int[] numbers = new int[size];
    int[] stack = new int[size];
    int depth = 0;
    int nextTip = tipCount();
    int nextInternal = size;
    int visited = 0;
    // Visiting parents first and children right to left is post-order backwards.
    stack[depth++] = root;
    while (depth > 0) {
      int node = stack[--depth];
      numbers[node] = count(node) == 0 ? --nextTip : --nextInternal;
      visited++;
      for (int at = starts[node]; at < starts[node + 1]; at++) {
        stack[depth++] = nodes[at];
      }
    }
    if (visited != size) {
      throw new IllegalArgumentException("the parents form a cycle");
    }
    return numbers;
  }

  Children renumbered(int[] numbers) {
    int[] newStarts = new int[starts.length];
    for (int node = 0; node < numbers.length; node++) {
      newStarts[numbers[node] + 1] = count(node);
    }
    for (int node = 0; node < numbers.length; node++) {
      newStarts[node + 1] += newStarts[node];
    }
    int[] newNodes = new int[nodes.length];
    for (int node = 0; node < numbers.length; node++) {
      for (int index = 0; index < count(node); index++) {
        newNodes[newStarts[numbers[node]] + index] = numbers[nodes[starts[node] + index]];
      }
    }
    return new Children(newStarts, newNodes, numbers[root]);
  }
}
