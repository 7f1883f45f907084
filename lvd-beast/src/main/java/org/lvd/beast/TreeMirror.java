package org.lvd.beast;

import beast.base.evolution.branchratemodel.BranchRateModel;
import beast.base.evolution.tree.Node;
import beast.base.evolution.tree.Tree;
import beast.base.evolution.tree.TreeInterface;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.likelihood.Options;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * Keeps the engine's tree equal to BEAST's. Arrays by node use the engine's numbers, lengths are in
 * substitutions, and the root's is zero.
 */
final class TreeMirror {
  private static final String NOT_BINARY = "the tree is not a binary one of the same tips";

  private final TreeInterface tree;
  private final BranchRateModel clock;
  private final TreeLikelihood engine;

  /** The engine's number of each of BEAST's nodes. */
  private final int[] numbers;

  private final int[] parents;
  private final double[] lengths;
  private final int[] acceptedParents;
  private final double[] acceptedLengths;

  // The nodes that one comparison found changed.
  private final int[] moved;
  private final int[] resized;

  // The patterns' log-likelihoods, while they are known. Most steps leave a partition as it is.
  private double @Nullable [] logs;
  private double @Nullable [] acceptedLogs;

  TreeMirror(
      TreeInterface tree, BranchRateModel clock, Alignment tips, Model model, Options options)
      throws Unsupported {
    this.tree = tree;
    this.clock = clock;
    Phylogeny start = phylogeny(tips.rowCount());
    int nodes = start.nodeCount();
    numbers = new int[nodes];
    Node[] byNumber = new Node[nodes];
    for (Node node : tree.getNodesAsArray()) {
      byNumber[node.getNr()] = node;
    }
    Node[] own = new Node[nodes];
    for (int node = 0; node < nodes; node++) {
      own[node] =
          start.isTip(node)
              ? byNumber[Integer.parseInt(start.taxon(node))]
              : own[start.child(node, 0)].getParent();
      numbers[own[node].getNr()] = node;
    }
    parents = new int[nodes];
    Arrays.setAll(parents, start::parent);
    lengths = Arrays.copyOf(start.branchLengths(), nodes);
    acceptedParents = parents.clone();
    acceptedLengths = lengths.clone();
    moved = new int[nodes];
    resized = new int[nodes];
    engine = TreeLikelihood.of(start, tips, model, options);
  }

  private Phylogeny phylogeny(int tips) throws Unsupported {
    Node[] nodes = tree.getNodesAsArray();
    Unsupported.unless(nodes.length == 2 * tips - 1, NOT_BINARY);
    int[] above = new int[nodes.length];
    double[] spans = new double[nodes.length];
    String[] names = new String[nodes.length];
    for (Node node : nodes) {
      int number = node.getNr();
      Unsupported.unless(node.getChildCount() == (number < tips ? 0 : 2), NOT_BINARY);
      above[number] = node.isRoot() ? Phylogeny.NONE : node.getParent().getNr();
      spans[number] = node.isRoot() ? 0 : checked(node.getLength() * clock.getRateForBranch(node));
      names[number] = Integer.toString(number);
    }
    return Phylogeny.of(above, spans, names);
  }

  private static double checked(double length) throws Unsupported {
    Unsupported.unless(
        length >= 0 && length <= Double.MAX_VALUE, "a branch's length is negative or not finite");
    return length;
  }

  /** Takes BEAST's current tree. After a refusal, call {@link #reject}. */
  void follow(Model model) throws Unsupported {
    Node[] nodes = tree.getNodesAsArray();
    Unsupported.unless(nodes.length == numbers.length, NOT_BINARY);
    follow(nodes);
    if (model != engine.model()) {
      engine.setModel(model);
      logs = null;
    }
    if (allFilthy(nodes)) {
      forgetPartials();
      logs = null;
    }
  }

  double logLikelihood() {
    return engine.logLikelihood();
  }

  double[] patternLogLikelihoods() {
    logs = logs != null ? logs : engine.siteLogLikelihoods();
    return logs.clone();
  }

  private void follow(Node[] nodes) throws Unsupported {
    int movedCount = 0;
    int resizedCount = 0;
    for (Node node : nodes) {
      int at = numbers[node.getNr()];
      Node above = node.getParent();
      int parent = Phylogeny.NONE;
      double length = 0;
      if (above != null) {
        parent = numbers[above.getNr()];
        length = (above.getHeight() - node.getHeight()) * clock.getRateForBranch(node);
      }
      if (parent != parents[at]) {
        Unsupported.unless(above == null || above.getChildCount() == 2, NOT_BINARY);
        parents[at] = parent;
        moved[movedCount++] = at;
      }
      if (length != lengths[at]) {
        lengths[at] = checked(length);
        if (above != null) {
          resized[resizedCount++] = at;
        }
      }
    }
    logs = movedCount + resizedCount > 0 ? null : logs;
    if (movedCount > 0) {
      move(Arrays.copyOf(moved, movedCount));
    }
    if (resizedCount > nodes.length / 2) {
      engine.setBranchLengths(lengths);
    } else {
      for (int at = 0; at < resizedCount; at++) {
        engine.setBranchLength(resized[at], lengths[resized[at]]);
      }
    }
  }

  private void move(int[] nodes) throws Unsupported {
    int[] theirParents = new int[nodes.length];
    Arrays.setAll(theirParents, at -> parents[nodes[at]]);
    try {
      engine.setParents(nodes, theirParents);
    } catch (IllegalArgumentException illegal) {
      throw new Unsupported(NOT_BINARY);
    }
  }

  /** This is how BEAST asks for a value from scratch, to check the running one against it. */
  private static boolean allFilthy(Node[] nodes) {
    for (Node node : nodes) {
      if (node.isDirty() < Tree.IS_FILTHY) {
        return false;
      }
    }
    return true;
  }

  /** The engine keeps nothing of a tree in which every length has been another. */
  private void forgetPartials() {
    engine.setBranchLengths(Arrays.stream(lengths).map(length -> length == 0 ? 1 : 0).toArray());
    engine.setBranchLengths(lengths);
  }

  void accept() {
    engine.accept();
    acceptedLogs = logs;
    System.arraycopy(parents, 0, acceptedParents, 0, parents.length);
    System.arraycopy(lengths, 0, acceptedLengths, 0, lengths.length);
  }

  void reject() {
    engine.reject();
    logs = acceptedLogs;
    System.arraycopy(acceptedParents, 0, parents, 0, parents.length);
    System.arraycopy(acceptedLengths, 0, lengths, 0, lengths.length);
  }
}
