package org.lvd.model;

/** Where a model string stands, which settles what it means if the programs disagree. */
enum Dialect {
  /** On its own, where it may be either program's. */
  TYPED,
  /** In a file of RAxML's format. */
  RAXML_NG,
  /** In a NEXUS file, where it means what it does to IQ-TREE. */
  NEXUS,
  /** Made from a report, with every value given. */
  REPORT;

  /** RAxML 8 and PhyML count frequencies as IQ-TREE does. */
  Counting counting() {
    return this == TYPED || this == RAXML_NG ? Counting.RAXML_NG : Counting.IQ_TREE;
  }
}
