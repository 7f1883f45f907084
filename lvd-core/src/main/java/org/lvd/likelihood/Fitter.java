package org.lvd.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.fit.LengthUnknowns;
import org.lvd.likelihood.internal.fit.Linking;
import org.lvd.likelihood.internal.fit.Search;
import org.lvd.likelihood.internal.fit.Surface;
import org.lvd.likelihood.internal.fit.Unknowns;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * Fits branch lengths and a model's free values by maximum likelihood, on given topologies.
 *
 * <pre>{@code
 * Fit fit = Fitter.of(alignment, FreeModel.parse("GTR+FO+G4")).fit(tree);
 * }</pre>
 *
 * <p>The alignment is prepared at the first tree, and again only for a tree of other taxa. One
 * object serves one thread at a time, and each {@code with} method returns a new one.
 */
public final class Fitter {
  /** What becomes of the lengths of a tree. */
  public enum Lengths {
    /** Each is fitted. The given ones are at most a start, and may be zero or in any unit. */
    FIT,
    /** One factor on them all is fitted, as for a time tree. */
    SCALE,
    /** They stay as they are. */
    HOLD
  }

  /** Follows a fit on the fit's own thread, and may cancel it. */
  @FunctionalInterface
  public interface Monitor {
    /** Is told of each evaluation, and returns whether the fit is to go on. */
    boolean goesOn(int evaluations, double bestLogLikelihood);
  }

  private static final double DEFAULT_TOLERANCE = 0.01;

  /** The bound of RAxML-NG and IQ-TREE. */
  private static final double USUAL_SHORTEST = 1e-6;

  /** On large data the bound is lower, so that all branches at it together cost no more lnL. */
  private static final double LOSS_AT_SHORTEST = 0.01;

  private static final double LEAST_SHORTEST = 1e-15;

  /** A shortest length of 0 stands for the default. */
  private record Settings(Lengths lengths, double shortest, double tolerance, Options options) {}

  private record Prepared(
      Set<String> taxa,
      TaxonMatch match,
      FreeModel free,
      Model bound,
      Compressed data,
      FitEngines engines) {}

  private final Alignment alignment;
  private final FreeModel model;
  private final Settings settings;
  private @Nullable Prepared prepared;

  private Fitter(Alignment alignment, FreeModel model, Settings settings) {
    this.alignment = alignment;
    this.model = model;
    this.settings = settings;
  }

  /** Returns a fitter of every length and free value, on one thread. */
  public static Fitter of(Alignment alignment, FreeModel model) {
    return new Fitter(
        alignment, model, new Settings(Lengths.FIT, 0, DEFAULT_TOLERANCE, Options.defaults()));
  }

  /** Returns this fitter with another way to treat the lengths. */
  public Fitter withLengths(Lengths lengths) {
    return with(lengths, settings.shortest, settings.tolerance, settings.options);
  }

  /**
   * Returns this fitter with another lower bound on lengths. By default it is 1e-6, or 0.01 over
   * the product of sites and branches if that is less.
   *
   * @throws InputException unless it is from 1e-15 to 1
   */
  public Fitter withShortestLength(double length) {
    if (!(length >= LEAST_SHORTEST && length <= 1)) {
      throw new InputException("the shortest length is " + length + "; give one from 1e-15 to 1");
    }
    return with(settings.lengths, length, settings.tolerance, settings.options);
  }

  /**
   * Returns this fitter with another tolerance, which is 0.01 by default. A fit has converged when
   * its last steps together gained less log-likelihood, and the slopes promise less.
   *
   * @throws InputException unless it is positive and finite
   */
  public Fitter withTolerance(double gain) {
    if (!(gain > 0 && Double.isFinite(gain))) {
      throw new InputException("the tolerance is " + gain + "; give a positive one such as 0.01");
    }
    return with(settings.lengths, settings.shortest, gain, settings.options);
  }

  /** Returns this fitter with the threads and the memory limit of the given options. */
  public Fitter withOptions(Options options) {
    return with(settings.lengths, settings.shortest, settings.tolerance, options);
  }

  /**
   * Returns this fitter with another model. One of the same alphabet and no parts takes over the
   * prepared alignment and the choice of kernels, so a chain of many short fits starts only once.
   */
  public Fitter withModel(FreeModel other) {
    Fitter next = new Fitter(alignment, other, settings);
    Model start = other.start();
    if (prepared != null && !start.namesSites() && start.sameSitesAs(model.start())) {
      Compressed data = prepared.data.under(start);
      Model bound = start.withSiteModels(data.siteModels(start));
      next.prepared =
          new Prepared(
              prepared.taxa, prepared.match, other, bound, data, prepared.engines.on(data));
    }
    return next;
  }

