package org.lvd.io.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.lvd.tree.Phylogeny;

/**
 * A tree with what its file says beside names and lengths. Nodes are numbered as in the phylogeny,
 * and nothing here is changed once it is built.
 *
 * @param phylogeny has length 0 where a length is missing
 * @param missing the edges that have no length, or a negative one
 * @param lengthFault the refusal of the first such edge, for those who need every length
 * @param labels the labels of inner nodes
 * @param marks the branch marks that stood apart from a node's name or label
 * @param comments empty unless they were asked for
 * @param bareNames the tips whose name has a blank, and stood without quotes
 * @param file where the tree is from, for messages
 */
public record WrittenTree(
    Phylogeny phylogeny,
    BitSet missing,
    String lengthFault,
    NodeTexts labels,
    NodeTexts marks,
    NodeComments comments,
    BitSet bareNames,
    BranchRates rates,
    String file) {
  /** Returns a tree that has only names and lengths. */
  public static WrittenTree of(Phylogeny tree) {
    return new WrittenTree(
        tree,
        new BitSet(),
        "",
        new NodeTexts(),
        new NodeTexts(),
        new NodeComments(),
        new BitSet(),
        BranchRates.NONE,
        "");
  }

  /** Returns this tree with other lengths on all edges, to which its rates no longer apply. */
  public WrittenTree withAllLengths(double[] lengths) {
    return new WrittenTree(
        phylogeny.withBranchLengths(lengths),
        new BitSet(),
        "",
        labels,
        marks,
        commentsUnder(lengths),
        bareNames,
        BranchRates.NONE,
        file);
  }

  /** Returns this tree once its lengths are known to be substitutions. */
  WrittenTree converted(Phylogeny inSubstitutions) {
    return new WrittenTree(
        inSubstitutions,
        missing,
        lengthFault,
        labels,
        marks,
        commentsUnder(inSubstitutions.branchLengths()),
        bareNames,
        BranchRates.NONE,
        file);
  }

  private NodeComments commentsUnder(double[] lengths) {
    return rates.clocks().isEmpty() && Arrays.equals(lengths, phylogeny.branchLengths())
        ? comments
        : comments.withoutMeasures(phylogeny.tipCount(), phylogeny.nodeCount());
  }

  /** Returns this tree with another label on an inner node. */
  public WrittenTree withLabel(int node, String label) {
    return new WrittenTree(
        phylogeny,
        missing,
        lengthFault,
        labels.with(node, label),
        marks,
        comments,
        bareNames,
        rates,
        file);
  }
}
