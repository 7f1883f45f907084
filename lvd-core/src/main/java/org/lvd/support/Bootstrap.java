package org.lvd.support;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteFrequencies;

/** The replicates of the standard bootstrap. {@link SplitSupports} counts their trees. */
public final class Bootstrap {
  private Bootstrap() {}

  /**
   * Returns the same sequences, weighted by how often each site was drawn. Sites are drawn by their
   * weights, and each part keeps its total. A replicate follows from the seed and its number, so
   * replicates can be made in any order.
   *
   * @param model gives only the parts
   * @throws InputException if the model does not fit the alignment
   */
  public static Alignment replicate(Alignment alignment, Model model, long seed, int number) {
    double[] weights =
        IntStream.range(0, alignment.siteCount()).mapToDouble(alignment::weight).toArray();
    double[] counts = new double[weights.length];
    SplittableRandom random = Urn.stream(seed, number);
    for (Partition part : SiteFrequencies.pooled(model, 1).partitions(alignment)) {
      new Urn(part.sites(), weights).draw(random, 1, counts);
      int[] columns = part.columns();
      for (int at = 0; at < columns.length; at++) {
        counts[columns[at]] = counts[columns[at - at % part.width()]];
      }
    }
    Arrays.setAll(counts, site -> Math.min(counts[site], Alignment.MAX_WEIGHT));
    return alignment.withWeights(counts);
  }
}
