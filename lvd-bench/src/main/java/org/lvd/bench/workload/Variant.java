package org.lvd.bench.workload;

import java.util.Locale;
import org.lvd.decomposition.Decomposition;
import org.lvd.tree.Phylogeny;

/** The two decompositions that the benchmarks compare. */
public enum Variant {
  PRUNING,
  LVD;

  /** Returns the decomposition that the paper's updating uses. */
  public Decomposition decompose(Phylogeny tree) {
    return this == LVD ? Decomposition.balanced(tree) : Decomposition.pruning(tree);
  }

  /** Returns the name in result files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
