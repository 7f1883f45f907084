package org.lvd.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Composition;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.Options;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;
import org.lvd.search.internal.choice.Budget;
import org.lvd.search.internal.choice.Matrices;
import org.lvd.search.internal.choice.Selection;
import org.lvd.search.internal.choice.Trial;
import org.lvd.tree.Phylogeny;

/**
 * Chooses among the usual matrices and rate models by BIC, on one tree. It is immutable, and its
 * result is the same on any number of threads.
 *
 * <pre>{@code
 * FreeModel model = ModelChoice.of(alignment).rank(tree).model();
 * }</pre>
 */
public final class ModelChoice {
  /** Far below the cost of a parameter. */
  private static final double TOLERANCE = 0.1;

  private final Alignment alignment;
  private final FreeModel parts;
  private final UnaryOperator<Fitter> settings;

  private ModelChoice(Alignment alignment, FreeModel parts, UnaryOperator<Fitter> settings) {
    this.alignment = alignment;
    this.parts = parts;
    this.settings = settings;
  }

  /**
   * Returns the choice of one model for all sites, with every length free, on one thread.
   *
   * @throws InputException unless the alignment is of DNA or protein
   */
  public static ModelChoice of(Alignment alignment) {
    return new ModelChoice(
        alignment,
        FreeModel.parse(firstModel(alignment.alphabet())),
        fitter -> fitter.withTolerance(TOLERANCE));
  }

  /**
   * Returns the model that is tried first, GTR+FO+G4 or LG+G4, which can stand in for the choice.
   *
   * @throws InputException unless the alphabet is DNA or protein
   */
  public static String firstModel(Alphabet alphabet) {
    return Matrices.of(alphabet).get(0) + Selection.GAMMA;
  }

  /**
   * Returns the choice of a model for each part of the given one. That gives only the sites, and
   * whether the parts have free scalers. In an alignment of protein, a part that has the letters of
   * DNA is taken as DNA.
   */
  public ModelChoice withPartitions(FreeModel model) {
    return new ModelChoice(alignment, model, settings);
  }

  /** Returns this choice with the threads and the memory limit of the given options. */
  public ModelChoice withOptions(Options options) {
    return withFitters(fitter -> fitter.withOptions(options));
  }

  /** Returns this choice with a further change to its fitters, such as holding the lengths. */
  public ModelChoice withFitters(UnaryOperator<Fitter> change) {
    return new ModelChoice(alignment, parts, fitter -> change.apply(settings.apply(fitter)));
  }

  /**
   * Returns the {@link #firstModel} of each part.
   *
   * @throws InputException if the parts do not fit the alignment
   */
  public FreeModel first() {
    Model sites = sites();
    return free(sites.notation(firstModels(sites)));
  }

  /** Returns a model that has the parts' sites, in the alphabet of the whole alignment. */
  private Model sites() {
    Model any = Model.parse(alignment.alphabet().equals(Alphabet.DNA) ? "JC" : "Poisson");
    Model given = parts.start();
    return given
        .withSiteModels(Collections.nCopies(given.partCount(), any.siteModels(1).get(0)))
        .boundTo(alignment);
  }

  private List<String> firstModels(Model sites) {
    return sites.partitions(alignment).stream()
        .map(Partition::alignment)
        .map(
            part ->
                sites.namesSites() && Composition.looksLikeDna(part)
                    ? Alphabet.DNA
                    : part.alphabet())
        .map(ModelChoice::firstModel)
        .toList();
  }

  /**
   * Ranks the models on a tree, which needs no lengths.
   *
   * @throws InputException as {@link Fitter#fit(Phylogeny)} does
   */
  public Ranking rank(Phylogeny tree) {
    return rank(tree, (evaluations, logLikelihood) -> true);
  }

  /**
   * Ranks the models under a monitor, which is told the evaluations of all fits together, and the
   * log-likelihood of the present one. If it cancels, the result is the best so far.
   *
   * @throws InputException as {@link Fitter#fit(Phylogeny)} does
   */
  public Ranking rank(Phylogeny tree, Fitter.Monitor monitor) {
    Budget budget = new Budget(monitor);
    FreeModel first = first();
    Model layout = first.start();
    List<Partition> partitions = layout.partitions(alignment);
    List<String> names = new ArrayList<>();
    partitions.forEach(part -> names.add(firstModel(part.siteModel().alphabet())));
    boolean several = names.size() > 1;
    Phylogeny shared = several ? fitter(alignment, first).fit(tree, budget).tree() : tree;
    List<SiteModel> values = new ArrayList<>();
    List<Ranking.Row> rows = new ArrayList<>();
    for (Partition part : partitions) {
      Alignment sites = part.alignment();
      if (several && IntStream.range(0, sites.siteCount()).allMatch(at -> sites.weight(at) == 0)) {
        values.add(part.siteModel());
        continue;
      }
      Fitter fitter = fitter(sites, FreeModel.parse(names.get(values.size())));
      Fitter.Lengths own = hasScalers() ? Fitter.Lengths.SCALE : Fitter.Lengths.HOLD;
      List<Trial> trials =
          Selection.rank(
              several ? fitter.withLengths(own) : fitter, sites.alphabet(), shared, budget);
      trials.forEach(trial -> rows.add(Ranking.Row.of(part.name(), trial.name(), trial.fit())));
      Trial best = trials.get(0);
      names.set(values.size(), best.name());
      shared = several ? shared : best.fit().tree();
      values.add(best.values().withBranchScaler(ratio(best.fit().tree(), shared)));
    }
    String best = layout.notation(names);
    FreeModel model = free(best);
    Fit fit = fitter(alignment, model).refit(shared, layout.withSiteModels(values), budget);
    return new Ranking(rows, best, model, fit, !budget.isStopped());
  }

  private boolean hasScalers() {
    return parts.isFree(0, FreeModel.Value.BRANCH_SCALER);
  }

  private FreeModel free(String text) {
    return hasScalers() ? FreeModel.parse(text) : FreeModel.parse(text).withLinkedLengths();
  }

  private Fitter fitter(Alignment sites, FreeModel model) {
    return settings.apply(Fitter.of(sites, model));
  }

  private static double ratio(Phylogeny scaled, Phylogeny shared) {
    double length = Arrays.stream(shared.branchLengths()).sum();
    return length > 0 ? Arrays.stream(scaled.branchLengths()).sum() / length : 1;
  }
}
