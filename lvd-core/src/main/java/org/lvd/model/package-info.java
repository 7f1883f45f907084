/** Substitution models, rate variation among sites, and partitions of an alignment. */
package org.lvd.model;
