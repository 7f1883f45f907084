/** Reading and writing trees, alignments and models. */
package org.lvd.io;
