/** The one writer of every command's files. */
package org.lvd.bench.output;
