/**
 * Choosing a decomposition, and what it costs in work. Nothing that decides the decomposition
 * depends on the number of threads.
 */
package org.lvd.likelihood.internal.plan;
