package org.lvd.likelihood;

import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.topology.ResolvedTree;
import org.lvd.tree.Phylogeny;

/**
 * Checks the arguments of a {@link TreeLikelihood} against its current tree, before anything
 * changes. Each refusal is an {@link IllegalArgumentException}.
 */
final class EditChecks {
  /** The tree that gave the nodes their numbers. */
  private final Phylogeny numbering;

  private final Engine engine;

  EditChecks(Phylogeny numbering, Engine engine) {
    this.numbering = numbering;
    this.engine = engine;
  }

  private ResolvedTree tree() {
    return engine.tree().resolved();
  }

  /** Returns the size of an array by edge: the last node has no place while it is the root. */
  int edgeSlots() {
    return tree().root() == numbering.root() ? numbering.edgeCount() : numbering.nodeCount();
  }

  void node(int node) {
    if (node < 0 || node >= numbering.nodeCount()) {
      throw new IllegalArgumentException(
          "there is no node " + node + "; the nodes are 0 to " + numbering.root());
    }
  }

  void tip(int tip) {
    if (tip < 0 || tip >= numbering.tipCount()) {
      throw new IllegalArgumentException(
          "node " + tip + " is no tip; the tips are 0 to " + (numbering.tipCount() - 1));
    }
  }

  void edge(int edge) {
    if (edge < 0 || edge >= edgeSlots()) {
      throw new IllegalArgumentException(
          "there is no edge " + edge + "; the edges are 0 to " + (edgeSlots() - 1));
    }
    if (edge == tree().root()) {
      throw new IllegalArgumentException("there is no edge " + edge + "; that node is the root");
    }
  }

  void edge(int edge, double length) {
    edge(edge);
    length(edge, length);
  }

  static void length(int edge, double length) {
    if (!(length >= 0 && length <= Double.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "the length of edge " + edge + " must be finite and zero or more, not " + length);
    }
  }

  void lengths(int[] edges, double[] lengths) {
    count(edges.length, lengths);
    for (int at = 0; at < edges.length; at++) {
      edge(edges[at], lengths[at]);
    }
  }

  void lengths(double[] all) {
    if (all.length != numbering.nodeCount()) {
      count(edgeSlots(), all);
    }
    int root = tree().root();
    for (int edge = 0; edge < all.length; edge++) {
      if (edge != root) {
        length(edge, all[edge]);
      }
    }
  }

  private static void count(int edges, double[] lengths) {
    if (lengths.length != edges) {
      throw new IllegalArgumentException(
          "got " + lengths.length + " lengths for " + edges + " edges");
    }
  }

  void parents(int[] nodes, int[] parents) {
    if (nodes.length != parents.length) {
      throw new IllegalArgumentException(
          "got " + parents.length + " parents for " + nodes.length + " nodes");
    }
    for (int at = 0; at < nodes.length; at++) {
      node(nodes[at]);
      if (parents[at] != Phylogeny.NONE) {
        node(parents[at]);
      }
    }
  }

  void regraft(int node, int radius) {
    edge(node);
    if (radius < 1) {
      throw new IllegalArgumentException("the radius must be 1 or more, not " + radius);
    }
    if (!isFork(farEnd(node), 0)) {
      throw new IllegalArgumentException(
          "node "
              + node
              + " hangs from a node where other than three branches meet, which cannot be lifted out");
    }
  }

  void interchange(int edge) {
    edge(edge);
    if (!isFork(edge, 2) || !isFork(farEnd(edge), 2)) {
      throw new IllegalArgumentException(
          "edge " + edge + " has no NNI, since other than three branches meet at one of its ends");
    }
  }

  /**
   * Returns the node at the other end of an edge in the unrooted tree, which lacks a root of two.
   */
  private int farEnd(int edge) {
    int parent = tree().ownParent(edge);
    int[] family = tree().ownChildren(parent).toArray();
    return parent == tree().root() && family.length == 2 ? family[0] + family[1] - edge : parent;
  }

  /**
   * Returns whether three branches meet at a node, or it has the other given number of children.
   */
  private boolean isFork(int node, int orChildren) {
    int count = tree().ownChildren(node).size();
    return node == tree().root() ? count == 3 : count == 2 || count == orChildren;
  }
}
