/**
 * Ties the layers together: plans the tree, hands each piece of work to the blocks, and keeps to
 * the memory limit.
 */
package org.lvd.likelihood.internal.engine;
