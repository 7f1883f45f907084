package org.lvd.decomposition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.lvd.decomposition.Chain.Item;
import org.lvd.tree.Phylogeny;

/**
 * Cuts a tree into paths, each of which goes on into the child that changes more often, and has
 * {@link Chain} bracket them.
 */
final class Planner {
  /** A lower tree may cost one part in this many more than the cheapest that was found. */
  private static final int NEARLY_FREE = 100;

  /** A plan is low enough at this many times the least height that any tree of its size has. */
  private static final int LOW = 3;

  private record Candidate(Decomposition decomposition, long cost, int height) {
    static Candidate of(Decomposition decomposition, Workload workload) {
      return new Candidate(decomposition, workload.cost(decomposition), decomposition.height());
    }
  }

  /** A path that may still grow upwards. Its items are listed from the bottom. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Path(List<Item> items, int tips, long[] steps) {}

  private final Workload workload;
  private final long toll;
  private final Components components;

  private Planner(Workload workload, long toll) {
    this.workload = workload;
    this.toll = toll;
    components = new Components(workload.tree());
  }

  /** Returns a decomposition that costs no more than pruning's or Algorithm 1's. */
  static Decomposition plan(Workload workload) {
    Phylogeny tree = workload.tree();
    Candidate pruning = Candidate.of(Decomposition.pruning(tree), workload);
    Candidate balanced = Candidate.of(Decomposition.balanced(tree), workload);
    Candidate best =
        Stream.of(pruning, balanced, Candidate.of(withToll(workload, 0), workload))
            .min(Comparator.comparingLong(Candidate::cost).thenComparingInt(Candidate::height))
            .orElseThrow();
    long budget =
        Math.min(best.cost + best.cost / NEARLY_FREE, Math.min(pruning.cost, balanced.cost));
    int leastHeight = Integer.SIZE - Integer.numberOfLeadingZeros(tree.edgeCount() - 1);
    // At the full toll, a balanced tree would pay as much for its height as for its mergers.
    long fullToll = 1 + best.cost / ((long) tree.tipCount() * leastHeight);
    for (int shift = 8; shift >= 0 && best.height > LOW * leastHeight; shift -= 2) {
      Candidate lower = Candidate.of(withToll(workload, 1 + (fullToll >> shift)), workload);
      if (lower.cost > budget) {
        break;
      }
      best = lower.height < best.height ? lower : best;
    }
    return best.decomposition;
  }

  /** Plans as if each merger also paid a toll for each of its tips. */
  static Decomposition withToll(Workload workload, long toll) {
    return new Planner(workload, toll).decompose();
  }

  private Decomposition decompose() {
    Phylogeny tree = workload.tree();
    long[] none = workload.noSteps();
    // In post-order, a node's inner children are the latest paths that are still open.
    Deque<Path> open = new ArrayDeque<>();
    for (int node = tree.tipCount(); node < tree.nodeCount(); node++) {
      Path right = below(tree.child(node, 1), open);
      Path left = below(tree.child(node, 0), open);
      Path path = weight(left) >= weight(right) ? extend(left, right) : extend(right, left);
      if (node != tree.root()) {
        path.items.add(new Item(node, 0, none));
      }
      open.push(path);
    }
    close(open.pop());
    return new Decomposition(components);
  }

  private Path below(int child, Deque<Path> open) {
    if (!workload.tree().isTip(child)) {
      return open.pop();
    }
    long[] steps = workload.stepsOf(child);
    return new Path(new ArrayList<>(List.of(new Item(child, 1, steps))), 1, steps);
  }

  private long weight(Path path) {
    return workload.weight(path.steps) + toll * path.tips;
  }

  private Path extend(Path heavy, Path light) {
    long[] steps = heavy.tips == 1 ? heavy.steps.clone() : heavy.steps;
    for (int word = 0; word < steps.length; word++) {
      steps[word] |= light.steps[word];
    }
    heavy.items.add(new Item(close(light), light.tips, light.steps));
    return new Path(heavy.items, heavy.tips + light.tips, steps);
  }

  /** Returns the component of all that lies on and below a path. */
  private int close(Path path) {
    if (path.tips == 1) {
      return path.items.get(0).component();
    }
    Collections.reverse(path.items);
    return new Chain(path.items, workload, toll).build(components);
  }
}
