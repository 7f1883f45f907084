package org.lvd.bench.peers;

import java.util.List;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.alignment.internal.Patterns;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Measures;
import org.lvd.bench.workload.Script;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * What every engine is given for one data set.
 *
 * @param tree binary, since the peers take no other
 * @param compressionSeconds the time to find the patterns, which counts in each peer's set-up
 */
record Problem(
    Phylogeny tree,
    Alignment alignment,
    Model model,
    List<Part> parts,
    double compressionSeconds,
    Script script) {

  /** Multiply-adds that pruning may spend on one lap's edits: some tens of milliseconds. */
  private static final double EDIT_WORK = 2e8;

  private static final int FEWEST_EDITS = 64;
  private static final int MOST_EDITS = 512;

  static Problem of(
      Phylogeny anyTree, Alignment alignment, Model model, Measures measures, long seed) {
    Phylogeny tree = anyTree.binary();
    long start = System.nanoTime();
    List<Part> parts =
        model.partitions(TaxonMatch.of(tree.taxa(), alignment).alignment()).stream()
            .map(partition -> new Part(Patterns.of(partition.alignment()), partition.siteModel()))
            .toList();
    double seconds = (System.nanoTime() - start) * 1e-9;
    Script script = Script.draw(tree, editCount(tree, parts), seed).only(measures);
    return new Problem(tree, alignment, model, parts, seconds, script);
  }

  /** Returns the problem for a peer that has no measure after the given one. */
  Problem upTo(Measure last) {
    List<Script.Action> actions =
        script.actions().stream().filter(one -> one.measure().compareTo(last) <= 0).toList();
    return new Problem(tree, alignment, model, parts, compressionSeconds, new Script(actions));
  }

  /** Works out how a peer carries out the script. */
  Plan plan() {
    return Plan.of(tree, script, FitBounds.of(parts, tree.edgeCount()));
  }

  /** Depends on the data alone, so that the edits are the same whichever engines run. */
  private static int editCount(Phylogeny tree, List<Part> parts) {
    int[] depths = new int[tree.nodeCount()];
    List<Evaluation.Operation> operations =
        Plan.of(tree, new Script(List.of()), FitBounds.of(parts, tree.edgeCount()))
            .first()
            .operations();
    double meanDepth = 1;
    for (int at = operations.size() - 1; at >= 0; at--) {
      Evaluation.Operation operation = operations.get(at);
      int depth = depths[operation.result().node()] + 1;
      depths[operation.left().node()] = depth;
      depths[operation.right().node()] = depth;
      meanDepth += 2.0 * depth / tree.edgeCount();
    }
    long perNode = parts.stream().mapToLong(part -> 2 * part.partialSize() * part.states()).sum();
    return (int) Math.max(FEWEST_EDITS, Math.min(MOST_EDITS, EDIT_WORK / (meanDepth * perNode)));
  }

  int patternCount() {
    return parts.stream().mapToInt(part -> part.patterns().count()).sum();
  }

  /** Returns about how much memory a peer takes that keeps that many whole partials. */
  long bytesOf(int partials) {
    return parts.stream().mapToLong(Part::partialSize).sum() * partials * Double.BYTES;
  }
}
