/** What a search and the commands around it share. */
package org.lvd.search.internal;
