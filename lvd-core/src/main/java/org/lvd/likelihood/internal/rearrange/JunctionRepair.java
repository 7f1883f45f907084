package org.lvd.likelihood.internal.rearrange;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.plan.DecompositionPlanner;
import org.lvd.likelihood.internal.plan.Pieces;
import org.lvd.likelihood.internal.subpattern.SubPatternRepair;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionDraft;
import org.lvd.likelihood.internal.topology.JunctionTree;

/** Fits a decomposition, and its sub-patterns, to a tree that was rearranged. */
public final class JunctionRepair implements Pieces {
  private final JunctionTree junctions;
  private final DecompositionPlanner planner;

  private final boolean[] isDissolved;
  private final IntList dissolved = new IntList();

  /** By top edge, the component that stays whole there. Elsewhere it is the edge itself. */
  private final int[] pieces;

  private final IntList pieceTops = new IntList();

  /** Prepares for any number of repairs of a decomposition. */
  public JunctionRepair(JunctionTree junctions, DecompositionPlanner planner) {
    this.junctions = junctions;
    this.planner = planner;

    isDissolved = new boolean[junctions.size()];
    pieces = IntStream.range(0, junctions.tree().size()).toArray();
  }

  /**
   * Follows a change of some nodes, also in some sets of sub-patterns, and returns the new
   * junctions until the next repair.
   */
  public JunctionDraft follow(CentredTree.Change change, List<SubPatternRepair> indexes) {
    int old = dissolve(change);
    for (int at = 0; at < dissolved.size(); at++) {
      if (isDissolved[dissolved.get(at)]) {
        listPieces(dissolved.get(at));
      }
    }
    JunctionDraft draft =
        old == junctions.root()
            ? planner.planRoot(this)
            : planner.planComponent(this, junctions.topEdge(old), junctions.bud(old));
    for (SubPatternRepair index : indexes) {
      index.follow(old, component -> isDissolved[component], draft);
    }
    junctions.replace(old, draft);
    while (dissolved.size() > 0) {
      isDissolved[dissolved.pop()] = false;
    }
    while (pieceTops.size() > 0) {
      int top = pieceTops.pop();
      pieces[top] = top;
    }
    return draft;
  }

  /** Marks the junctions that go, and returns the highest. */
  private int dissolve(CentredTree.Change change) {
    Set<Integer> changed = new HashSet<>();
    for (int at = 0; at < change.nodes().size(); at++) {
      int node = change.nodes().get(at);
      int junction = node == change.oldCentre() ? junctions.root() : junctions.junctionAt(node);
      // The old root had no junction.
      if (junction == junctions.root() || junctions.parent(junction) != NONE) {
        changed.add(junction);
        for (int each = junction;
            each != NONE && !isDissolved[each];
            each = junctions.parent(each)) {
          mark(each);
        }
      }
    }
    int top = junctions.root();
    while (!changed.contains(top) && onlyDissolvedChild(top) != NONE) {
      isDissolved[top] = false;
      top = onlyDissolvedChild(top);
    }
    return top;
  }

  private int onlyDissolvedChild(int junction) {
    int only = NONE;
    int count = 0;
    for (int role = 0; role < 3; role++) {
      if (isDissolved[junctions.child(junction, role)]) {
        only = junctions.child(junction, role);
        count++;
      }
    }
    return count == 1 ? only : NONE;
  }

  private void mark(int junction) {
    isDissolved[junction] = true;
    dissolved.add(junction);
  }

  private void listPieces(int junction) {
    for (int role = 0; role < 3; role++) {
      int child = junctions.child(junction, role);
      if (!isDissolved[child]) {
        int top = junctions.topEdge(child);
        pieces[top] = child;
        pieceTops.add(top);
      }
    }
  }

  @Override
  public int at(int top) {
    return pieces[top];
  }

  @Override
  public int bud(int top) {
    return junctions.bud(pieces[top]);
  }

  @Override
  public int tipsOfLower(int top) {
    return junctions.isEdge(pieces[top])
        ? 0
        : junctions.tips(junctions.child(pieces[top], JunctionTree.LOWER));
  }

  @Override
  public boolean split(int top) {
    int piece = pieces[top];
    if (junctions.isEdge(piece)) {
      return false;
    }
    mark(piece);
    listPieces(piece);
    return true;
  }
}
