package org.lvd.cli.search;

import java.util.Set;
import org.lvd.likelihood.Options;
import org.lvd.search.TreeSearch;

/**
 * How to search, and what to find besides the tree.
 *
 * @param replicates of the bootstrap; 0 if no support needs it
 */
public record Request(
    TreeSearch.Effort effort, long seed, int threads, Set<Support> supports, int replicates) {
  Options options() {
    return Options.defaults().withThreads(threads);
  }
}
