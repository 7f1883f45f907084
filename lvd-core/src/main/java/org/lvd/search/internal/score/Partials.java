package org.lvd.search.internal.score;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lvd.search.internal.trees.FocusedTree;

/**
 * The partial of each clade of a tree, across its branch. Where they do not all fit, half the room
 * keeps clades that are evenly spaced, so that any other is soon made again, and half keeps those
 * last used. The values are the same with any room.
 *
 * <p>What a call returns holds only until the next call.
 */
public final class Partials {
  private final Pruning pruning;
  private final FocusedTree tree;
  private final @Nullable Partial[] held;

  /** By node, the steps that make it from the spaced clades below; 0 if it is one of them. */
  private final int[] steps;

  private final int spacing;
  private final int mostRecent;

  /** The held clades that are not spaced, the last used last. */
  private final Set<Integer> recent = new LinkedHashSet<>();

  private final Deque<Partial> spare = new ArrayDeque<>();
  private final IntPredicate isHeld = this::use;
  private final IntConsumer compute = this::compute;

  /** It takes more than the given bytes only if they hold under 6 sqrt(nodes) partials. */
  public Partials(Pruning pruning, FocusedTree tree, long bytes) {
    this.pruning = pruning;
    this.tree = tree;
    int nodes = tree.nodeCount();
    held = new Partial[nodes];
    steps = new int[nodes];
    int room =
        (int) Math.min(nodes, Math.max(bytes / pruning.bytes(), (long) (6 * Math.sqrt(nodes))));
    spacing = room == nodes ? 1 : 2 * nodes / room + 1;
    mostRecent = room / 2;
  }

  /** Returns a clade's partial at its parent. */
  public Partial of(int clade) {
    tree.refresh(clade, FocusedTree.Value.PARTIAL, isHeld, compute);
    return Objects.requireNonNull(held[clade]);
  }

  /** Returns the end at which two clades meet. */
  public End meeting(int one, int other) {
    of(one);
    Partial second = of(other);
    return End.of(of(one), second);
  }

  /** Returns the lower end of a clade's branch. */
  public End below(int clade) {
    return tree.isTip(clade)
        ? End.ofTip(clade)
        : meeting(tree.child(clade, 0), tree.child(clade, 1));
  }

  private boolean use(int node) {
    if (steps[node] > 0 && recent.remove(node)) {
      recent.add(node);
    }
    return held[node] != null;
  }

  private void compute(int node) {
    End end = End.ofTip(node);
    int count = 1;
    if (!tree.isTip(node)) {
      int one = tree.child(node, 0);
      int other = tree.child(node, 1);
      end = End.of(Objects.requireNonNull(held[one]), Objects.requireNonNull(held[other]));
      count += steps[one] + steps[other];
    }
    Partial partial = held[node];
    if (partial == null) {
      partial = spare.isEmpty() ? pruning.blank() : spare.pop();
      held[node] = partial;
    }
    pruning.carry(end, tree.length(node), partial);
    steps[node] = count < spacing ? count : 0;
    recent.remove(node);
    if (steps[node] > 0 && recent.add(node) && recent.size() > mostRecent) {
      Integer oldest = recent.iterator().next();
      recent.remove(oldest);
      spare.push(Objects.requireNonNull(held[oldest]));
      held[oldest] = null;
    }
  }
}