  private Fitter with(Lengths lengths, double shortest, double tolerance, Options options) {
    return new Fitter(alignment, model, new Settings(lengths, shortest, tolerance, options));
  }

  /**
   * Fits one tree.
   *
   * @throws InputException if a taxon has no sequence, the model does not fit the alignment, or the
   *     values that are held make the data impossible
   */
  public Fit fit(Phylogeny tree) {
    return fit(tree, (evaluations, logLikelihood) -> true);
  }

  /**
   * Fits one tree under a monitor. If that cancels, the result is the best so far.
   *
   * @throws InputException as {@link #fit(Phylogeny)} does
   */
  public Fit fit(Phylogeny tree, Monitor monitor) {
    if (model.shared().isEmpty()) {
      return fit(tree, monitor, Search::run);
    }
    // Site frequencies multiply the work, so the lengths and the rates try their starts without.
    Fit first = new Fitter(alignment, model.shared().get(), settings).fit(tree, monitor);
    Search.Start from = startFrom(first.tree(), first.model());
    return fit(tree, monitor, (search, unknowns) -> search.from(unknowns, from));
  }

  /**
   * Makes one climb from the tree's lengths and an earlier fit's values, as far as this model can
   * take them. It tries no other start, so it finds the nearest maximum, in few evaluations.
   *
   * @param tree of any topology, with lengths in the unit of that fit's
   * @throws InputException as {@link #fit(Phylogeny)} does, or if the start is for other sites
   */
  public Fit refit(Phylogeny tree, Model start, Monitor monitor) {
    Search.Start from = startFrom(tree, start);
    return fit(tree, monitor, (search, unknowns) -> search.from(unknowns, from));
  }

  private Fit fit(
      Phylogeny tree, Monitor monitor, BiFunction<Search, Unknowns, Search.Result> method) {
    Prepared on = prepare(tree);
    Unknowns unknowns = unknowns(on, tree);
    Surface surface = surface(on, tree, monitor);
    try {
      Search.Result result = method.apply(new Search(surface, settings.tolerance), unknowns);
      return fitOf(on, tree, unknowns, result, surface.isStopped(), surface.evaluations());
    } finally {
      on.engines.release();
    }
  }

  /**
   * Climbs again from the fits of other models, where their lengths and values do better under this
   * model than its own fit. So the result is not below any whose model is nested in this one.
   *
   * @param tree the tree from which all the fits were made
   * @param own a fit by this fitter, whose evaluations the monitor and the result count too
   * @param rivals fits of the same sites, in any order
   * @return a higher fit, or else one with the values of {@code own}, as always if that was
   *     cancelled
   * @throws InputException if a higher rival is of another tree or other sites
   */
  public Fit improve(Phylogeny tree, Fit own, List<Fit> rivals, Monitor monitor) {
    double log = own.score().logLikelihood();
    List<Search.Start> starts =
        rivals.stream()
            .filter(rival -> rival.score().logLikelihood() > log)
            .sorted(Comparator.comparingDouble(rival -> -rival.score().logLikelihood()))
            .map(rival -> startFrom(rival, tree))
            .toList();
    if (starts.isEmpty() || own.outcome() == Fit.Outcome.CANCELLED) {
      return own;
    }
    Prepared on = prepare(tree);
    Unknowns unknowns = unknowns(on, tree);
    Surface surface =
        surface(
            on,
            tree,
            (more, best) -> monitor.goesOn(own.evaluations() + more, Math.max(best, log)));
    try {
      Optional<Search.Result> higher =
          new Search(surface, settings.tolerance).above(log, unknowns, starts);
      int evaluations = own.evaluations() + surface.evaluations();
      return higher.isPresent()
          ? fitOf(on, tree, unknowns, higher.get(), surface.isStopped(), evaluations)
          : new Fit(
              own.tree(),
              own.scale(),
              own.score(),
              own.valuesAtBounds(),
              course(
                  unknowns,
                  surface.isStopped() ? Fit.Outcome.CANCELLED : own.outcome(),
                  evaluations));
    } finally {
      on.engines.release();
    }
  }

  private Search.Start startFrom(Fit rival, Phylogeny tree) {
    Phylogeny theirs = rival.tree();
    if (!theirs.taxa().equals(tree.taxa())
        || theirs.edgeCount() != tree.edgeCount()
        || IntStream.range(0, tree.edgeCount())
            .anyMatch(at -> theirs.parent(at) != tree.parent(at))) {
      throw new InputException("a rival is a fit of another tree; give fits of one tree");
    }
    return startFrom(theirs, rival.model());
  }

