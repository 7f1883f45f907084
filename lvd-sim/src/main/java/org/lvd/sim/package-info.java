/** Random trees and alignments. A seed gives the same result on every JVM. */
package org.lvd.sim;
