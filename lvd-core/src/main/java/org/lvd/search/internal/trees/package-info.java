/** The unrooted tree that a search changes, and its values. */
package org.lvd.search.internal.trees;
