package org.lvd.search;

import java.util.List;
import org.lvd.Notice;
import org.lvd.likelihood.Fit;

/**
 * What a {@link TreeSearch} found.
 *
 * @param fit the best tree, with all sequences that have data and a root of three children, and its
 *     model
 * @param isComplete false if the search was cancelled, and this is only the best tree so far
 * @param course the trees that it met, in order
 */
public record SearchResult(Fit fit, boolean isComplete, List<Stage> course, List<Notice> notices) {}
