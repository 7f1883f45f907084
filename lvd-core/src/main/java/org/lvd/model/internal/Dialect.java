package org.lvd.model.internal;

/** Where a model string stands, which settles what it means if the programs disagree. */
public enum Dialect {
  /** On its own, where it may be either program's. */
  TYPED,
  /** In a file of RAxML's format. */
  RAXML_NG,
  /** In a NEXUS file, where it means what it does to IQ-TREE. */
  NEXUS,
  /** Made from a report, with every value given. */
  REPORT
}
