package org.lvd.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.model.FreeModel.Value;
import org.lvd.model.internal.Layout;
import org.lvd.model.internal.ProfilePools;
import org.lvd.model.internal.SiteFrequencyText;
import org.lvd.model.internal.SiteRange;
import org.lvd.model.internal.Values;

/**
 * State frequencies for each site of an alignment, as in the PMSF model of Wang et al. (2018). It
 * is immutable. A model that has them has a part for each distinct profile, and its parts share all
 * other values, also when they are fitted.
 *
 * <pre>{@code
 * FreeModel pmsf = Models.readSiteFrequencies(file).applyTo(FreeModel.parse("LG+G4"));
 * }</pre>
 */
public final class SiteFrequencies {
  private final double[][] bySite;

  /** The file that has them, or nothing. */
  private final String source;

  SiteFrequencies(double[][] bySite, String source) {
    this.bySite = bySite;
    this.source = source;
  }

  /**
   * Takes frequencies by site and state. Only the ratios at each site matter.
   *
   * @throws InputException unless there are sites, all with as many values, none of them negative
   */
  public static SiteFrequencies of(double[][] bySite) {
    if (bySite.length == 0) {
      throw new InputException("there are no site frequencies; give some for each site");
    }
    return new SiteFrequencies(
        Arrays.stream(bySite)
            .map(site -> Values.checked(site, bySite[0].length, "frequencies of a site"))
            .toArray(double[][]::new),
        "");
  }

  /** Reads the text of a file for {@code org.lvd.io.Models}. It is no API. */
  public static SiteFrequencies parse(String text, String file) {
    return new SiteFrequencies(SiteFrequencyText.read(text, file), file);
  }

  /**
   * Checks that each site's frequencies can be estimated under a model.
   *
   * @throws InputException unless it is a mixture without partitions, and not of codons
   */
  public static void requireMixture(Model model) {
    SiteModel sites = model.partModels().get(0).siteModel();
    if (model.partCount() > 1
        || sites.classList().size() < 2
        || sites.alphabet().geneticCode().isPresent()) {
      throw new InputException(
          "site frequencies follow from one mixture for all sites; use a model such as LG+C20+F+G4");
    }
  }

  /** Returns the number of sites. */
  public int siteCount() {
    return bySite.length;
  }

  /** Returns the frequencies of a site, counted from 0. */
  public double[] frequencies(int site) {
    return Values.normalised(bySite[site]);
  }

  /** Returns the lines of a file for IQ-TREE's {@code -fs}. */
  public List<String> lines() {
    return IntStream.range(0, bySite.length)
        .mapToObj(
            site ->
                Arrays.stream(frequencies(site))
                    .mapToObj(value -> String.format(Locale.ROOT, "%.8g", value))
                    .collect(joining(" ", (site + 1) + " ", "")))
        .toList();
  }

  /**
   * Returns a model with these frequencies in place of its own, or of its mixture of profiles.
   *
   * @throws InputException unless the model has no parts, and one matrix of as many states
   */
  public Model applyTo(Model model) {
    return spread(shared(model), model);
  }

  /**
   * Does the same for a model that leaves values to be fitted.
   *
   * @throws InputException also if the exchange rates are among those
   */
  public FreeModel applyTo(FreeModel model) {
    PartModel shared = shared(model.start());
    return FreeModel.linked(
        spread(shared, model.start()), Model.of(Layout.whole(""), List.of(shared)));
  }

