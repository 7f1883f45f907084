/**
 * How far the data support a tree's branches, or one tree against others.
 *
 * <p>A support is a share from 0 to 1, in an array by edge. It is NaN at an edge that parts one tip
 * from the rest. The two edges at a root of two children are one branch, and have the same support.
 *
 * <p>A branch has <i>no evidence</i> if its length comes to at most 0.1 substitutions in the whole
 * alignment, or if no site has data in two subtrees at each of its ends. Its bootstrap supports and
 * SH-aLRT are 0, and its aBayes is 1/3.
 */
package org.lvd.support;
