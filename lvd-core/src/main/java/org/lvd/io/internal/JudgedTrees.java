package org.lvd.io.internal;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;

/**
 * The trees of a file in substitutions. At the first tree whose units are in doubt a few more are
 * read ahead, to settle them for the whole file.
 */
public final class JudgedTrees implements Iterator<WrittenTree> {
  private static final int MOST_TREES = 10;
  private static final int MOST_NODES = 500_000;

  private final Iterator<WrittenTree> source;
  private final TimeTrees reading;
  private final Queue<WrittenTree> ahead = new ArrayDeque<>();
  private boolean settled;

  /** A refusal that was met while reading ahead waits for its turn. */
  private @Nullable InputException refusal;

  /** Takes the trees as they are written, any alignment, and what is known of their use. */
  public JudgedTrees(
      Iterator<WrittenTree> source, @Nullable Alignment alignment, TimeTrees.Use use) {
    this.source = source;
    this.reading = new TimeTrees(alignment, use);
  }

  @Override
  public boolean hasNext() {
    return !ahead.isEmpty() || refusal != null || source.hasNext();
  }

  @Override
  public WrittenTree next() {
    if (ahead.isEmpty()) {
      if (refusal != null) {
        throw refusal;
      }
      WrittenTree tree = source.next();
      ahead.add(tree);
      if (!settled && TimeTrees.isInDoubt(tree)) {
        readAhead(Math.min(MOST_TREES, 2 + MOST_NODES / tree.phylogeny().nodeCount()));
        reading.settle(List.copyOf(ahead));
        settled = true;
      }
    }
    return reading.byEvidence(ahead.remove());
  }

  private void readAhead(int trees) {
    try {
      while (ahead.size() < trees && source.hasNext()) {
        ahead.add(source.next());
      }
    } catch (InputException later) {
      refusal = later;
    }
  }
}
