package org.lvd.beast;

import beast.base.evolution.tree.Node;
import beast.base.evolution.tree.TreeInterface;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;

/**
 * BEAST's patterns as a weighted alignment, with one site for each. A row has the number of its tip
 * in BEAST's tree, and that number as its name.
 */
final class TipData {
  private final beast.base.evolution.alignment.Alignment data;
  private final Alignment alignment;
  private final int[] weights;
  private final double totalWeight;
  private boolean dependsOnState;

  TipData(beast.base.evolution.alignment.Alignment data, TreeInterface tree, boolean useAmbiguities)
      throws Unsupported {
    this.data = data;
    TipCodes translation = new TipCodes(data, useAmbiguities);
    weights = IntStream.range(0, data.getPatternCount()).map(data::getPatternWeight).toArray();
    totalWeight = Arrays.stream(weights).asDoubleStream().sum();
    Unsupported.unless(totalWeight > 0, "the alignment has no sites");
    Unsupported.unless(
        Arrays.stream(weights).allMatch(weight -> weight >= 0 && weight <= Alignment.MAX_WEIGHT),
        "a pattern's weight is negative or above 1e9");
    Alignment.Builder rows = new Alignment.Builder(translation.alphabet, weights.length);

    byte[] codes = new byte[weights.length];
    int[] taxa = taxonOfTip(data.getTaxaNames(), tree);
    for (int tip = 0; tip < taxa.length; tip++) {
      for (int pattern = 0; pattern < codes.length; pattern++) {
        codes[pattern] = translation.of(data.getPattern(taxa[tip], pattern));
      }
      rows.add(Integer.toString(tip), codes);
    }
    // An ascertained alignment's correction needs the patterns of weight 0, so there all count
    // once.
    alignment =
        isAscertained()
            ? rows.build()
            : rows.build().withWeights(Arrays.stream(weights).asDoubleStream().toArray());
  }

  private static int[] taxonOfTip(List<String> names, TreeInterface tree) throws Unsupported {
    int tips = names.size();
    Unsupported.unless(tips == tree.getLeafNodeCount(), "the tips are not the alignment's taxa");
    Unsupported.unless(
        tips > 1 && tree.getNodeCount() == 2 * tips - 1, "the tree is not a binary one");
    Map<String, Integer> taxa = new HashMap<>();
    names.forEach(name -> taxa.put(name, taxa.size()));
    int[] taxonOfTip = new int[tips];
    for (Node tip : tree.getExternalNodes()) {
      String name = String.valueOf(tip.getID());
      Integer taxon = taxa.getOrDefault(name, taxa.get(name.replaceFirst("^['\"](.*).$", "$1")));
      if (taxon == null) {
        throw new Unsupported("the tip " + name + " has no sequence");
      }
      Unsupported.unless(tip.getNr() < tips, "the tips are not numbered first");
      taxonOfTip[tip.getNr()] = taxon;
    }
    return taxonOfTip;
  }

  Alignment alignment() {
    return alignment;
  }

  /** Returns the sum of the weights that the alignment began with. */
  double totalWeight() {
    return totalWeight;
  }

  boolean isAscertained() {
    return data.isAscertained;
  }

  /**
   * Sums the patterns' log-likelihoods by their weights as they are now, with BEAST's correction.
   */
  double total(double[] logs) {
    double correction = isAscertained() ? data.getAscertainmentCorrection(logs) : 0;
    double sum = 0;
    for (int pattern = 0; pattern < logs.length; pattern++) {
      sum += data.getPatternWeight(pattern) * (logs[pattern] - correction);
    }
    return sum;
  }

  /** BEAST reads the tips' states once, but the weights at every evaluation. */
  void checkWeights() throws Unsupported {
    dependsOnState |= data.isDirtyCalculation();
    for (int pattern = 0; dependsOnState && pattern < weights.length; pattern++) {
      Unsupported.unless(
          weights[pattern] == data.getPatternWeight(pattern), "the patterns' weights change");
    }
  }
}
