package org.lvd.search.internal.moves;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lvd.search.internal.trees.CladeKeys;
import org.lvd.search.internal.trees.FocusedTree;
import org.lvd.search.internal.trees.Snapshot;

/**
 * Takes the better parts of another tree. Two trees differ in separate regions, the polytomies of
 * their strict consensus, and the other's form of each can be tried on its own.
 */
final class Fusion {
  /** The inner nodes in preorder, from the focus, and the clades that hang from them. */
  private record Region(List<Integer> inner, List<Integer> clades) {}

  /** A form that is this far behind after one fit of its branches gets no second. */
  private static final double WITHIN_REACH = 3;

  private final FocusedTree tree;
  private final CladeKeys keys;
  private final Lengths lengths;
  private final FocusedTree donor;
  private final CladeKeys donorKeys;

  Fusion(FocusedTree tree, Lengths lengths) {
    this.tree = tree;
    this.lengths = lengths;
    keys = new CladeKeys(tree);
    donor = new FocusedTree(tree.tips);
    donorKeys = new CladeKeys(donor);
  }

  /** Keeps each form that gains so much, and returns the inner nodes of those regions. */
  List<Integer> take(Snapshot other, double leastGain) {
    donor.load(other);
    Map<Long, Integer> theirs = donorKeys.attachments();
    Set<Long> ours = keys.attachments().keySet();
    boolean[] seen = new boolean[tree.nodeCount()];
    List<Integer> changed = new ArrayList<>();
    for (int joint : tree.innerNodes()) {
      if (!seen[joint]) {
        tree.focusOn(joint);
        Region own = region(tree, keys, theirs.keySet());
        own.inner.forEach(node -> seen[node] = true);
        if (own.inner.size() > 1) {
          donor.focusOn(Objects.requireNonNull(theirs.get(keys.of(own.clades.get(0)))));
          if (tryForm(own, region(donor, donorKeys, ours), leastGain)) {
            changed.addAll(own.inner);
          }
        }
      }
    }
    return changed;
  }

  private static Region region(FocusedTree tree, CladeKeys keys, Set<Long> shared) {
    Region region = new Region(new ArrayList<>(), new ArrayList<>());
    Deque<Integer> waiting = new ArrayDeque<>(List.of(tree.focus()));
    while (!waiting.isEmpty()) {
      int node = waiting.pop();
      region.inner.add(node);
      for (int which = 0; which < 3; which++) {
        int next = tree.neighbour(node, which);
        if (next != tree.parent(node) && shared.contains(keys.of(next))) {
          region.clades.add(next);
        } else if (next != tree.parent(node)) {
          waiting.push(next);
        }
      }
    }
    return region;
  }

  private boolean tryForm(Region own, Region form, double leastGain) {
    int[] joints = own.inner.stream().mapToInt(Integer::intValue).toArray();
    Map<Long, Integer> byKey = new HashMap<>();
    own.clades.forEach(clade -> byKey.put(keys.of(clade), clade));
    // From the donor's nodes to ours.
    Map<Integer, Integer> ours = new HashMap<>();
    form.inner.forEach(node -> ours.put(node, joints[ours.size()]));
    form.clades.forEach(
        clade -> ours.put(clade, Objects.requireNonNull(byKey.get(donorKeys.of(clade)))));
    int[] sources =
        ours.keySet().stream()
            .filter(node -> node != donor.focus())
            .mapToInt(node -> node)
            .sorted()
            .toArray();
    int[] nodes =
        Arrays.stream(sources).map(node -> Objects.requireNonNull(ours.get(node))).toArray();

    double before = lengths.fitAround(joints);
    tree.focusOn(joints[0]);
    int[] oldParents = Arrays.stream(nodes).map(tree::parent).toArray();
    double[] oldLengths = Arrays.stream(nodes).mapToDouble(tree::length).toArray();
    tree.relink(
        nodes,
        Arrays.stream(sources)
            .map(node -> Objects.requireNonNull(ours.get(donor.parent(node))))
            .toArray(),
        Arrays.stream(sources).mapToDouble(donor::length).toArray());
    double after = lengths.fitAround(joints);
    if (after > before - WITHIN_REACH && after <= before + leastGain) {
      after = lengths.fitAround(joints);
    }
    if (after > before + leastGain) {
      return true;
    }
    tree.focusOn(joints[0]);
    tree.relink(nodes, oldParents, oldLengths);
    return false;
  }
}
