/**
 * The paper's tour: an order of the patterns in which few tips change from one to the next. {@code
 * Transposition} makes columns, {@code Route} finds a short path through them, and {@code Tour}
 * lists what each step changes.
 */
package org.lvd.decomposition.internal.tour;
