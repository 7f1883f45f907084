/** Turns the reports of IQ-TREE, RAxML and PhyML into model strings. It is no API. */
package org.lvd.io.internal.report;
