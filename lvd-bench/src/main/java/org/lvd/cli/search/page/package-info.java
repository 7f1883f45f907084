/** The page of a search. Drawings are laid out here; all prose and markup are in search.ftlh. */
package org.lvd.cli.search.page;
