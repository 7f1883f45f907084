/**
 * One partition's patterns as proposals come and go, and what they keep between evaluations so that
 * an edit is cheap. All that is kept can be given up at any time, and is then computed again.
 */
package org.lvd.likelihood.internal.block;
