/**
 * The paper, whole. {@link org.lvd.decomposition.Decomposition} is the tree of components, {@link
 * org.lvd.decomposition.Merger} the five ways to join two, and {@code Balancing} is Algorithm 1.
 * The tour is in {@code internal.tour}, and the updating along it in {@code internal.updating}.
 */
package org.lvd.decomposition;
