package org.lvd.cli.score;

import org.lvd.model.Model;

/**
 * How files number the sites: by codon if every part of the model has codons, and else by column,
 * where a codon has that of its first nucleotide.
 *
 * @param width the columns of a site
 */
public record SiteNumbers(int width) {
  /** Returns the numbering under a model. */
  public static SiteNumbers under(Model model) {
    return new SiteNumbers(
        model.alphabets().stream().allMatch(each -> each.geneticCode().isPresent()) ? 3 : 1);
  }

  /** Returns the number, from 1, of the site at a column that is counted from 0. */
  public int of(int column) {
    return column / width + 1;
  }

  /** Adds up values of the columns by site. */
  double[] sums(double[] byColumn) {
    double[] sums = new double[of(byColumn.length - 1)];
    for (int column = 0; column < byColumn.length; column++) {
      sums[of(column) - 1] += byColumn[column];
    }
    return sums;
  }
}
