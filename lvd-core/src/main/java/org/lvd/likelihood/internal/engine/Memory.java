package org.lvd.likelihood.internal.engine;

/** What a block keeps between evaluations so that an edit is cheap. It follows the proposals. */
sealed interface Memory permits Store, SparseEdits {
  /** Records that an edge changed. */
  void touchEdge(int edge);

  /** Records that everything changed. */
  void touchAll();

  void accept();

  void reject();
}
