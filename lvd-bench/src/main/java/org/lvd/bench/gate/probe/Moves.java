package org.lvd.bench.gate.probe;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Script;
import org.lvd.tree.Phylogeny;

/**
 * The gate's random moves. A script's would do other work, and so make every baseline and revision
 * void. The NNIs are drawn first.
 */
record Moves(Phylogeny tree, Random random) {
  List<Script.Action> draw(Measure measure, int count) {
    return Stream.generate(() -> measure == Measure.NNI ? nni() : spr())
        .map(move -> new Script.Action(measure, move, true))
        .limit(count)
        .toList();
  }

  private Script.Move nni() {
    int node = belowAnInnerBranch();
    int parent = tree.parent(node);
    int first = tree.child(tree.parent(parent), 0);
    return new Script.Swap(node, first == parent ? tree.child(tree.parent(parent), 1) : first);
  }

  private Script.Move spr() {
    while (true) {
      int node = belowAnInnerBranch();
      int target = random.nextInt(tree.edgeCount());
      boolean inside =
          IntStream.iterate(target, above -> above != Phylogeny.NONE, tree::parent)
              .anyMatch(above -> above == node);
      if (!inside && target != tree.parent(node)) {
        return new Script.Regraft(node, target);
      }
    }
  }

  private int belowAnInnerBranch() {
    int node;
    do {
      node = random.nextInt(tree.edgeCount());
    } while (tree.parent(node) == tree.root());
    return node;
  }
}
