package org.lvd.likelihood.internal.edge;

import static org.lvd.likelihood.internal.topology.JunctionTree.LOWER;
import static org.lvd.likelihood.internal.topology.JunctionTree.UPPER;
import static org.lvd.tree.Phylogeny.NONE;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Gives the partials that face one node, the <em>focus</em>. A clade of the decomposition serves as
 * it is. Any other partial is made from two that lie further out: across one edge where those are
 * at hand, which is O(1) for each step of a walk, and otherwise across the longest segment, which
 * is O(log n) from nothing.
 *
 * <p>It keeps the last few, one to an edge. All face the focus, so a change at the focus outdates
 * none but that of its own edge.
 */
final class Outside {
  private static final int MOST_KEPT = 32;

  /** The focus starts afresh when it moves further than this. */
  private static final int LONGEST_STEP = 64;

  final Arithmetic arithmetic;
  final CentredTree tree;
  private final JunctionTree junctions;
  private final Store store;
  private final Map<Integer, Partial> kept = new LinkedHashMap<>(2 * MOST_KEPT, 1, true);
  private int focus = NONE;

  Outside(Arithmetic arithmetic, JunctionTree junctions) {
    this.arithmetic = arithmetic;
    this.junctions = junctions;
    tree = junctions.tree();
    store = arithmetic.workers.store;
  }

  int focus() {
    return focus;
  }

  /** Makes an inner node the focus. The partials on the way there face away from it, and go. */
  void focusOn(int node) {
    int here = focus;
    int there = node;
    for (int steps = 0; here != there && !kept.isEmpty(); steps++) {
      if (steps == LONGEST_STEP) {
        clear();
      } else if (tipsAt(here) <= tipsAt(there)) {
        drop(here);
        here = tree.parent(here);
      } else {
        drop(there);
        there = tree.parent(there);
      }
    }
    focus = node;
  }

  private int tipsAt(int node) {
    return node == tree.centre() ? tree.tipCount() : tree.tips(node);
  }

  /** Gives up the partial of an edge. */
  void drop(int edge) {
    Partial partial = kept.remove(edge);
    if (partial != null) {
      partial.release(store);
    }
  }

  /** Gives up all partials. */
  void clear() {
    kept.values().forEach(partial -> partial.release(store));
    kept.clear();
  }

  /** Returns the partial at a node of all beyond a neighbour that is further from the focus. */
  Partial from(int neighbour, int node) {
    return tree.parent(neighbour) == node ? inside(neighbour) : outside(node);
  }

  /** Returns the partial from one of the two neighbours of a node that are not the given one. */
  Partial beside(int node, int given, int which) {
    return from(tree.otherNeighbour(node, given, which), node);
  }

  /**
   * Returns a node with all beyond it, as the end of the edge to a neighbour that is nearer to the
   * focus.
   */
  End end(int node, int neighbour) {
    if (tree.isTip(node)) {
      return arithmetic.tip(node);
    }
    if (tree.parent(node) == neighbour
        && isUpper(node)
        && !junctions.isSegment(junctions.parent(node))) {
      return arithmetic.below(junctions.parent(node));
    }
    return arithmetic.end(beside(node, neighbour, 0), beside(node, neighbour, 1));
  }

  private boolean isUpper(int component) {
    return hasRole(component, UPPER);
  }

  private boolean hasRole(int component, int role) {
    int parent = junctions.parent(component);
    return parent != junctions.root() && junctions.child(parent, role) == component;
  }

  /** Returns the largest component that an edge is the first of, or the last. */
  private int largest(int edge, int role) {
    int component = edge;
    while (hasRole(component, role)) {
      component = junctions.parent(component);
    }
    return component;
  }

  private boolean isAtHand(int edge) {
    return kept.containsKey(edge) || !junctions.isSegment(largest(edge, UPPER));
  }

  /** The recursion stays within one segment, and halves it. */
  private Partial inside(int edge) {
    Partial known = kept.get(edge);
    if (known != null) {
      return arithmetic.hold(known);
    }
    int largest = largest(edge, UPPER);
    if (!junctions.isSegment(largest)) {
      return arithmetic.clade(largest);
    }
    int segment = isAtHand(tree.child(edge, 0)) && isAtHand(tree.child(edge, 1)) ? edge : largest;
    int bud = junctions.bud(segment);
    int mark = arithmetic.mark();
    return keep(
        edge,
        mark,
        arithmetic.through(segment, false, inside(tree.child(bud, 0)), inside(tree.child(bud, 1))));
  }

  private Partial outside(int node) {
    Partial known = kept.get(node);
    if (known != null) {
      return arithmetic.hold(known);
    }
    IntList segments = new IntList();
    for (int bud = node; bud != tree.centre() && !kept.containsKey(bud); ) {
      int parent = tree.parent(bud);
      boolean step =
          kept.containsKey(parent)
              && isAtHand(
                  tree.otherNeighbour(
                      parent,
                      bud,
                      tree.otherNeighbour(parent, bud, 0) == tree.parent(parent) ? 1 : 0));
      segments.add(step ? bud : largest(bud, LOWER));
      bud = tree.parent(junctions.topEdge(segments.get(segments.size() - 1)));
    }
    int mark = arithmetic.mark();
    Partial result = null;
    while (segments.size() > 0) {
      int segment = segments.pop();
      int top = junctions.topEdge(segment);
      int root = tree.parent(top);
      // That from above comes first, before the other can crowd it out.
      int first = tree.otherNeighbour(root, top, 1) == tree.parent(root) ? 1 : 0;
      result =
          keep(
              junctions.bud(segment),
              mark,
              arithmetic.through(
                  segment, true, beside(root, top, first), beside(root, top, 1 - first)));
    }
    return Objects.requireNonNull(result);
  }

  private Partial keep(int edge, int mark, Partial partial) {
    while (kept.size() >= MOST_KEPT || (!kept.isEmpty() && store.isTight())) {
      drop(kept.keySet().iterator().next());
    }
    partial.hold();
    kept.put(edge, partial);
    return arithmetic.releaseSince(mark, partial);
  }
}
