/**
 * The two quick scores that guide a search: parsimony, and the likelihood in single precision. A
 * search asks at a new place and in a new direction all the time, where sub-patterns save little.
 * What it reports comes from the engine.
 */
package org.lvd.search.internal.score;
