/**
 * All memory that grows with the data: the tables of partial likelihoods, the store that they come
 * from, and the one account that holds them and the sub-patterns to the limit.
 *
 * <p>Everything here is a cache. Nobody plans for the limit: whoever would pass it gets a {@link
 * org.lvd.likelihood.internal.store.Account.Full}, and the engine empties the store and tries
 * again.
 */
package org.lvd.likelihood.internal.store;
