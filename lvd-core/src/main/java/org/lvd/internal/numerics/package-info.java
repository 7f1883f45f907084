/**
 * What the engine and the paper's updating share: sums that cannot underflow, the term for
 * invariant sites, and the decision whether to use vector kernels.
 *
 * <p>No class that uses the vector module may be initialised unless {@link
 * org.lvd.internal.numerics.Vectors#usable} is true, since the module may be absent.
 */
package org.lvd.internal.numerics;
