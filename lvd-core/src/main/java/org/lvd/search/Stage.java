package org.lvd.search;

import org.lvd.tree.Phylogeny;

/**
 * A tree that a search has met.
 *
 * @param logLikelihood under the model's values of that time, and but for the last in single
 *     precision
 * @param tree of the distinct sequences only
 */
public record Stage(Kind kind, String name, double logLikelihood, Phylogeny tree) {
  /** When the tree was met. */
  public enum Kind {
    START,
    VISITED,
    FINAL
  }
}
