package org.lvd.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.model.internal.WrittenModel;
import org.lvd.tree.Phylogeny;

/**
 * A model of which some values are still to be fitted, such as {@code GTR+FO+G4} or {@code
 * HKY+F+G4{0.5}}. As in RAxML-NG, values in braces are held and the rest are free. It is immutable.
 */
public final class FreeModel {
  /** The kinds of value that a part may leave free. */
  public enum Value {
    EXCHANGE_RATES,
    FREQUENCIES,
    GAMMA_SHAPE,
    /** The rates and the weights of the categories. */
    FREE_RATES,
    INVARIANT_PROPORTION,
    BRANCH_SCALER,
    /** Those of the {@link SiteClasses#parameters} that say so. */
    SITE_CLASSES
  }

  private final Model start;
  private final boolean scaled;

  /** Under site frequencies, the model of one part that says what is free in all. */
  private final @Nullable Model shared;

  private FreeModel(Model start, boolean scaled) {
    this(start, scaled, null);
  }

  private FreeModel(Model start, boolean scaled, @Nullable Model shared) {
    this.shared = shared;
    this.start = start;
    this.scaled = scaled;
  }

  /** Returns the model in which every value is held. */
  public static FreeModel of(Model held) {
    return new FreeModel(held.withEachPart(part -> part.withFree(FreeValues.NONE)), false);
  }

  /** Returns the model that a reader of {@code org.lvd.io} found. It is no API. */
  public static FreeModel of(WrittenModel written) {
    return SiteFrequencyTerm.read(
        written, FreeModel::plain, FreeModel::start, SiteFrequencies::applyTo);
  }

  static FreeModel linked(Model start, Model shared) {
    return new FreeModel(start, false, shared);
  }

  private static FreeModel plain(WrittenModel written) {
    Model start = Model.of(written, true);
    return new FreeModel(start, start.partModels().size() > 1 && !start.hasTreeLengths());
  }

  /**
   * Reads all that {@link Model#parse(String)} does. Of several parts, each that is given no branch
   * scaler has a free one.
   *
   * @throws InputException if the text is no supported model
   */
  public static FreeModel parse(String text) {
    return of(Model.written(text));
  }

  /** Returns this model without the scalers that it does not name, so that parts share lengths. */
  public FreeModel withLinkedLengths() {
    return new FreeModel(start, false, shared);
  }

  /**
   * Returns this model for a tree. Where IQ-TREE's tree lengths do not {@link Model#hasScalersOn
   * tell the scalers} on that tree, those are free. MK and ORDERED get the states of its taxa.
   *
   * @throws InputException as {@link Model#scaledOn} does for a taxon or a part
   */
  public FreeModel on(Phylogeny tree, Alignment alignment) {
    if (StateCount.isOpen(start)) {
      Alignment rows = TaxonMatch.of(tree.taxa(), alignment).alignment();
      return new FreeModel(StateCount.applied(start, rows), scaled).on(tree, alignment);
    }
    return start.hasScalersOn(tree, alignment)
        ? this
        : new FreeModel(start.withoutTreeLengths(), true);
  }

  /** Returns the model with the values from which a fit starts. */
  public Model start() {
    return start;
  }

  /** Returns what all parts share under {@link SiteFrequencies}, with the mean of those. */
  public Optional<FreeModel> shared() {
    return Optional.ofNullable(shared).map(model -> new FreeModel(model, false));
  }

  /** Returns whether a part, counted from 0, leaves the given values free. */
  public boolean isFree(int part, Value value) {
    FreeValues free = free(part);
    return free.values().contains(value)
        || (value == Value.BRANCH_SCALER && scaled && free.openScaler());
  }

  /**
   * Returns a class for each pair of states, in the order of {@link SubstitutionModel#gtr}. Pairs
   * of one class share a free rate. There are none if the exchange rates are held.
   */
  public int[] rateClasses(int part) {
    return free(part).rateClasses().clone();
  }

  /**
   * Returns a part's matrix with the given rate for each class, and with equal frequencies.
   *
   * @throws IllegalArgumentException unless there is one rate for each of some {@link #rateClasses}
   */
  public SubstitutionModel substitution(int part, double[] classRates) {
    FreeValues free = free(part);
    Function<double[], SubstitutionModel> matrix = free.matrix();
    if (matrix == null || classRates.length != classCount(free)) {
      throw new IllegalArgumentException(
          "part " + part + " has " + classCount(free) + " free rates, not " + classRates.length);
    }
    return matrix.apply(classRates.clone());
  }

  /**
   * Returns the number of independent values that the data decide, whether by fitting or counting.
   * Each free scaler counts, though one of them is redundant if all the lengths are free too.
   */
  public int parameterCount() {
    return shared != null
        ? new FreeModel(shared, false).parameterCount()
        : IntStream.range(0, start.partModels().size()).map(this::parameterCount).sum();
  }

  private int parameterCount(int part) {
    PartModel model = start.partModels().get(part);
    SiteModel sites = model.siteModel();
    return Math.max(0, classCount(model.free()) - 1)
        + (model.counting() == null ? 0 : sites.alphabet().stateCount() - 1)
        + (isFree(part, Value.GAMMA_SHAPE) ? 1 : 0)
        + (isFree(part, Value.FREE_RATES) ? 2 * sites.withoutClasses().categoryCount() - 2 : 0)
        + (isFree(part, Value.SITE_CLASSES) ? sites.classes().orElseThrow().parameterCount() : 0)
        + (isFree(part, Value.INVARIANT_PROPORTION) || model.countsInvariant() ? 1 : 0)
        + (isFree(part, Value.BRANCH_SCALER) ? 1 : 0);
  }

  private static int classCount(FreeValues free) {
    return Arrays.stream(free.rateClasses()).max().orElse(-1) + 1;
  }

  private FreeValues free(int part) {
    return (shared == null ? start.partModels().get(part) : shared.partModels().get(0)).free();
  }
}
