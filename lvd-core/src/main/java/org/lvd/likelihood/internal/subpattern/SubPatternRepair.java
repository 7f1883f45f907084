package org.lvd.likelihood.internal.subpattern;

import static org.lvd.likelihood.internal.topology.JunctionTree.UPPER;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionDraft;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Finds the sub-patterns of the junctions that replace one component. It reads no sequence: the
 * entries of the pieces that stay whole are traced down from the root. The new top keeps the old
 * one's numbering, so nothing above it changes.
 */
public final class SubPatternRepair {
  private final SubPatterns subPatterns;
  private final JunctionTree junctions;
  private final EntryJoiner joiner;
  private final PatternEntries atRoot;
  private final @Nullable PatternEntries[] pending;

  /** Prepares for any number of repairs. */
  public SubPatternRepair(SubPatterns subPatterns) {
    this.subPatterns = subPatterns;
    junctions = subPatterns.junctions();
    joiner = new EntryJoiner(subPatterns.patterns());
    pending = new PatternEntries[junctions.size()];
    atRoot = joiner.blank(subPatterns.patterns().count());
    Arrays.setAll(atRoot.usual, group -> subPatterns.entryOf(subPatterns.plainestPatterns[group]));
    int[] patternOfEntry = new int[subPatterns.patterns().count()];
    for (int pattern = 0; pattern < patternOfEntry.length; pattern++) {
      patternOfEntry[subPatterns.entryOf(pattern)] = pattern;
    }
    for (int entry = 0; entry < patternOfEntry.length; entry++) {
      if (entry != atRoot.usual[joiner.groupOfPattern[patternOfEntry[entry]]]) {
        atRoot.patterns[atRoot.listed] = patternOfEntry[entry];
        atRoot.entries[atRoot.listed++] = entry;
      }
    }
  }

  /**
   * Indexes a draft, before it takes its place in the decomposition.
   *
   * @param old the component that it replaces
   * @param dissolves tells which junctions of that component go
   */
  public void follow(int old, IntPredicate dissolves, JunctionDraft draft) {
    PatternEntries top = traceTo(old);
    int count = subPatterns.count(old);
    traceBelow(old, top, dissolves);
    PatternEntries[] children = new PatternEntries[3];
    for (int at = 0; at < draft.junctions().size(); at++) {
      int junction = draft.junctions().get(at);
      Arrays.setAll(children, role -> take(draft.child(junction, role)));
      if (at + 1 < draft.junctions().size()) {
        pending[junction] = joiner.join(children, subPatterns.count(draft.child(junction, UPPER)));
        subPatterns.replace(junction, joiner.factors());
      } else {
        subPatterns.replace(junction, joiner.factorsFor(top, count, children));
      }
    }
    recycle(top);
  }

  private PatternEntries traceTo(int component) {
    IntList path = new IntList();
    for (int each = component; each != junctions.root(); each = junctions.parent(each)) {
      path.add(each);
    }
    PatternEntries list = atRoot;
    while (path.size() > 0) {
      int child = path.pop();
      PatternEntries above = list;
      list =
          joiner.split(
              above, subPatterns.factors(junctions.parent(child)), junctions.roleOf(child));
      recycle(above);
    }
    return list;
  }

  private void traceBelow(int old, PatternEntries top, IntPredicate dissolves) {
    IntList open = new IntList();
    open.add(old);
    while (open.size() > 0) {
      int junction = open.pop();
      PatternEntries list = junction == old ? top : take(junction);
      for (int role = 0; role < 3; role++) {
        int child = junctions.child(junction, role);
        if (!isInnerEdge(child)) {
          pending[child] = joiner.split(list, subPatterns.factors(junction), role);
        }
        if (dissolves.test(child)) {
          open.add(child);
        }
      }
      if (list != top) {
        recycle(list);
      }
    }
  }

  private boolean isInnerEdge(int component) {
    return junctions.isEdge(component) && junctions.isSegment(component);
  }

  private PatternEntries take(int component) {
    if (isInnerEdge(component)) {
      return joiner.constant(0);
    }
    PatternEntries list = Objects.requireNonNull(pending[component]);
    pending[component] = null;
    return list;
  }

  private void recycle(PatternEntries list) {
    if (list != atRoot) {
      joiner.recycle(list);
    }
  }
}
