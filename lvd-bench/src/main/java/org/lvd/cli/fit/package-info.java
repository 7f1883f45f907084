/** The work of {@code lvd fit}: fitting the trees of a file, reporting each and writing them. */
package org.lvd.cli.fit;
