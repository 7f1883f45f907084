package org.lvd.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.lvd.io.Trees;

/** Trees for tests. Every edge has length 0.1 until {@link #withLengths} says otherwise. */
public final class SampleTrees {
  private SampleTrees() {}

  /** Returns every rooted binary shape, in every left-to-right order. */
  public static List<Phylogeny> allShapes(int taxa) {
    return newicks(0, taxa).stream().map(newick -> Trees.parse(newick + ";")).toList();
  }

  private static List<String> newicks(int from, int to) {
    if (to - from == 1) {
      return List.of("t" + from + ":0.1");
    }
    List<String> all = new ArrayList<>();
    for (int middle = from + 1; middle < to; middle++) {
      for (String left : newicks(from, middle)) {
        newicks(middle, to).forEach(right -> all.add("(" + left + "," + right + "):0.1"));
      }
    }
    return all;
  }

  public static Phylogeny caterpillar(int taxa) {
    return split(taxa, tips -> tips - 1);
  }

  public static Phylogeny balanced(int taxa) {
    return split(taxa, tips -> tips / 2);
  }

  /** Returns a binary tree that is anything from even to nearly a ladder. */
  public static Phylogeny random(int taxa, Random random) {
    double skew = Math.pow(10, 2 * random.nextDouble());
    return split(
        taxa,
        tips -> {
          int few = 1 + (int) ((tips - 1) * Math.pow(random.nextDouble(), skew));
          return random.nextBoolean() ? few : tips - few;
        });
  }

  private static Phylogeny split(int taxa, IntUnaryOperator leftOf) {
    int[] parents = new int[2 * taxa - 1];
    int[] tips = new int[parents.length];
    parents[0] = Phylogeny.NONE;
    tips[0] = taxa;
    for (int node = 0, size = 1; node < size; node++) {
      if (tips[node] > 1) {
        tips[size] = leftOf.applyAsInt(tips[node]);
        tips[size + 1] = tips[node] - tips[size];
        parents[size++] = node;
        parents[size++] = node;
      }
    }
    return of(parents);
  }

  /** Returns a tree with polytomies and unary nodes, the root included. */
  public static Phylogeny irregular(int nodes, Random random) {
    int[] parents = new int[nodes + 1];
    parents[0] = Phylogeny.NONE;
    for (int node = 1; node < nodes; node++) {
      parents[node] = random.nextBoolean() ? node - 1 : random.nextInt(node);
    }
    parents[nodes] = parents[nodes - 1];
    return of(parents);
  }

  public static Phylogeny star(int taxa) {
    int[] parents = new int[taxa + 1];
    parents[0] = Phylogeny.NONE;
    return of(parents);
  }

  private static Phylogeny of(int[] parents) {
    double[] lengths = new double[parents.length];
    Arrays.fill(lengths, 0.1);
    String[] names = new String[parents.length];
    Arrays.setAll(names, node -> "t" + node);
    return Phylogeny.of(parents, lengths, names);
  }

  public static Phylogeny withLengths(Phylogeny tree, DoubleSupplier lengths) {
    return tree.withBranchLengths(DoubleStream.generate(lengths).limit(tree.edgeCount()).toArray());
  }

  /** Returns the same unrooted tree with its root on an edge, at the given share of its length. */
  public static Phylogeny rootedOn(Phylogeny tree, int edge, double share) {
    int root = tree.nodeCount();
    int[] parents = new int[root + 1];
    double[] lengths = Arrays.copyOf(tree.branchLengths(), root + 1);
    Arrays.setAll(parents, node -> node == root ? Phylogeny.NONE : tree.parent(node));
    for (int node = edge; node != tree.root(); node = tree.parent(node)) {
      parents[tree.parent(node)] = node == edge ? root : node;
      lengths[tree.parent(node)] = tree.branchLength(node) * (node == edge ? 1 - share : 1);
    }
    parents[edge] = root;
    lengths[edge] *= share;
    return Phylogeny.of(
        parents, lengths, Arrays.copyOf(tree.taxa().toArray(String[]::new), root + 1));
  }
}
