package org.lvd.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/** Evolves sequences along a tree, at about the cost of their substitutions where those are few. */
public final class RandomAlignments {
  private static final int BYTES_PER_TIP = 160;
  private static final int BYTES_PER_SITE = 16;

  private RandomAlignments() {}

  /**
   * Returns an alignment without gaps whose row i is tip i. The root is drawn from the model's
   * frequencies. If any partition is protein, so is the alignment, and DNA partitions hold the
   * letters A, C, G and T.
   *
   * @throws InputException if there is no site, the model counts its frequencies, its partitions do
   *     not cover the sites once each, or the alignment cannot fit in the heap
   */
  public static Alignment evolve(Phylogeny tree, Model model, int sites, long seed) {
    if (sites < 1) {
      throw new InputException("the number of sites is " + sites + "; give 1 or more");
    }
    Alphabet alphabet =
        model.alphabets().contains(Alphabet.PROTEIN) ? Alphabet.PROTEIN : Alphabet.DNA;
    int wordCount = (int) (((long) sites * alphabet.bitsPerCode() + 63) / Long.SIZE);
    checkMemory(tree.tipCount(), sites, wordCount);
    List<RateClass> classes =
        drawClasses(model, sites, alphabet, SplitMix.of(seed, SplitMix.Purpose.ALIGNMENT));
    long[][] rows = new long[tree.nodeCount()][];
    rows[tree.root()] = new long[wordCount];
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
      builder.addPacked(tree.taxon(tip), rows[tip]);
    }
    return builder.build();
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
      Model model, int sites, Alphabet alphabet, SplitMix random) {
    List<SiteModel> parts = model.siteModels(sites);
    List<int[]> sitesOfParts = group(model.partOfSite(sites), parts.size());
    List<RateClass> classes = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      SiteModel siteModel = parts.get(part);
      int[] partSites = sitesOfParts.get(part);
      int invariant = siteModel.categoryCount();
      List<int[]> members =
          group(drawCategories(siteModel, partSites.length, random), invariant + 1);
      for (int category = 0; category <= invariant; category++) {
        int[] chosen = IntStream.of(members.get(category)).map(at -> partSites[at]).toArray();
        double rate = category == invariant ? 0 : siteModel.rate(category);
        if (chosen.length > 0) {
          classes.add(new RateClass(chosen, siteModel.substitution(), rate, alphabet, random));
        }
      }
    }
    return classes;
  }

  /** Draws a category for each site. Invariant sites get the number after the last category. */
  private static int[] drawCategories(SiteModel model, int sites, SplitMix random) {
    double[] weights = new double[model.categoryCount() + 1];
    for (int category = 0; category < model.categoryCount(); category++) {
      weights[category] = model.weight(category);
    }
    weights[model.categoryCount()] = model.invariantProportion();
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
