package org.lvd.tree;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.tree.internal.Polytomies;

/**
 * An immutable rooted tree with named tips and branch lengths, held as parallel arrays.
 *
 * <p>Tips are numbered from 0, left to right. Internal nodes follow in post-order, so every node
 * comes before its parent and the root is last. An edge has the number of the node below it. Nodes
 * may have any number of children. Lengths are expected substitutions per site.
 */
public final class Phylogeny {
  /** The parent of the root. */
  public static final int NONE = -1;

  private final int[] parents;
  private final double[] lengths;
  private final List<String> taxa;
  private final Children children;
  private final List<Notice> notices;

  private Phylogeny(
      int[] parents, double[] lengths, List<String> taxa, Children children, List<Notice> notices) {
    this.parents = parents;
    this.lengths = lengths;
    this.taxa = taxa;
    this.children = children;
    this.notices = notices;
  }

  /**
   * Builds a tree from nodes in any order, and numbers them afresh. Siblings keep their order.
   *
   * @param parents the parent of each node, {@link #NONE} for the root
   * @param lengths the length of the edge above each node; the root's is ignored
   * @param names the name of each tip; entries for internal nodes are ignored
   * @throws InputException if there are fewer than two tips, a name is missing or repeated, or a
   *     length is negative or not finite
   * @throws IllegalArgumentException if the arrays do not describe one tree
   */
  public static Phylogeny of(int[] parents, double[] lengths, @Nullable String[] names) {
    int nodes = parents.length;
    if (lengths.length != nodes || names.length != nodes) {
      throw new IllegalArgumentException("parents, lengths and names need one entry per node");
    }
    Children children = new Children(parents);
    int[] numbers = children.tipsThenPostOrder();
    int[] newParents = new int[nodes];
    double[] newLengths = new double[nodes];
    String[] taxa = new String[children.tipCount()];
    for (int node = 0; node < nodes; node++) {
      boolean root = parents[node] == NONE;
      newParents[numbers[node]] = root ? NONE : numbers[parents[node]];
      newLengths[numbers[node]] = root ? 0 : lengths[node];
      if (children.count(node) == 0) {
        String name = names[node];
        taxa[numbers[node]] = name == null ? "" : name;
      }
    }
    checkTaxa(taxa);
    Phylogeny tree =
        new Phylogeny(
            newParents, newLengths, List.of(taxa), children.renumbered(numbers), List.of());
    tree.checkLengths();
    return tree;
  }

  private static void checkTaxa(String[] taxa) {
    if (taxa.length < 2) {
      throw new InputException("the tree has one tip; a tree needs at least two");
    }
    Set<String> seen = new HashSet<>(2 * taxa.length);
    for (String taxon : taxa) {
      if (taxon.isEmpty()) {
        throw new InputException("tip " + (seen.size() + 1) + " has no name; name every tip");
      }
      if (!seen.add(taxon)) {
        throw new InputException("two tips are named '" + taxon + "'; give each its own name");
      }
    }
  }

  private void checkLengths() {
    for (int edge = 0; edge < edgeCount(); edge++) {
      double length = lengths[edge];
      if (length < 0 || !Double.isFinite(length)) {
        int tip = edge;
        while (!isTip(tip)) {
          tip = child(tip, 0);
        }
        throw new InputException(
            "the branch above "
                + (isTip(edge) ? "'" : "the clade that starts with '")
                + taxon(tip)
                + (length < 0 ? "' has the negative length " : "' has the length ")
                + length
                + "; lengths must be finite and zero or more");
      }
    }
  }

  /** Returns the number of tips. */
  public int tipCount() {
    return taxa.size();
  }

  /** Returns the number of nodes, tips included. */
  public int nodeCount() {
    return parents.length;
  }

  /** Returns the number of edges. They are numbered from 0, like the nodes below them. */
  public int edgeCount() {
    return parents.length - 1;
  }

  /** Returns the root, which is the last node. */
  public int root() {
    return parents.length - 1;
  }

  /** Returns whether the node has no children. */
  public boolean isTip(int node) {
    return node < taxa.size();
  }

  /** Returns the parent of the node, or {@link #NONE} for the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns how many children the node has. */
  public int childCount(int node) {
    return children.count(node);
  }

  /** Returns a child of the node, counting from 0 on the left. */
  public int child(int node, int index) {
    return children.get(node, index);
  }

  /** Returns the length of the edge above a node, and 0 for the root. */
  public double branchLength(int edge) {
    return lengths[edge];
  }

  /** Returns a copy of all lengths, indexed by edge. */
  public double[] branchLengths() {
    return Arrays.copyOf(lengths, edgeCount());
  }

  /** Returns the name of a tip. */
  public String taxon(int tip) {
    return taxa.get(tip);
  }

  /** Returns the names of the tips, left to right. */
  public List<String> taxa() {
    return taxa;
  }

  /**
   * Returns the same topology with other lengths, indexed by edge.
   *
   * @throws InputException if a length is negative or not finite
   */
  public Phylogeny withBranchLengths(double[] newLengths) {
    if (newLengths.length != edgeCount()) {
      throw new IllegalArgumentException(
          "the tree has " + edgeCount() + " edges, not " + newLengths.length);
    }
    Phylogeny tree =
        new Phylogeny(parents, Arrays.copyOf(newLengths, nodeCount()), taxa, children, notices);
    tree.checkLengths();
    return tree;
  }

  /** Returns what a user should know about how this tree was read. */
  public List<Notice> notices() {
    return notices;
  }

  /** Returns the same tree with one more notice. */
  public Phylogeny withNotice(Notice notice) {
    List<Notice> all = Stream.concat(notices.stream(), Stream.of(notice)).toList();
    return new Phylogeny(parents, lengths, taxa, children, all);
  }

  /** Returns whether every internal node has two children. */
  public boolean isBinary() {
    for (int node = tipCount(); node < nodeCount(); node++) {
      if (childCount(node) != 2) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a binary tree with the same tip numbers and the same likelihood. Polytomies are
   * resolved evenly with edges of length zero, and the edges around a unary node are joined.
   */
  public Phylogeny binary() {
    if (isBinary()) {
      return this;
    }
    int[] newParents = new int[2 * tipCount() - 1];
    double[] newLengths = new double[newParents.length];
    String[] names = new String[newParents.length];
    newParents[0] = NONE;
    // Each node's place in those arrays, and then each added node's. The root's is 0.
    int[] places = new int[nodeCount() + tipCount()];
    IntSupplier added = IntStream.range(nodeCount(), places.length).iterator()::nextInt;
    IntSupplier free = IntStream.range(1, newParents.length).iterator()::nextInt;
    Polytomies.Linker linker =
        (parent, side, child) -> {
          places[child] = free.getAsInt();
          newParents[places[child]] = places[parent];
        };
    for (int node = root(); node >= 0; node--) {
      int parent = node;
      int place = places[node];
      newLengths[place] = Math.min(newLengths[place] + lengths[node], Double.MAX_VALUE);
      switch (childCount(node)) {
        case 0 -> names[place] = taxon(node);
        case 1 -> places[child(node, 0)] = place;
        default ->
            Polytomies.resolve(node, at -> child(parent, at), 0, childCount(node), added, linker);
      }
    }
    return of(newParents, newLengths, names);
  }
}
