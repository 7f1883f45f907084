package org.lvd.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.TaxonMatch;
import org.lvd.bench.jvm.Scratch;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.tree.Phylogeny;

/**
 * A temporary folder with the input of a fit, in a form that every program reads alike: an unrooted
 * topology without lengths, and its sequences under plain names.
 */
final class FitFolder implements AutoCloseable {
  static final String TREE = "bare.nwk";
  static final String ALIGNMENT = "sites.fasta";

  private final Path path;
  private final Alphabet alphabet;

  /** Takes a binary tree. */
  FitFolder(Phylogeny tree, Alignment alignment) {
    if (tree.tipCount() < 3 || alignment.isWeighted()) {
      throw new PeerException("a fit needs three taxa or more, and sites without weights");
    }
    alphabet = alignment.alphabet();
    Alignment matched = TaxonMatch.of(tree.taxa(), alignment).alignment();
    List<String> names = IntStream.range(0, tree.tipCount()).mapToObj(tip -> "t" + tip).toList();
    List<String> rows = IntStream.range(0, tree.tipCount()).mapToObj(matched::sequence).toList();
    try {
      path = Scratch.create("lvd-fit").folder();
      Files.writeString(path.resolve(TREE), bareTopology(tree, names));
    } catch (IOException failure) {
      throw new PeerException("its input cannot be written: " + failure.getMessage(), failure);
    }
    Alignments.writeFasta(Alignment.of(alphabet, names, rows), path.resolve(ALIGNMENT));
  }

  /** The node before the root is its last inner child, and takes its place. */
  private static String bareTopology(Phylogeny tree, List<String> names) {
    int[] parents = new int[tree.root()];
    Arrays.setAll(parents, node -> Math.min(tree.parent(node), tree.root() - 1));
    parents[tree.root() - 1] = Phylogeny.NONE;
    Phylogeny unrooted =
        Phylogeny.of(
            parents, new double[parents.length], names.toArray(new String[parents.length]));
    return Trees.toNewick(unrooted).replaceAll(":[^,);]*", "");
  }

  Path path() {
    return path;
  }

  boolean isProtein() {
    return alphabet.equals(Alphabet.PROTEIN);
  }

  /** Returns the model to fit, which all the programs spell alike. */
  String model() {
    return isProtein() ? "LG+G4" : "GTR+FO+G4";
  }

  @Override
  public void close() {
    new Scratch(path).close();
  }
}
