/** The work of {@code lvd search}: from an alignment to a tree with supports, and its files. */
package org.lvd.cli.search;
