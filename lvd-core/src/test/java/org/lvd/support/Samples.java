package org.lvd.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.model.FreeModel;
import org.lvd.tree.Phylogeny;

/** Made-up data for the tests of supports. */
final class Samples {
  /** 400 sites simulated under JC on {@link #TREE}, with inner branches of 0.008 to 0.03. */
  static final Alignment EIGHT =
      Alignments.read(Path.of("src/test/resources/org/lvd/support/eight.fasta"));

  static final String TREE = "((a,b),((c,d),e),((f,g),h));";

  private Samples() {}

  /** Returns a topology with every length 0.1. */
  static Phylogeny tree(String topology) {
    return Trees.parse(topology.replaceAll("([,)])", ":0.1$1"));
  }

  static Fit fit(String topology, Alignment alignment, String model) {
    return Fitter.of(alignment, FreeModel.parse(model)).withTolerance(1e-4).fit(tree(topology));
  }

  /** Names the sequences a, b, c and so on. */
  static Alignment dna(String... sequences) {
    List<String> names =
        IntStream.range(0, sequences.length)
            .mapToObj(row -> Character.toString('a' + row))
            .toList();
    return Alignment.of(Alphabet.DNA, names, List.of(sequences));
  }

  static Set<String> clade(Phylogeny tree, int node) {
    Set<String> taxa = new TreeSet<>();
    if (tree.isTip(node)) {
      taxa.add(tree.taxon(node));
    }
    IntStream.range(0, tree.childCount(node))
        .forEach(at -> taxa.addAll(clade(tree, tree.child(node, at))));
    return taxa;
  }

  /** Returns the edge above a clade whose one-letter names are given in order. */
  static int edge(Phylogeny tree, String letters) {
    return IntStream.range(0, tree.edgeCount())
        .filter(edge -> String.join("", clade(tree, edge)).equals(letters))
        .findFirst()
        .orElseThrow();
  }
}
