package org.lvd.likelihood.internal.edge;

import java.util.Map;

/**
 * A rearrangement that was scored and not made.
 *
 * @param node with {@code other}, the subtree and its target, or the two subtrees to swap
 * @param lengths by branch, those that were fitted
 */
public record Trial(int node, int other, double logLikelihood, Map<Integer, Double> lengths) {}
