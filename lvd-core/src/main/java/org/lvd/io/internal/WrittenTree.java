package org.lvd.io.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.lvd.tree.Phylogeny;

/**
 * A tree with what its file says beside names and lengths. Nodes are numbered as in the phylogeny,
 * and nothing here is changed once it is built.
 *
 * @param phylogeny has length 0 where a length is missing
 * @param missing the edges that have no length, or a negative one
 * @param lengthFault the refusal of the first such edge, for those who need every length
 * @param texts its comments are empty unless they were asked for
 * @param bareNames the tips whose name has a blank, and stood without quotes
 * @param file where the tree is from, for messages
 */
public record WrittenTree(
    Phylogeny phylogeny,
    BitSet missing,
    String lengthFault,
    NodeTexts texts,
    BitSet bareNames,
    BranchRates rates,
    String file) {
  /** Returns a tree that has only names and lengths. */
  public static WrittenTree of(Phylogeny tree) {
    return new WrittenTree(
        tree, new BitSet(), "", new NodeTexts(), new BitSet(), BranchRates.NONE, "");
  }

  /** Returns a tree that also has labels on its inner nodes. */
  public static WrittenTree of(Phylogeny tree, IntFunction<String> labelOfNode) {
    WrittenTree written = of(tree);
    for (int node = tree.tipCount(); node < tree.nodeCount(); node++) {
      written.texts.append(node, NodeTexts.Place.LABEL, labelOfNode.apply(node));
    }
    return written;
  }

  /** Returns this tree with other lengths on all edges, to which its rates no longer apply. */
  public WrittenTree withAllLengths(double[] lengths) {
    return converted(phylogeny.withBranchLengths(lengths), new BitSet());
  }

  /** Returns this tree once its lengths are known to be substitutions. */
  WrittenTree converted(Phylogeny inSubstitutions) {
    return converted(inSubstitutions, missing);
  }

  private WrittenTree converted(Phylogeny tree, BitSet unknown) {
    boolean same =
        rates.clocks().isEmpty() && Arrays.equals(tree.branchLengths(), phylogeny.branchLengths());
    NodeTexts kept = same ? texts : texts.withoutMeasures(tree.tipCount());
    return new WrittenTree(tree, unknown, lengthFault, kept, bareNames, BranchRates.NONE, file);
  }

  /** Returns this tree with another label on an inner node. */
  public WrittenTree withLabel(int node, String label) {
    NodeTexts labelled = texts.withLabel(node, label);
    return new WrittenTree(phylogeny, missing, lengthFault, labelled, bareNames, rates, file);
  }
}
