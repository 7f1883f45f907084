package org.lvd.search.internal.trees;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tree cut at some branches into regions, each a small tree of its own. The tips of a region are
 * its <em>ends</em>: a node's number stands for its clade, which is a real tip or lies below a cut,
 * and the number's complement for all that lies above the node.
 */
public final class Regions {
  private final Snapshot whole;

  /** By region, in preorder, its ends and its inner nodes. The first inner node is its top. */
  private final List<List<Integer>> ends = new ArrayList<>();

  private final List<List<Integer>> inner = new ArrayList<>();

  /** Cuts off each clade as soon as it has so many ends, two or more. */
  public Regions(Snapshot whole, int leastEnds) {
    this.whole = whole;
    FocusedTree tree = new FocusedTree(whole.tipCount());
    tree.load(whole);
    int[] order = tree.innerNodes();
    int[] sizes = new int[tree.nodeCount()];
    Arrays.fill(sizes, 0, tree.tips, 1);
    for (int at = order.length - 1; at > 0; at--) {
      for (int which = 0; which < 2; which++) {
        int size = sizes[tree.child(order[at], which)];
        sizes[order[at]] += size < leastEnds ? size : 1;
      }
    }
    int[] regionOf = new int[sizes.length];
    for (int node : order) {
      int parent = tree.parent(node);
      if (parent == NONE || sizes[node] >= leastEnds) {
        regionOf[node] = ends.size();
        ends.add(new ArrayList<>(parent == NONE ? List.of() : List.of(~node)));
        inner.add(new ArrayList<>());
      } else {
        regionOf[node] = regionOf[parent];
      }
      inner.get(regionOf[node]).add(node);
      for (int which = 0; which < 3; which++) {
        int next = tree.neighbour(node, which);
        if (next != parent && (tree.isTip(next) || sizes[next] >= leastEnds)) {
          ends.get(regionOf[node]).add(next);
        }
      }
    }
  }

  public int count() {
    return ends.size();
  }

  /** Returns the nodes whose branches are cut, in preorder. */
  public int[] cuts() {
    return inner.stream().skip(1).mapToInt(nodes -> nodes.get(0)).toArray();
  }

  /** Returns what each tip of a region stands for. */
  public int[] ends(int region) {
    return ends.get(region).stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the end or the inner node that each of a region's nodes stands for. */
  private int[] nodes(int region) {
    return IntStream.concat(
            Arrays.stream(ends(region)), inner.get(region).stream().mapToInt(Integer::intValue))
        .toArray();
  }

  /** Returns a region as a tree. Its likelihood is not yet known. */
  public Snapshot tree(int region) {
    int[] nodes = nodes(region);
    int top = ends.get(region).size();
    int[] parents = new int[nodes.length];
    double[] lengths = new double[nodes.length];
    for (int at = 0; at < nodes.length; at++) {
      int node = nodes[at];
      int parent = node < 0 ? ~node : whole.parent(node);
      parents[at] = at == top ? NONE : top + inner.get(region).indexOf(parent);
      lengths[at] = at == top ? 0 : whole.length(node < 0 ? ~node : node);
    }
    return new Snapshot(parents, lengths, Double.NEGATIVE_INFINITY);
  }

  /** Returns the whole tree with a new form of each region. Its likelihood is not yet known. */
  public Snapshot joined(List<Snapshot> forms) {
    int[] parents = new int[2 * whole.tipCount() - 2];
    double[] lengths = new double[parents.length];
    parents[whole.root()] = NONE;
    for (int region = 0; region < count(); region++) {
      int[] nodes = nodes(region);
      FocusedTree form = new FocusedTree(ends.get(region).size());
      form.load(forms.get(region));
      if (nodes[0] < 0) {
        form.focusOn(form.parent(0));
      }
      // Whichever node is now at the top takes the old top's number.
      int top = nodes[form.tips];
      nodes[form.tips] = nodes[form.focus()];
      nodes[form.focus()] = top;
      for (int at = 0; at < nodes.length; at++) {
        if (nodes[at] < 0) {
          lengths[top] = agreed(whole.length(top), lengths[top], form.length(at));
        } else if (at != form.focus()) {
          parents[nodes[at]] = nodes[form.parent(at)];
          lengths[nodes[at]] = form.length(at);
        }
      }
    }
    return new Snapshot(parents, lengths, Double.NEGATIVE_INFINITY);
  }

  /** Both sides have fitted a cut branch. Their changes add up, unless they point the same way. */
  private static double agreed(double old, double one, double other) {
    return Math.max(Math.min(one, other), Math.min(one + other - old, Math.max(one, other)));
  }
}
