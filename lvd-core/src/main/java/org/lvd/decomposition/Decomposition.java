package org.lvd.decomposition;

import java.util.BitSet;
import org.lvd.alignment.Alignment;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * A decomposition tree: a binary tree whose nodes are components (clades and segments) of a binary
 * phylogeny, and whose leaves are its edges.
 *
 * <p>For n taxa there are 4n-5 components. The first 2n-2 are the single edges, numbered as in
 * {@link #tree()}. Each later one is the merger of two earlier ones, and the last is the whole
 * tree.
 */
public final class Decomposition {
  /** The bud of a clade, and the parent of the last component. */
  public static final int NONE = -1;

  private final Components components;

  Decomposition(Components components) {
    this.components = components;
  }

  /** Returns the decomposition of the paper's Algorithm 1, whose height is logarithmic. */
  public static Decomposition balanced(Phylogeny tree) {
    return new Decomposition(Balancing.of(tree.binary()));
  }

  /** Returns Felsenstein's pruning: the decomposition that uses mergers I and IV alone. */
  public static Decomposition pruning(Phylogeny tree) {
    Phylogeny binary = tree.binary();
    Components components = new Components(binary);
    int[] clades = new int[binary.nodeCount()];
    for (int node = 0; node < binary.nodeCount(); node++) {
      if (binary.isTip(node)) {
        clades[node] = node;
      } else {
        int below = components.merge(clades[binary.child(node, 0)], clades[binary.child(node, 1)]);
        clades[node] = node == binary.root() ? below : components.merge(node, below);
      }
    }
    return new Decomposition(components);
  }

  /**
   * Returns a decomposition on which the paper's updating of this alignment is cheap: its {@link
   * Workload#cost} is never above that of {@link #pruning} or {@link #balanced}.
   *
   * @throws org.lvd.InputException if a taxon has no sequence, or the model does not fit the
   *     alignment
   */
  public static Decomposition planned(Phylogeny tree, Alignment alignment, Model model) {
    return Workload.of(tree, alignment, model).plan();
  }

  /** Returns the phylogeny that was decomposed, made binary by {@link Phylogeny#binary()}. */
  public Phylogeny tree() {
    return components.tree;
  }

  /** Returns the number of components. */
  public int size() {
    return components.size;
  }

  /** Returns the number of edges on the longest path of the decomposition tree. */
  public int height() {
    int[] heights = new int[size()];
    for (int component = tree().edgeCount(); component < size(); component++) {
      heights[component] = 1 + Math.max(heights[first(component)], heights[second(component)]);
    }
    return heights[size() - 1];
  }

  /** Returns whether the component is a single edge rather than a merger. */
  public boolean isEdge(int component) {
    return component < tree().edgeCount();
  }

  /** Returns whether the component is a clade rather than a segment. */
  public boolean isClade(int component) {
    return bud(component) == NONE;
  }

  /** Returns the boundary node of the component that is nearest to the root of the phylogeny. */
  public int root(int component) {
    return components.roots[component];
  }

  /** Returns the lower boundary node of a segment, or {@link #NONE} for a clade. */
  public int bud(int component) {
    return components.buds[component];
  }

  /** Returns how a component that is not a single edge was made. */
  public Merger merger(int component) {
    return components.mergers[mergerIndex(component)];
  }

  /** Returns the left factor in the formula of the component's {@link Merger}. */
  public int first(int component) {
    return components.firsts[mergerIndex(component)];
  }

  /** Returns the right factor in the formula of the component's {@link Merger}. */
  public int second(int component) {
    return components.seconds[mergerIndex(component)];
  }

  private int mergerIndex(int component) {
    if (isEdge(component)) {
      throw new IllegalArgumentException("component " + component + " is an edge, not a merger");
    }
    return component - tree().edgeCount();
  }

  /** Returns the component that this one is merged into, or {@link #NONE} for the last. */
  public int parent(int component) {
    return components.parents[component];
  }

  /** Returns how many mergers must be recomputed after the given edges or their tips change. */
  public int mergersAbove(int... edges) {
    BitSet marked = new BitSet(size());
    for (int edge : edges) {
      for (int above = parent(edge); above != NONE && !marked.get(above); above = parent(above)) {
        marked.set(above);
      }
    }
    return marked.cardinality();
  }
}
