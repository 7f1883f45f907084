/** Sequences packed in bits, their alphabets, and how their names match a tree's taxa. */
package org.lvd.alignment;
