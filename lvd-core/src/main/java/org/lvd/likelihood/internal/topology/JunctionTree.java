package org.lvd.likelihood.internal.topology;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A decomposition tree with its mergers fused in pairs, so that half of the results are never
 * written to memory.
 *
 * <p>A component is a single edge or a <em>junction</em>: the three components that meet at one
 * node. The <em>upper</em> one is a segment whose bud is the node and the <em>side</em> one is a
 * clade. If the <em>lower</em> one is a clade so is the result (mergers I and IV), and if it is a
 * segment so is the result (II and V). The root joins three clades at the centre.
 *
 * <p>An edge's component has the edge's number, and a junction's number follows from its node. So
 * numbers stay as they are when the tree is rearranged.
 */
public final class JunctionTree {
  public static final int UPPER = 0;
  public static final int SIDE = 1;
  public static final int LOWER = 2;

  private final UndoJournal journal;
  private final CentredTree tree;
  private final int edges;

  /** Three to a node, and then the root's. */
  private final JournaledInts children;

  private final JournaledInts parents;
  private final JournaledInts buds;
  private final JournaledInts tips;

  /** Differs between any two decompositions that this object has held. */
  private final JournaledInts version;

  private int versions;

  /** The components of one version. */
  private IntList order;

  private int versionOfOrder;

  /** Takes over a draft of the whole tree. */
  public JunctionTree(UndoJournal journal, CentredTree tree, JunctionDraft draft) {
    this.journal = journal;
    this.tree = tree;
    edges = tree.size();
    int[] above = new int[size()];
    int[] ends = new int[size()];
    int[] counts = new int[size()];
    Arrays.fill(above, NONE);
    for (int edge = 0; edge < edges; edge++) {
      ends[edge] = tree.isTip(edge) ? NONE : edge;
      counts[edge] = tree.isTip(edge) ? 1 : 0;
    }
    for (int at = 0; at < draft.junctions().size(); at++) {
      int junction = draft.junctions().get(at);
      ends[junction] = ends[draft.child(junction, LOWER)];
      for (int role = 0; role < 3; role++) {
        above[draft.child(junction, role)] = junction;
        counts[junction] += counts[draft.child(junction, role)];
      }
    }
    children = new JournaledInts(journal, draft.children);
    parents = new JournaledInts(journal, above);
    buds = new JournaledInts(journal, ends);
    tips = new JournaledInts(journal, counts);
    version = new JournaledInts(journal, 0);
    order = list(root());
  }

  /** Puts a draft's last junction in the place of one that has the same tips and boundaries. */
  public void replace(int old, JunctionDraft draft) {
    int parent = parent(old);
    int role = parent == NONE ? NONE : roleOf(old);
    int junction = old;
    for (int at = 0; at < draft.junctions().size(); at++) {
      junction = draft.junctions().get(at);
      int count = 0;
      for (int each = 0; each < 3; each++) {
        link(junction, each, draft.child(junction, each));
        count += tips(child(junction, each));
      }
      tips.set(junction, count);
      buds.set(junction, bud(child(junction, LOWER)));
    }
    if (parent != NONE) {
      link(parent, role, junction);
    }
    for (int node : new int[] {tree.centre(), tree.resolved().root()}) {
      parents.set(node, NONE);
      parents.set(junctionAt(node), NONE);
    }
    version.set(0, ++versions);
  }

  private void link(int junction, int role, int child) {
    children.set(3 * (junction - edges) + role, child);
    parents.set(child, junction);
  }

  /** Returns the tree that is decomposed. */
  public CentredTree tree() {
    return tree;
  }

  /** Returns the journal of its changes. */
  public UndoJournal journal() {
    return journal;
  }

  /** Returns whether the open proposal has changed it. */
  public boolean isChanged() {
    return version.isChanged(0);
  }

  /** Returns all components, as {@link #list(int)} gives them. The list must not be changed. */
  public synchronized IntList order() {
    if (versionOfOrder != version()) {
      versionOfOrder = version();
      order = list(root());
    }
    return order;
  }

  /** Returns a number that changes with the decomposition. */
  public int version() {
    return version.get(0);
  }

  /** Returns a bound on the components' numbers. Not every number below it is in use. */
  public int size() {
    return 2 * edges + 1;
  }

  /** Returns the junction at the centre. */
  public int root() {
    return 2 * edges;
  }

  /** Returns the junction at a node other than the centre. */
  public int junctionAt(int node) {
    return edges + node;
  }

  /** Returns the junction that a component is part of: NONE for the root and for unused numbers. */
  public int parent(int component) {
    return parents.get(component);
  }

  /** Returns one of a junction's three components. */
  public int child(int junction, int role) {
    return children.get(3 * (junction - edges) + role);
  }

  /** Returns a component's role in its parent. */
  public int roleOf(int child) {
    int parent = parent(child);
    if (child(parent, UPPER) == child) {
      return UPPER;
    }
    return child(parent, SIDE) == child ? SIDE : LOWER;
  }

  /** Returns whether a component is a single edge. */
  public boolean isEdge(int component) {
    return component < edges;
  }

  /** Returns whether a component has a bud. */
  public boolean isSegment(int component) {
    return bud(component) != NONE;
  }

  /** Returns a segment's bud, or NONE for a clade. */
  public int bud(int component) {
    return buds.get(component);
  }

  /** Returns the edge at the top of a component other than the root. */
  public int topEdge(int component) {
    int top = component;
    while (!isEdge(top)) {
      top = child(top, UPPER);
    }
    return top;
  }

  /** Returns the number of tips in a component. */
  public int tips(int component) {
    return tips.get(component);
  }

  /** Lists a component and all that it is made of, as {@link #list(int, IntPredicate, IntList)}. */
  public IntList list(int top) {
    IntList out = new IntList();
    list(top, component -> true, out);
    return out;
  }

  /**
   * Appends a component and what it is made of, as far down as those are wanted. Children come
   * before their parent and the largest comes first, so few results are pending at any time.
   */
  public void list(int top, IntPredicate wanted, IntList out) {
    int start = out.size();
    IntList pending = new IntList();
    pending.add(top);
    while (pending.size() > 0) {
      int component = pending.pop();
      if (!wanted.test(component)) {
        continue;
      }
      out.add(component);
      if (!isEdge(component)) {
        int upper = child(component, UPPER);
        int side = child(component, SIDE);
        int lower = child(component, LOWER);
        int larger = tips(side) > tips(lower) ? side : lower;
        int largest = tips(upper) > tips(larger) ? upper : larger;
        pending.add(largest);
        pending.add(largest == upper ? larger : side + lower - larger);
        pending.add(largest == upper ? side + lower - larger : upper);
      }
    }
    out.reverseFrom(start);
  }
}
