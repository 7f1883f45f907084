package org.lvd.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Patterns;

/**
 * Adds constant sites to an alignment, or leaves them out. As in IQ-TREE and RAxML-NG, a site is
 * constant if one state fits every sequence, whether or not through gaps and ambiguity codes.
 */
public final class ConstantSites {
  /** Fewer sites may all vary by chance. */
  private static final int FEWEST_SNPS = 50;

  private ConstantSites() {}

  /**
   * Tells whether DNA looks like SNPs alone: no site is constant, and yet most have only two
   * nucleotides. Where a deep tree leaves none constant, most have more.
   */
  public static boolean areLacking(Alignment alignment) {
    if (!alignment.alphabet().equals(Alphabet.DNA)) {
      return false;
    }
    int[] sites =
        IntStream.range(0, alignment.siteCount()).filter(at -> alignment.weight(at) > 0).toArray();
    return sites.length >= FEWEST_SNPS
        && Arrays.stream(sites).noneMatch(site -> nucleotidesAt(alignment, site) == 1)
        && Arrays.stream(sites).filter(site -> nucleotidesAt(alignment, site) == 2).count()
            > 0.75 * sites.length;
  }

  private static int nucleotidesAt(Alignment alignment, int site) {
    int seen = 0;
    for (int row = 0; row < alignment.rowCount(); row++) {
      seen |= 1 << alignment.code(row, site);
    }
    return Integer.bitCount(seen & 0b1111);
  }

  /**
   * Returns an alignment with one more column for each state, weighted by its count. They count as
   * any others do, like those of IQ-TREE's {@code -fconst}.
   *
   * @throws InputException unless there is a count from 0 to 1e9 for each state
   */
  public static Alignment added(Alignment alignment, double... counts) {
    Alphabet alphabet = alignment.alphabet();
    if (counts.length != alphabet.stateCount()) {
      List<String> states =
          IntStream.range(0, alphabet.stateCount()).mapToObj(alphabet::label).toList();
      throw new InputException(
          "there are %s counts of constant sites; give one for each of %s"
              .formatted(counts.length, String.join(",", states)));
    }
    Arrays.stream(counts).forEach(Ascertainment::checkCount);
    int given = alignment.siteCount();
    byte[] codes = new byte[given + counts.length];
    Alignment.Builder builder = new Alignment.Builder(alphabet, codes.length);
    for (int row = 0; row < alignment.rowCount(); row++) {
      for (int site = 0; site < codes.length; site++) {
        codes[site] = (byte) (site < given ? alignment.code(row, site) : site - given);
      }
      builder.add(alignment.names().get(row), codes);
    }
    double[] weights = new double[codes.length];
    Arrays.setAll(weights, site -> site < given ? alignment.weight(site) : counts[site - given]);
    Alignment longer = builder.build().withWeights(weights);
    for (Notice notice : alignment.notices()) {
      longer = longer.withNotice(notice);
    }
    return longer;
  }

  /** Tells whether some part of a model has an {@link Ascertainment}. */
  public static boolean areCorrectedFor(Model model) {
    return model.partModels().stream()
        .anyMatch(part -> part.siteModel().ascertainment().isPresent());
  }

  /**
   * Returns an alignment in which the constant sites are excluded, in each part that has an {@link
   * Ascertainment}. Sites keep their numbers.
   *
   * @throws InputException if the model does not fit the alignment
   */
  public static Alignment leftOut(Alignment alignment, Model model) {
    List<SiteModel> models = model.partModels().stream().map(PartModel::siteModel).toList();
    List<Partition> parts =
        model
            .withSiteModels(models.stream().map(SiteModel::withoutAscertainment).toList())
            .partitions(alignment);
    double[] weights =
        IntStream.range(0, alignment.siteCount()).mapToDouble(alignment::weight).toArray();
    for (int part = 0; part < parts.size(); part++) {
      if (models.get(part).ascertainment().isPresent()) {
        int[] columns = parts.get(part).columns();
        int width = parts.get(part).width();
        for (int site : in(parts.get(part).alignment())) {
          Arrays.stream(columns, site * width, (site + 1) * width).forEach(at -> weights[at] = 0);
        }
      }
    }
    return alignment.withWeights(weights);
  }

  /** Returns those that are not excluded. */
  static int[] in(Alignment alignment) {
    Patterns patterns = Patterns.of(alignment);
    return IntStream.range(0, alignment.siteCount())
        .filter(
            site ->
                alignment.weight(site) > 0
                    && patterns.sharedStates(patterns.patternOfSite(site)) != 0)
        .toArray();
  }
}
