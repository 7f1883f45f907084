package org.lvd.likelihood.internal.topology;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The tree that the engine works on: three clades around a central node, none with much more than
 * half of the tips. Models are reversible, so the likelihood does not depend on the root.
 *
 * <p>It is the {@link ResolvedTree} with the path from the centre to the root turned round. The
 * root drops out, and its two branches make one edge.
 */
public final class CentredTree {
  /** The centre stays until one of its clades holds more than this share of the tips. */
  private static final double MOST_IN_ONE_CLADE = 0.6;

  /**
   * What a rearrangement changed.
   *
   * @param nodes those that have other children than before
   * @param edges those that may have another length
   */
  public record Change(int oldCentre, IntList nodes, IntList edges) {}

  private final ResolvedTree resolved;
  private final JournaledDoubles branchLengths;

  /** Each node's neighbour towards the centre; NONE for the centre and the root. */
  private final JournaledInts parents;

  private final JournaledInts centre;

  /** Scratch: one more than the next node towards the centre, for its ancestors. */
  private final int[] towardsCentre;

  /** Centres a tree, given a length for each node of the phylogeny. */
  public CentredTree(UndoJournal journal, ResolvedTree resolved, JournaledDoubles branchLengths) {
    this.resolved = resolved;
    this.branchLengths = branchLengths;
    towardsCentre = new int[resolved.size()];
    centre = new JournaledInts(journal, centroid());
    int[] initial = new int[resolved.size()];
    IntList path = markPath();
    Arrays.setAll(initial, this::findParent);
    path.forEach(node -> towardsCentre[node] = 0);
    parents = new JournaledInts(journal, initial);
  }

  private int centroid() {
    int node = resolved.heavierChild(resolved.root());
    while (2 * resolved.tips(resolved.heavierChild(node)) > tipCount()) {
      node = resolved.heavierChild(node);
    }
    return node;
  }

  /** Returns the centre, its ancestors and the root's children: all that the centre turns round. */
  private IntList path() {
    IntList path = new IntList();
    for (int node = centre(); node != NONE; node = resolved.parent(node)) {
      path.add(node);
    }
    path.add(resolved.beyond(path.get(path.size() - 2)));
    return path;
  }

  private IntList markPath() {
    IntList path = path();
    for (int at = 1; at < path.size() - 2; at++) {
      towardsCentre[path.get(at)] = path.get(at - 1) + 1;
    }
    return path;
  }

  private int findParent(int node) {
    if (node == centre() || node == resolved.root()) {
      return NONE;
    }
    return towardsCentre[node] > 0 ? towardsCentre[node] - 1 : resolved.beyond(node);
  }

  /** Gives some of the phylogeny's nodes new children: two or more, as each had before. */
  public Change relink(Map<Integer, IntList> families, int root) {
    Change change = new Change(centre(), new IntList(), new IntList());
    IntList oldPath = path();
    IntList relinked = new IntList();
    relinked.add(resolved.child(resolved.root(), 0));
    resolved.relink(families, root, relinked);
    relinked.add(resolved.child(root, 0));
    if (centre() == root) {
      centre.set(0, resolved.heavierChild(root));
    }
    orient(change, oldPath, relinked);
    relinked.forEach(
        node -> {
          if (node != root) {
            change.edges.add(edgeOf(node));
          }
        });
    return change;
  }

  /** Returns whether rearrangements have left the centre far from the centroid. */
  public boolean isOffCentre() {
    return IntStream.range(0, 3)
        .anyMatch(index -> tips(childOfCentre(index)) > MOST_IN_ONE_CLADE * tipCount());
  }

  /** Moves the centre to the centroid. */
  public Change recentre() {
    Change change = new Change(centre(), new IntList(), new IntList());
    IntList oldPath = path();
    centre.set(0, centroid());
    orient(change, oldPath, new IntList());
    return change;
  }

