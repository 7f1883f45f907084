/** The work of {@code lvd likelihood}: scoring the trees of a file and reporting each. */
package org.lvd.cli.score;
