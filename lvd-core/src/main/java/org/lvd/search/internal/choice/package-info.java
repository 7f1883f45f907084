/** The usual models, and the order in which a choice among them tries each. */
package org.lvd.search.internal.choice;