  private void orient(Change change, IntList oldPath, IntList relinked) {
    IntList path = markPath();
    for (IntList nodes : List.of(path, oldPath, relinked)) {
      for (int at = 0; at < nodes.size(); at++) {
        int node = nodes.get(at);
        int before = parent(node);
        int after = findParent(node);
        if (after != before && before != NONE) {
          change.nodes.add(before);
        }
        if (after != before && after != NONE) {
          change.nodes.add(after);
          change.edges.add(node);
        }
        parents.set(node, after);
      }
    }
    path.forEach(node -> towardsCentre[node] = 0);
  }

  /** Returns the tree as it is rooted. */
  public ResolvedTree resolved() {
    return resolved;
  }

  /** Returns the number of nodes, with the root that drops out. */
  public int size() {
    return resolved.size();
  }

  /** Returns the number of tips, with those that have no data. */
  public int tipCount() {
    return (size() + 1) / 2;
  }

  /** Returns the node that has three children. */
  public int centre() {
    return centre.get(0);
  }

  /** Returns a node's neighbour towards the centre, or NONE if the node has no edge. */
  public int parent(int node) {
    return parents.get(node);
  }

  /** Returns whether a node has no children. */
  public boolean isTip(int node) {
    return resolved.isTip(node);
  }

  /** Returns one of the centre's three children. */
  public int childOfCentre(int index) {
    return index < 2 ? resolved.child(centre(), index) : resolved.beyond(centre());
  }

  /** Returns one of the two children of an inner node other than the centre. */
  public int child(int node, int side) {
    int child = resolved.child(node, side);
    return child == parent(node) ? resolved.beyond(node) : child;
  }

  /** Returns one of the two neighbours of an inner node that are not the given one. */
  public int otherNeighbour(int node, int given, int which) {
    int first = resolved.child(node, 0);
    int second = resolved.child(node, 1);
    int neighbour = which == 0 ? first : second;
    return neighbour == given ? resolved.beyond(node) : neighbour;
  }

  /** Returns one end of the edge on which the root lies. */
  public int childOfRoot() {
    return resolved.child(resolved.root(), 0);
  }

  /** Returns the edge between two neighbours. */
  public int edgeBetween(int one, int other) {
    return parent(one) == other ? one : other;
  }

  /** Returns the neighbour at the far end of the edge that a branch is part of. */
  public int beyond(int branch) {
    return resolved.beyond(branch);
  }

  /**
   * Returns whether the edge from a node to a neighbour holds the node's own branch of the
   * phylogeny.
   */
  public boolean hasBranchTo(int node, int neighbour) {
    return node < branchLengths.size() && resolved.beyond(node) == neighbour;
  }

  /** Returns the length of the rest of a branch's edge: that of the root's other branch, if any. */
  public double restOfEdge(int branch) {
    return resolved.parent(branch) == resolved.root() ? branchLength(resolved.beyond(branch)) : 0;
  }

  /** Returns the number of tips at and below a node that has an edge. */
  public int tips(int node) {
    int parent = parent(node);
    return resolved.parent(parent) == node
        ? tipCount() - resolved.tips(parent)
        : resolved.tips(node);
  }

  /** Returns the edge that a branch is part of. */
  public int edgeOf(int branch) {
    int other = resolved.beyond(branch);
    return parent(branch) == other ? branch : other;
  }

  /** Returns whether an edge is made of a branch of the phylogeny, and not just of added ones. */
  public boolean isPartOfPhylogeny(int edge) {
    return hasBranchTo(edge, parent(edge)) || hasBranchTo(parent(edge), edge);
  }

  /** Returns the length of an edge. */
  public double length(int edge) {
    int parent = parent(edge);
    if (resolved.parent(edge) == parent) {
      return branchLength(edge);
    }
    return resolved.parent(parent) == edge
        ? branchLength(parent)
        : Math.min(branchLength(edge) + branchLength(parent), Double.MAX_VALUE);
  }

  /** Returns the length of the branch above a node, which is zero for an added one. */
  public double branchLength(int node) {
    return node < branchLengths.size() ? branchLengths.get(node) : 0;
  }

  /** Returns the lengths of the phylogeny's branches. */
  public DoubleStream branchLengths() {
    return IntStream.range(0, branchLengths.size())
        .filter(node -> node != resolved.root())
        .mapToDouble(branchLengths::get);
  }
}
