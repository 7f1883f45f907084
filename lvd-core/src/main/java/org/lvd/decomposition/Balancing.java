package org.lvd.decomposition;

import static org.lvd.decomposition.Decomposition.NONE;

import org.lvd.tree.Phylogeny;

/**
 * The paper's Algorithm 1 in linear time. Each boundary node lists the unmerged components that
 * meet there, at most three, so a component finds its neighbours in constant time.
 */
final class Balancing {
  private final Components components;

  /** The component whose bud is this node. */
  private final int[] above;

  /** The components rooted at this node. There is no right one once one holds both child edges. */
  private final int[] left;

  private final int[] right;

  private Balancing(Phylogeny tree) {
    components = new Components(tree);
    above = new int[tree.nodeCount()];
    left = new int[tree.nodeCount()];
    right = new int[tree.nodeCount()];
    for (int node = tree.tipCount(); node < tree.nodeCount(); node++) {
      above[node] = node == tree.root() ? NONE : node;
      left[node] = tree.child(node, 0);
      right[node] = tree.child(node, 1);
    }
  }

  static Components of(Phylogeny binary) {
    Balancing balancing = new Balancing(binary);
    for (int component = 0; component < balancing.components.size; component++) {
      balancing.visit(component);
    }
    return balancing.components;
  }

  /** Merges a component with its lowest-numbered earlier neighbour that gives a valid merger. */
  private void visit(int component) {
    int root = components.roots[component];
    int bud = components.buds[component];
    int best = component;
    int sibling = left[root] == component ? right[root] : left[root];
    if (sibling != NONE && (isClade(component) || isClade(sibling))) {
      best = Math.min(best, sibling);
    }
    if (above[root] != NONE && joinsUpwards(component)) {
      best = Math.min(best, above[root]);
    }
    if (bud != NONE) {
      best = joinsUpwards(left[bud]) ? Math.min(best, left[bud]) : best;
      best = right[bud] != NONE && joinsUpwards(right[bud]) ? Math.min(best, right[bud]) : best;
    }
    if (best == component) {
      return;
    }
    if (best == sibling) {
      mergeSiblings(best, component);
    } else if (best == above[root]) {
      mergeAtBud(best, component);
    } else {
      mergeAtBud(component, best);
    }
  }

  /** A segment with a sibling would leave three boundaries: two ends and the node between. */
  private boolean joinsUpwards(int component) {
    return isClade(component) || right[components.roots[component]] == NONE;
  }

  private void mergeSiblings(int one, int other) {
    int clade = isClade(one) ? one : other;
    int partner = clade == one ? other : one;
    int merged = components.merge(clade, partner);
    int root = components.roots[merged];
    left[root] = merged;
    right[root] = NONE;
    attachBud(merged);
  }

  private void mergeAtBud(int upper, int lower) {
    int joint = components.buds[upper];
    if (right[joint] != NONE) {
      left[joint] = left[joint] == lower ? right[joint] : left[joint];
      right[joint] = NONE;
    }
    int merged = components.merge(upper, lower);
    int root = components.roots[merged];
    if (left[root] == upper) {
      left[root] = merged;
    } else {
      right[root] = merged;
    }
    attachBud(merged);
  }

  private void attachBud(int component) {
    if (!isClade(component)) {
      above[components.buds[component]] = component;
    }
  }

  private boolean isClade(int component) {
    return components.buds[component] == NONE;
  }
}
