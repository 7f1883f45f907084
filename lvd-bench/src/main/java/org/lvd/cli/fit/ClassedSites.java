package org.lvd.cli.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.cli.score.SiteNumbers;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Options;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Partition;
import org.lvd.model.SiteClasses.SiteClass;

/**
 * One part of a fitted model, with the posterior classes of its sites.
 *
 * @param model as the user gave it
 * @param title that, with the part if there are several
 * @param byCodon whether the sites' numbers count codons, and not columns
 * @param sequence the alignment's first, whose residues the sites show
 */
record ClassedSites(
    String model,
    String part,
    String title,
    boolean byCodon,
    List<SiteClass> classes,
    String sequence,
    List<Site> sites) {
  /** The customary bound above which a site is called positively selected. */
  static final double SURE = 0.95;

  /** A site that counts. Its residue is an amino acid where it is a codon. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Site(int number, char residue, double[] posteriors) {}

  /** Returns the parts whose classes are wanted. */
  static List<ClassedSites> of(
      String name,
      Fit fit,
      Alignment alignment,
      Options options,
      Predicate<List<SiteClass>> wanted) {
    List<ClassedSites> found = new ArrayList<>();
    if (fit.model().classLists().stream().noneMatch(wanted)) {
      return found;
    }
    TaxonMatch match = TaxonMatch.of(fit.tree().taxa(), alignment);
    List<String> used = match.sequenceNames();
    String first = alignment.names().stream().filter(used::contains).findFirst().orElseThrow();
    int row = used.indexOf(first);
    double[][] posteriors =
        TreeLikelihood.of(fit.tree(), alignment, fit.model(), options).classPosteriors();
    SiteNumbers numbers = SiteNumbers.under(fit.model());
    for (Partition part : fit.model().partitions(match.alignment())) {
      if (wanted.test(part.siteModel().classList())) {
        Alignment data = part.alignment();
        int[] columns = part.sites();
        List<Site> sites =
            IntStream.range(0, columns.length)
                .filter(at -> posteriors[columns[at]].length > 0)
                .mapToObj(
                    at ->
                        new Site(
                            numbers.of(columns[at]),
                            data.alphabet().symbol(data.code(row, at)),
                            posteriors[columns[at]]))
                .toList();
        String title = name + (fit.model().partCount() > 1 ? ", part " + part.name() : "");
        found.add(
            new ClassedSites(
                name,
                part.name(),
                title,
                numbers.width() > 1,
                part.siteModel().classList(),
                first,
                sites));
      }
    }
    return found;
  }

  static boolean haveOmegas(List<SiteClass> classes) {
    return classes.get(0).omega().isPresent();
  }

  double omega(int index) {
    return classes.get(index).omega().orElseThrow();
  }

  double meanOmega(Site site) {
    return IntStream.range(0, classes.size())
        .mapToDouble(at -> site.posteriors[at] * omega(at))
        .sum();
  }

  /** Returns the posterior probability that omega exceeds 1. */
  double positive(Site site) {
    return IntStream.range(0, classes.size())
        .filter(at -> omega(at) > 1)
        .mapToDouble(at -> site.posteriors[at])
        .sum();
  }

  /** Tells whether the model can tell sites with omega over 1 from others. */
  boolean canSelect() {
    return hasOmega(omega -> omega > 1) && hasOmega(omega -> omega <= 1);
  }

  private boolean hasOmega(DoublePredicate test) {
    return IntStream.range(0, classes.size()).mapToDouble(this::omega).anyMatch(test);
  }

  List<Site> selected() {
    return sites.stream().filter(site -> canSelect() && positive(site) > SURE).toList();
  }
}
