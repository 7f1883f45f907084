/**
 * The two partials at an edge, and all that is local and so needs no other: the likelihood at any
 * length of the edge, regrafts, interchanges and posteriors.
 *
 * <p>Models are reversible, so a partial is conditional on the state at its node whichever way it
 * faces, and the same arithmetic serves towards the centre and away from it.
 */
package org.lvd.likelihood.internal.edge;
