package org.lvd.io;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.io.internal.NewickWriter;
import org.lvd.io.internal.NodeTexts.Place;
import org.lvd.io.internal.WrittenTree;
import org.lvd.tree.Phylogeny;

/**
 * A tree as its file has it: with the labels of its inner nodes, and perhaps without some lengths.
 * It is immutable. Nodes and edges have the numbers of its {@link #phylogeny}, and the root stays
 * where it is written.
 */
public final class AnnotatedTree {
  private final WrittenTree written;

  AnnotatedTree(WrittenTree written) {
    this.written = written;
  }

  /** Returns a tree with a label on each inner node, such as its support, or "" for none. */
  public static AnnotatedTree of(Phylogeny tree, IntFunction<String> labelOfNode) {
    return new AnnotatedTree(WrittenTree.of(tree, labelOfNode));
  }

  WrittenTree written() {
    return written;
  }

  /**
   * Returns the tree with its lengths.
   *
   * @throws InputException unless every edge {@link #hasLength has a length}
   */
  public Phylogeny phylogeny() {
    if (!written.missing().isEmpty()) {
      throw new InputException(written.lengthFault());
    }
    return written.phylogeny();
  }

  /**
   * Returns the tree with the given length on each edge that has none.
   *
   * @throws InputException if that length is needed, and is negative or not finite
   */
  public Phylogeny phylogeny(double missingLength) {
    double[] lengths = written.phylogeny().branchLengths();
    written.missing().stream().forEach(edge -> lengths[edge] = missingLength);
    return written.phylogeny().withBranchLengths(lengths);
  }

  /** Returns whether the file gives the edge a length. A negative one or "nan" counts as none. */
  public boolean hasLength(int edge) {
    return !written.missing().get(Objects.checkIndex(edge, written.phylogeny().edgeCount()));
  }

  /** Returns the support value or name of an inner node, or "" if it has none or is a tip. */
  public String label(int node) {
    return written
        .texts()
        .at(Objects.checkIndex(node, written.phylogeny().nodeCount()), Place.LABEL);
  }

  /** Returns this tree with another label on its root. */
  public AnnotatedTree withRootLabel(String label) {
    return new AnnotatedTree(written.withLabel(written.phylogeny().root(), label));
  }

  /** Returns what a user should know about how this tree was read. */
  public List<Notice> notices() {
    return written.phylogeny().notices();
  }

  /**
   * Returns the same tree and labels with a length on every edge, in substitutions per site.
   * Comments lose what other lengths make false: heights, dates of inner nodes, lengths and rates.
   *
   * @throws InputException if a length is negative or not finite
   */
  public AnnotatedTree withBranchLengths(double[] lengths) {
    return new AnnotatedTree(written.withAllLengths(lengths));
  }

  /**
   * Returns Newick text with the names, labels, branch marks and lengths, and with comments if
   * {@link Trees#streamWithComments} read the tree.
   *
   * @throws InputException if a name holds a line break
   */
  public String toNewick() {
    return NewickWriter.text(written);
  }
}
