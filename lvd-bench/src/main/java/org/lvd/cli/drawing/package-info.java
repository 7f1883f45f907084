/** What the pages and plots of users' jobs share. */
package org.lvd.cli.drawing;
