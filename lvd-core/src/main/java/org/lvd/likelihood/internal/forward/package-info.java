/**
 * One evaluation, from the tips to the log-likelihood, on any number of threads. Which thread does
 * a piece of work never changes a bit of its result.
 *
 * <p>A component that has no table of its own gets a scratch table, which serves again as soon as
 * its parent has read it.
 */
package org.lvd.likelihood.internal.forward;
