package org.lvd.sim;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.tree.Phylogeny;

/** Evolves sequences along a tree, at about the cost of their substitutions where those are few. */
public final class RandomAlignments {
  private static final int BYTES_PER_TIP = 160;
  private static final int BYTES_PER_SITE = 16;

  private RandomAlignments() {}

  /**
   * Returns an alignment without gaps whose row i is tip i. The root is drawn from the model's
   * frequencies. The alignment has the alphabet of the partition with most states, and the others
   * keep their letters: beside protein, DNA partitions hold A, C, G and T. A codon model gives DNA
   * in frame, on lengths that are per codon. A part with {@code +ASC} has only variable sites.
   *
   * @param sites the columns, of which a codon takes three
   * @throws InputException if there is no site, a codon model has no whole codons, the model counts
   *     its frequencies, its partitions do not cover the sites once each or have letters that this
   *     alphabet lacks, or the alignment cannot fit in the heap
   */
  public static Alignment evolve(Phylogeny tree, Model model, int sites, long seed) {
    return VariableSites.of(model, seed, own -> evolveAll(tree, model, sites, own));
  }

  private static Alignment evolveAll(Phylogeny tree, Model model, int sites, long seed) {
    if (sites < 1) {
      throw new InputException("the number of sites is " + sites + "; give 1 or more");
    }
    Alphabet alphabet = alphabet(model);
    int wordCount = (int) (((long) sites * alphabet.bitsPerCode() + 63) / Long.SIZE);
    CodonSites codons = new CodonSites(wordCount);
    checkMemory(tree.tipCount(), sites, wordCount + (hasCodons(model) ? sites / 24 : 0));
    List<RateClass> classes =
        drawClasses(model, sites, alphabet, codons, SplitMix.of(seed, SplitMix.Purpose.ALIGNMENT));
    long[][] rows = new long[tree.nodeCount()][];
    rows[tree.root()] = new long[codons.rowWords()];
    classes.forEach(rateClass -> rateClass.start(rows[tree.root()]));
    for (int node = tree.root(); !tree.isTip(node); node--) {
      for (int index = tree.childCount(node) - 1; index >= 0; index--) {
        // The first child takes over its parent's array, so only the tips' rows are ever held.
        int child = tree.child(node, index);
        rows[child] = index == 0 ? rows[node] : rows[node].clone();
        classes.forEach(rateClass -> rateClass.evolve(rows[child], tree.branchLength(child)));
      }
    }
    Alignment.Builder builder = new Alignment.Builder(alphabet, sites);
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      rows[tip] = codons.spelt(rows[tip], alphabet);
      builder.addPacked(tree.taxon(tip), rows[tip]);
    }
    return builder.build();
  }

  private static boolean hasCodons(Model model) {
    return model.alphabets().stream().anyMatch(each -> each.geneticCode().isPresent());
  }

  private static Alphabet alphabet(Model model) {
    List<Alphabet> written =
        model.alphabets().stream()
            .map(each -> each.geneticCode().isPresent() ? Alphabet.DNA : each)
            .toList();
    Alphabet widest = Collections.max(written, comparingInt(Alphabet::stateCount));
    for (Alphabet alphabet : written) {
      for (int state = 0; state < alphabet.stateCount(); state++) {
        char letter = alphabet.symbol(state);
        int code = widest.code(letter);
        if (code == Alphabet.INVALID || widest.symbol(code) != letter || code == widest.unknown()) {
          throw new InputException(
              "one partition has the state '%s', which an alignment of %s cannot hold; simulate the partitions apart"
                  .formatted(letter, widest));
        }
      }
    }
    return widest;
  }

  private static void checkMemory(int taxa, int sites, int wordCount) {
    long needed =
        taxa * ((long) wordCount * Long.BYTES + BYTES_PER_TIP) + (long) sites * BYTES_PER_SITE;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new InputException(
          "%s taxa by %s sites need about %s MB, but the heap has %s MB; simulate less or raise Java's -Xmx"
              .formatted(taxa, sites, (needed >> 20) + 1, heap >> 20));
    }
  }

  private static List<RateClass> drawClasses(
      Model model, int sites, Alphabet alphabet, CodonSites codons, SplitMix random) {
    List<SiteModel> parts = model.siteModels(sites);
    List<int[]> sitesOfParts = group(model.partOfSite(sites), parts.size());
    List<RateClass> classes = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      SiteModel siteModel = parts.get(part);
      Alphabet own = siteModel.alphabet();
      boolean coding = own.geneticCode().isPresent();
      int[] partSites = coding ? codons.add(sitesOfParts.get(part), own) : sitesOfParts.get(part);
      int variable = siteModel.categoryCount();
      double[] weights = weights(siteModel);
      List<int[]> members = group(draw(weights, partSites.length, random), weights.length);
      for (int category = 0; category < weights.length; category++) {
        int[] chosen = IntStream.of(members.get(category)).map(at -> partSites[at]).toArray();
        double rate = category < variable ? siteModel.rate(category) : 0;
        SubstitutionModel matrix = siteModel.substitution(category % variable);
        if (chosen.length > 0) {
          classes.add(new RateClass(chosen, matrix, rate, coding ? own : alphabet, random));
        }
      }
    }
    return classes;
  }

  /** Returns the categories' weights, and then the invariant sites' for each rate matrix. */
  private static double[] weights(SiteModel model) {
    int variable = model.categoryCount();
    int matrices = model.substitutions().size();
    double invariant = model.invariantProportion();
    double[] weights = new double[variable + matrices];
    Arrays.setAll(
        weights,
        at ->
            at < variable
                ? model.weight(at)
                : invariant * model.classList().get(at - variable).weight());
    return weights;
  }

  private static int[] draw(double[] weights, int sites, SplitMix random) {
    Choice choice = Choice.of(weights);
    int[] categories = new int[sites];
    for (int site = 0; site < sites; site++) {
      categories[site] = choice.draw(random);
    }
    return categories;
  }

  /** Returns, for each key, the positions that have it. */
  private static List<int[]> group(int[] keys, int keyCount) {
    List<IntStream.Builder> groups = Stream.generate(IntStream::builder).limit(keyCount).toList();
    for (int position = 0; position < keys.length; position++) {
      groups.get(keys[position]).add(position);
    }
    return groups.stream().map(group -> group.build().toArray()).toList();
  }
}
