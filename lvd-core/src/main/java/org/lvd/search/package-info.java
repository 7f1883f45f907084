/** From an alignment to a tree: the choice of a model, and the search. */
package org.lvd.search;