  /** Returns what all sites share, with their mean frequencies. */
  private PartModel shared(Model model) {
    PartModel given = model.partModels().get(0);
    SiteModel sites = given.siteModel();
    SubstitutionModel matrix = sites.substitution(0);
    if (model.partCount() > 1
        || model.layout().parts().get(0).siteCount(siteCount()) != siteCount()) {
      throw refusal(
          "the model has partitions or site frequencies of its own; give one for all sites");
    } else if (matrix.stateCount() != bySite[0].length) {
      throw refusal(
          "each site has %s frequencies, but the model has %s states; name a matrix for these data, such as LG+G4"
              .formatted(bySite[0].length, matrix.stateCount()));
    } else if (given.free().matrix() != null
        || !sites.classes().map(SiteClasses::differOnlyInProfiles).orElse(true)) {
      throw refusal("site frequencies need one matrix with held rates; name one, such as LG+G4");
    } else if (given.countsInvariant() || sites.ascertainment().isPresent()) {
      throw refusal("site frequencies go with neither +IC nor +ASC; leave that term out");
    }
    FreeValues free = FreeValues.NONE;
    for (Value value : given.free().values()) {
      free = value == Value.FREQUENCIES || value == Value.SITE_CLASSES ? free : free.with(value);
    }
    double[] mean = ProfilePools.mean(Arrays.asList(bySite));
    return new PartModel(sites.withSubstitution(matrix.withFrequencies(mean)), null).withFree(free);
  }

  private InputException refusal(String message) {
    return Layout.whole(source).refusal(message);
  }

  private Model spread(PartModel shared, Model given) {
    Map<List<Double>, List<Integer>> alike = new LinkedHashMap<>();
    for (int site = 0; site < bySite.length; site++) {
      alike
          .computeIfAbsent(Arrays.stream(bySite[site]).boxed().toList(), key -> new ArrayList<>())
          .add(site);
    }
    Layout.checkCount(alike.size());
    List<Notice> notices = new ArrayList<>(given.notices());
    if (shared.siteModel().invariantProportion() > 0) {
      notices.add(
          Notice.note(
              "an invariant site has its own frequencies here, but the alignment's in IQ-TREE, so with +I the two differ"));
    }
    return grouped(shared.siteModel(), List.copyOf(alike.values()), true).withNotices(notices);
  }

  private Model grouped(SiteModel shared, List<List<Integer>> groups, boolean exact) {
    List<Layout.Part> parts = new ArrayList<>();
    List<PartModel> models = new ArrayList<>();
    for (List<Integer> group : groups) {
      parts.add(
          new Layout.Part(
              "profile" + (parts.size() + 1),
              group.stream().map(site -> new SiteRange(site + 1, site + 1, 1)).toList()));
      double[] profile =
          exact
              ? bySite[group.get(0)]
              : ProfilePools.mean(group.stream().map(site -> bySite[site]).toList());
      SubstitutionModel matrix = shared.substitution().withFrequencies(profile);
      models.add(new PartModel(shared.withSubstitution(matrix), null));
    }
    return Model.of(new Layout(source, parts, Layout.Unlisted.REFUSED, exact), models);
  }

  /** Returns those of a model that {@link Model#hasSiteFrequencies has some}. */
  static SiteFrequencies of(Model model) {
    double[][] byPart =
        model.partModels().stream()
            .map(part -> part.siteModel().substitution().givenFrequencies())
            .toArray(double[][]::new);
    int[] parts = model.partOfSite(model.layout().profiledSites());
    return new SiteFrequencies(
        Arrays.stream(parts).mapToObj(part -> byPart[part]).toArray(double[][]::new),
        model.layout().source());
  }

  /**
   * Returns an approximation with at most so many ordinary parts, each with the mean frequencies of
   * some similar sites. A model without site frequencies is returned as it is.
   */
  public static Model pooled(Model model, int most) {
    if (!model.hasSiteFrequencies()) {
      return model;
    }
    SiteFrequencies own = of(model);
    return own.grouped(
        model.partModels().get(0).siteModel(), ProfilePools.of(own.bySite, most), false);
  }

  /** Returns what stands in the braces of +SSF: all the numbers, or else the name of their file. */
  String inBraces(boolean brief) {
    if (brief) {
      return "{" + (source.isEmpty() ? "..." : source) + "}";
    }
    return Values.braced(Arrays.stream(bySite).flatMapToDouble(Arrays::stream).toArray());
  }
}
