package org.lvd.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;
import org.lvd.model.internal.Values;

/**
 * What a model string says.
 *
 * @param counting how to find the frequencies that are to replace those of the site model, or null
 *     if they are final
 * @param countsInvariant whether the share of invariant sites is to be that of constant ones
 * @param free the values for which the site model, or the count, is only a start
 */
record PartModel(
    SiteModel siteModel,
    @Nullable FrequencyRule counting,
    boolean countsInvariant,
    FreeValues free) {
  PartModel(SiteModel siteModel, @Nullable FrequencyRule counting) {
    this(siteModel, counting, false, FreeValues.NONE);
  }

  PartModel with(SiteModel other) {
    return new PartModel(other, counting, countsInvariant, free);
  }

  PartModel withCounting(@Nullable FrequencyRule other) {
    return new PartModel(siteModel, other, countsInvariant, free);
  }

  PartModel withFree(FreeValues other) {
    return new PartModel(siteModel, counting, countsInvariant, other);
  }

  PartModel freeing(FreeModel.Value value) {
    return withFree(free.with(value));
  }

  PartModel scaledBy(double factor) {
    return with(siteModel.withBranchScaler(siteModel.branchScaler() * factor));
  }

  /** Returns the site model with its final values. Counts only if it has to. */
  SiteModel bind(SiteCounts counts) {
    siteModel.ascertainment().ifPresent(counts::requireVariable);
    SiteModel bound =
        counting == null
            ? uncounted().map(own -> siteModel.withClasses(own.counted(counts))).orElse(siteModel)
            : siteModel.withSubstitution(counting.apply(siteModel.substitution(), counts));
    if (!countsInvariant) {
      return bound;
    }
    if (counts.constantShare() >= 1) {
      throw new InputException(
          "every site is constant, so +IC leaves none to vary; write +I{proportion} or leave it out");
    }
    return bound.withInvariantProportion(counts.constantShare());
  }

  /** Returns the site model when there are no data to count in. */
  SiteModel withoutData() {
    if (!countsFrequencies() && !countsInvariant) {
      return siteModel;
    }
    throw new InputException(
        "model %s counts its %s, but there is no alignment; write %s"
            .formatted(
                Values.quote(toString()),
                !countsFrequencies() ? "invariant sites" : "frequencies",
                !countsFrequencies() ? "+I{proportion}" : frequencyForm(siteModel) + " or +FE"));
  }

  private boolean countsFrequencies() {
    return uncounted().isPresent() || (counting != null && counting.needsData());
  }

  private Optional<SiteClasses> uncounted() {
    return siteModel.classes().filter(SiteClasses::needsData);
  }

  static String frequencyForm(SiteModel model) {
    return model.alphabet().equals(Alphabet.DNA)
        ? "+FU{a/c/g/t}"
        : "+FU{f1/.../f" + model.alphabet().stateCount() + "}";
  }

  @Override
  public String toString() {
    SubstitutionModel matrix = siteModel.substitution(0);
    return siteModel
            .classes()
            .map(Object::toString)
            .orElseGet(() -> countsFrequencies() ? matrix.name() + "+FC" : matrix.toString())
        + (countsInvariant ? "+IC" : "")
        + siteModel.rateTerms();
  }
}