  /** Gives each part the other model of its first site that counts. */
  private Search.Start startFrom(Phylogeny tree, Model other) {
    Prepared on = prepare(tree);
    Alignment rows = on.match.alignment();
    @Nullable SiteModel[] bySite = new SiteModel[rows.siteCount()];
    for (Partition part : other.partitions(rows)) {
      Arrays.stream(part.sites()).forEach(site -> bySite[site] = part.siteModel());
    }
    List<SiteModel> models = new ArrayList<>();
    for (Partition part : on.data.partitions()) {
      OptionalInt first =
          Arrays.stream(part.sites()).filter(site -> rows.weight(site) > 0).findFirst();
      SiteModel found = first.isPresent() ? bySite[first.getAsInt()] : part.siteModel();
      if (found == null || !found.alphabet().equals(part.siteModel().alphabet())) {
        throw new InputException("the start is a fit of other sites; give fits of the same data");
      }
      models.add(found);
    }
    return new Search.Start(tree.branchLengths(), models);
  }

  private Unknowns unknowns(Prepared on, Phylogeny tree) {
    double sites = Unknowns.sites(on.data.partitions());
    if (sites == 0) {
      throw new InputException("no site counts, so nothing can be fitted; include some");
    }
    Optional<FreeModel> shared = on.free.shared();
    return new Unknowns(
        lengthsOf(tree, sites + on.data.unseenSites()),
        shared.orElse(on.free),
        shared
            .map(one -> one.start().partitions(on.match.alignment()))
            .orElse(on.data.partitions()));
  }

  private static Surface surface(Prepared on, Phylogeny tree, Monitor monitor) {
    return new Surface((lengths, models) -> on.engines.at(tree, lengths, models), monitor::goesOn);
  }

  private Prepared prepare(Phylogeny tree) {
    if (prepared == null
        || prepared.taxa.size() != tree.tipCount()
        || !prepared.taxa.containsAll(tree.taxa())) {
      prepared = null;
      TaxonMatch match = TaxonMatch.of(tree.taxa(), alignment);
      FreeModel free = model.on(tree, alignment);
      Model bound = free.start().scaledOn(tree, alignment).boundTo(match.alignment());
      Compressed data = new Compressed(match.alignment(), bound);
      FitEngines engines = new FitEngines(data, settings.options);
      prepared = new Prepared(new HashSet<>(tree.taxa()), match, free, bound, data, engines);
    }
    return prepared;
  }

  private LengthUnknowns lengthsOf(Phylogeny tree, double sites) {
    double harmless = Math.max(LOSS_AT_SHORTEST / (sites * tree.edgeCount()), LEAST_SHORTEST);
    double shortest =
        settings.shortest > 0 ? settings.shortest : Math.min(USUAL_SHORTEST, harmless);
    return switch (settings.lengths) {
      case FIT -> LengthUnknowns.each(tree, shortest, sites);
      case SCALE -> LengthUnknowns.scaled(tree, shortest, sites);
      case HOLD -> LengthUnknowns.held(tree);
    };
  }

  private static Fit fitOf(
      Prepared on,
      Phylogeny given,
      Unknowns unknowns,
      Search.Result result,
      boolean stopped,
      int evaluations) {
    Fit.Outcome outcome =
        result.converged()
            ? Fit.Outcome.CONVERGED
            : stopped ? Fit.Outcome.CANCELLED : Fit.Outcome.STALLED;
    Unknowns.Estimate found = result.estimate();
    List<SiteModel> models = Linking.spread(found.models(), on.data.partitions());
    Phylogeny tree = given.withBranchLengths(found.lengths());
    Engine engine = on.engines.at(tree, found.lengths(), models);
    double[] sites = on.data.bySite(engine.siteLogLikelihoods());
    Score.Input input =
        new Score.Input(
            on.match,
            on.bound.withSiteModels(models),
            on.data.scoredSites(),
            on.data.patternCount());
    Score score = new Score(engine.logLikelihood(), sites, input, tree);
    return new Fit(
        tree,
        found.scale(),
        score,
        on.data.atBounds(found),
        course(unknowns, outcome, evaluations));
  }

  private static Fit.Course course(Unknowns unknowns, Fit.Outcome outcome, int evaluations) {
    return new Fit.Course(outcome, evaluations, unknowns.parameterCount(), unknowns.sites());
  }
}
