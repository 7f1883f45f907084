package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.model.ConstantSites;
import org.lvd.model.Model;
import org.lvd.model.SiteClasses;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.tree.Phylogeny;

/** Models and alignments for the tests of likelihoods. */
public final class Fixtures {
  /** No two rates or frequencies are equal, so a transposed matrix shows. */
  public static final String GTR = "GTR{1.2/3.1/0.8/1.4/4.6/1}+FU{0.1/0.2/0.3/0.4}";

  /** One, too few, exactly enough and too many categories for a vector, in both alphabets. */
  public static final List<String> MODELS =
      List.of(
          "JC",
          GTR,
          GTR + "+G2{0.8}",
          GTR + "+G3{0.05}+I{0.2}",
          GTR + "+G4{0.5}",
          "HKY{4}+FU{0.4/0.1/0.3/0.2}+G5{1.5}+I{0.1}",
          GTR + "+G9{0.3}",
          "K80{3}+R3{0.00001/1/40}{0.5/0.3/0.2}",
          "LG",
          "WAG+G3{0.6}+I{0.1}");

  static final List<Model> DNA = MODELS.subList(0, 8).stream().map(Model::parse).toList();
  static final List<Model> PROTEIN = MODELS.subList(8, 10).stream().map(Model::parse).toList();
  static final List<Model> PARTITIONED =
      MODELS.subList(0, 8).stream()
          .map(first -> Model.parse(first + ", a = 1-30\nJC+G4{1}, b = 31-55\nJC, c = 56-60"))
          .toList();

  public static final List<Alphabet> ALPHABETS = List.of(Alphabet.DNA, Alphabet.PROTEIN);

  private Fixtures() {}

  /** Returns an alphabet with two ambiguity codes, one of which holds the last state. */
  public static Alphabet alphabet(int states) {
    String all =
        "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz@#".substring(0, states);
    return Alphabet.of(all, "<=01", ">=1" + all.charAt(states - 1));
  }

  /**
   * Returns a model of free rates and invariant sites with some random rate matrices: one, or one
   * for each category.
   */
  public static Model mixture(Alphabet alphabet, int categories, int matrices, Random random) {
    int states = alphabet.stateCount();
    List<SubstitutionModel> all =
        Stream.generate(
                () ->
                    SubstitutionModel.gtr(
                        alphabet,
                        random.doubles(states * (states - 1) / 2, 0.1, 3).toArray(),
                        random.doubles(states, 0.2, 1).toArray()))
            .limit(matrices)
            .toList();
    double[] rates = random.doubles(categories, 0.1, 3).toArray();
    double[] weights = random.doubles(categories, 0.2, 1).toArray();
    return Model.of(
        (matrices == 1
                ? SiteModel.of(all.get(0)).withFreeRates(rates, weights)
                : SiteModel.of(SiteClasses.mixture(all, weights, rates)))
            .withInvariantProportion(0.2));
  }

  /**
   * Copies sequences down the tree, changing each site with the given probability per edge. One tip
   * code in twenty is then blurred into any code, and the rows are shuffled. Under a correction
   * every site varies.
   */
  public static Alignment alignment(
      Phylogeny tree, Model model, int sites, double change, Random random) {
    Alphabet alphabet = model.alphabets().iterator().next();
    byte[][] codes = new byte[tree.nodeCount()][sites];
    for (int node = tree.root(); node >= 0; node--) {
      for (int site = 0; site < sites; site++) {
        if (tree.isTip(node) && random.nextInt(20) == 0) {
          codes[node][site] = (byte) random.nextInt(alphabet.codeCount());
        } else if (node == tree.root() || random.nextDouble() < change) {
          codes[node][site] = (byte) random.nextInt(alphabet.stateCount());
        } else {
          codes[node][site] = codes[tree.parent(node)][site];
        }
      }
    }
    List<Integer> tips = new ArrayList<>();
    tree.taxa().forEach(name -> tips.add(tips.size()));
    Collections.shuffle(tips, random);
    Alignment.Builder builder = new Alignment.Builder(alphabet, sites);
    tips.forEach(tip -> builder.add(tree.taxon(tip), codes[tip]));
    Alignment all = builder.build();
    return ConstantSites.areCorrectedFor(model) ? variable(all) : all;
  }

  /** Replaces each constant column by a variable one. */
  private static Alignment variable(Alignment all) {
    Alphabet alphabet = all.alphabet();
    int[] kept =
        IntStream.range(0, all.siteCount())
            .filter(
                site ->
                    IntStream.range(0, all.rowCount())
                            .mapToLong(row -> alphabet.stateMask(all.code(row, site)))
                            .reduce(-1, (one, other) -> one & other)
                        == 0)
            .toArray();
    return all.selectSites(
        IntStream.range(0, all.siteCount()).map(at -> kept[at % kept.length]).toArray(), alphabet);
  }

  public static void assertClose(double actual, double expected, String what) {
    if (Double.isInfinite(expected)) {
      assertThat(actual).as(what).isEqualTo(expected);
    } else {
      assertThat(actual).as(what).isCloseTo(expected, within(1e-11 * (1 - expected)));
    }
  }

  /** Checks a log-likelihood and each site's against the expected sites. */
  public static void assertSites(double total, double[] sites, double[] expected, String what) {
    assertThat(sites).as(what).hasSameSizeAs(expected);
    for (int site = 0; site < expected.length; site++) {
      assertClose(sites[site], expected[site], what + ", site " + site);
    }
    assertClose(total, DoubleStream.of(expected).sum(), what);
  }
}
