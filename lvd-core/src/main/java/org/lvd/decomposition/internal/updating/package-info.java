/**
 * The paper's updating: one pattern at a time along a tour, recomputing the components above the
 * tips that changed.
 *
 * <p>LvD and pruning run the same code and differ in the decomposition alone, so that their times
 * can be compared. A kernel knows offsets into one array, which {@code Program} lays out, and a
 * merger's result never overlaps its factors. {@code KernelChoice} alone picks the fastest kernel.
 */
package org.lvd.decomposition.internal.updating;
