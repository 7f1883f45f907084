package org.lvd.likelihood.internal.plan;

import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * The small components at the bottom of a decomposition. Recomputing one in the cache is about as
 * quick as fetching its parts' tables from memory, so edits keep a table for its top alone.
 */
public final class Twigs {
  /** With this bound an edit still recomputes O(log n) components. */
  private static final int MOST_TIPS = 21;

  /** The most work in a twig, as a share of the mean edit's. */
  private static final double SHARE_OF_EDIT = 0.05;

  private final SubPatterns subPatterns;
  private final JunctionTree junctions;
  private final double perEdit;
  private final double mostValues;

  /** Fixes what counts as small. Rearrangements do not change that. */
  public Twigs(SubPatterns subPatterns) {
    this.subPatterns = subPatterns;
    junctions = subPatterns.junctions();
    perEdit = WorkEstimate.of(subPatterns).perEdit();
    mostValues = SHARE_OF_EDIT * perEdit / (subPatterns.states() + 1);
  }

  /** Returns whether a component is a twig or part of one. */
  private boolean contains(int component) {
    if (junctions.isEdge(component)) {
      return true;
    }
    // A tip brings two transition matrices and the few entries of a low junction.
    int states = subPatterns.states();
    int tips = junctions.tips(component);
    return tips <= MOST_TIPS
        && component != junctions.root()
        && (3 * states * tips + 2.0 * subPatterns.count(component)) * states <= mostValues;
  }

  /** Returns whether edits keep a table for a component. */
  public boolean isStored(int component) {
    return component != junctions.root() && !contains(junctions.parent(component));
  }

  /** Returns the values of all tables that edits keep, per category. */
  public long storedValues() {
    IntList order = junctions.order();
    long values = 0;
    for (int at = 0; at < order.size(); at++) {
      values += isStored(order.get(at)) ? subPatterns.values(order.get(at)) : 0;
    }
    return values;
  }

  /** Returns the mean work of an edit at the time when the twigs were fixed. */
  public double workPerEdit() {
    return perEdit;
  }

  /** Returns the lowest stored component that holds this one. */
  public int storedAbove(int component) {
    int stored = component;
    while (!isStored(stored)) {
      stored = junctions.parent(stored);
    }
    return stored;
  }
}
