package org.lvd.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.tree.Phylogeny;

/** A random unrooted tree and related sequences, made without any of the models under test. */
record RandomData(Phylogeny tree, Alignment alignment) {
  private static final int SITES = 150;

  /**
   * Grows the tree by splitting random tips.
   *
   * @param blurred the share of symbols that become gaps or ambiguity codes
   */
  static RandomData sample(Random random, Alphabet alphabet, double blurred) {
    int[] root = random.ints(SITES, 0, alphabet.stateCount()).toArray();
    List<int[]> tips = new ArrayList<>();
    IntStream.range(0, 3).forEach(tip -> tips.add(mutate(root, alphabet, random)));
    String newick =
        "(t0_%s,t1_%s,t2_%s);".formatted(length(random), length(random), length(random));
    for (int taxa = 6 + random.nextInt(20); tips.size() < taxa; ) {
      int split = random.nextInt(tips.size());
      String pair = "(t%s_%s,t%s_%s)".formatted(split, length(random), tips.size(), length(random));
      newick = newick.replace("t" + split + "_", pair);
      tips.add(mutate(tips.get(split), alphabet, random));
      tips.set(split, mutate(tips.get(split), alphabet, random));
    }
    List<String> names = IntStream.range(0, tips.size()).mapToObj(tip -> "t" + tip + "_").toList();
    List<String> rows = tips.stream().map(tip -> letters(tip, alphabet, blurred, random)).toList();
    return new RandomData(Trees.parse(newick), Alignment.of(alphabet, names, rows));
  }

  /** Returns the same data, but two taxa have only gaps from the given site on. */
  RandomData withGapsFrom(int site) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < alignment.rowCount(); row++) {
      String letters = alignment.sequence(row);
      rows.add(row < 2 ? letters.substring(0, site) + "-".repeat(SITES - site) : letters);
    }
    return new RandomData(tree, Alignment.of(alignment.alphabet(), alignment.names(), rows));
  }

  private static String length(Random random) {
    return ":" + (1 + random.nextInt(3000)) / 1e4;
  }

  /** Some sites are fast and some never change, so that fitted rates stay off their bounds. */
  private static int[] mutate(int[] parent, Alphabet alphabet, Random random) {
    int[] child = parent.clone();
    Arrays.setAll(
        child,
        site ->
            random.nextDouble() < 0.015 * (site % 5) * (site % 5 + site % 3)
                ? random.nextInt(alphabet.stateCount())
                : parent[site]);
    return child;
  }

  private static String letters(int[] states, Alphabet alphabet, double blurred, Random random) {
    String blurs = alphabet.equals(Alphabet.DNA) ? "-------N?RYSWKMBDHV" : "----X?BZJ";
    StringBuilder letters = new StringBuilder();
    for (int state : states) {
      letters.append(
          random.nextDouble() < blurred
              ? blurs.charAt(random.nextInt(blurs.length()))
              : alphabet.symbol(state));
    }
    return letters.toString();
  }
}
