/** The ways in which a search makes and changes a tree. */
package org.lvd.search.internal.moves;
