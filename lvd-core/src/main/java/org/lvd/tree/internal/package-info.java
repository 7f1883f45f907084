/** What other packages share about trees. No API: it may change in any release. */
package org.lvd.tree.internal;
