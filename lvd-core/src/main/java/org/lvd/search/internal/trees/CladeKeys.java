package org.lvd.search.internal.trees;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** Names each set of tips by a hash of 64 bits, which is the same in every tree of those tips. */
public final class CladeKeys {
  private final FocusedTree tree;
  private final long[] keys;
  private final long all;

  public CladeKeys(FocusedTree tree) {
    this.tree = tree;
    keys = new SplittableRandom(0).longs(tree.nodeCount()).toArray();
    all = Arrays.stream(keys, 0, tree.tips).sum();
  }

  /** Returns the key of a clade. */
  public long of(int clade) {
    tree.refresh(
        clade,
        FocusedTree.Value.KEY,
        node -> true,
        node -> {
          if (!tree.isTip(node)) {
            keys[node] = keys[tree.child(node, 0)] + keys[tree.child(node, 1)];
          }
        });
    return keys[clade];
  }

  /** Maps the key of each side of each branch to the node at the branch's other end. */
  public Map<Long, Integer> attachments() {
    Map<Long, Integer> nodes = new HashMap<>();
    for (int node = 0; node < tree.nodeCount(); node++) {
      if (node != tree.focus()) {
        nodes.put(of(node), tree.parent(node));
        nodes.put(all - of(node), node);
      }
    }
    return nodes;
  }
}
