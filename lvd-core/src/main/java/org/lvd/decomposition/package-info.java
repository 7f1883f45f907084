/**
 * The paper, whole. {@link org.lvd.decomposition.Decomposition} is the tree of components, {@link
 * org.lvd.decomposition.Merger} the five ways to join two, and {@code Balancing} is Algorithm 1.
 * The tour is in {@code internal.tour}, and the updating along it in {@code internal.updating}.
 *
 * <p>{@code Planner} goes beyond the paper, and chooses a decomposition by what it costs on a
 * {@link org.lvd.decomposition.Workload}. Every decomposition cuts the tree into paths and brackets
 * each as a product: {@code Chain} chooses the brackets, among the stretches that {@code Spans}
 * allows.
 */
package org.lvd.decomposition;
