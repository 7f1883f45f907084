package org.lvd.search;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.Options;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.trees.Snapshot;
import org.lvd.tree.Phylogeny;

/**
 * Searches for the tree of maximum likelihood. It is immutable.
 *
 * <pre>{@code
 * Fit best = TreeSearch.of(alignment, FreeModel.parse("GTR+FO+G4")).run().fit();
 * }</pre>
 *
 * <p>The result depends on the data, the model, the effort, the starts and the seed, but not on the
 * threads or on the order of the sequences.
 */
public final class TreeSearch {
  /** How long a search tries. */
  public enum Effort {
    /** One start, and one round of one chain. */
    QUICK,
    /** Two starts, and rounds of two chains while they gain. */
    NORMAL,
    /** Four starts, and longer rounds of four chains, with more patience. */
    THOROUGH
  }

  /** Follows a search, and may cancel it. One thread calls it at a time. */
  @FunctionalInterface
  public interface Monitor {
    /**
     * Is asked many times a second whether the search is to go on. Until a tree has been scored,
     * the value is negative infinity.
     */
    boolean goesOn(double bestLogLikelihood);

    /** Is told of each stage, also of one that the journal recalls. */
    default void reached(Stage stage) {}
  }

  private record Settings(
      Effort effort,
      long seed,
      Options options,
      List<Phylogeny> starts,
      @Nullable Journal journal,
      int mostTips) {}

  /** A tree of more distinct sequences is searched in regions. */
  private static final int MOST_TIPS = 1000;

  /** The tolerance of the fits that guide the search. */
  private static final double ROUGH = 0.2;

  /** The rest of the memory limit is for the patterns, and for parsimony. */
  private static final double SHARE_FOR_PARTIALS = 0.7;

  private final Alignment alignment;
  private final FreeModel model;
  private final Settings settings;

  private TreeSearch(Alignment alignment, FreeModel model, Settings settings) {
    this.alignment = alignment;
    this.model = model;
    this.settings = settings;
  }

  /** Returns a search of normal effort, with the seed 1, on one thread. */
  public static TreeSearch of(Alignment alignment, FreeModel model) {
    return new TreeSearch(
        alignment,
        model,
        new Settings(Effort.NORMAL, 1, Options.defaults(), List.of(), null, MOST_TIPS));
  }

  /** Returns this search with another effort. */
  public TreeSearch withEffort(Effort effort) {
    return with(effort, settings.seed, settings.options, settings.starts, settings.journal);
  }

  /** Returns this search with another seed. */
  public TreeSearch withSeed(long seed) {
    return with(settings.effort, seed, settings.options, settings.starts, settings.journal);
  }

  /** Returns this search with the threads and the memory limit of the given options. */
  public TreeSearch withOptions(Options options) {
    return with(settings.effort, settings.seed, options, settings.starts, settings.journal);
  }

  /**
   * Returns this search with starting trees in place of parsimony's. Their lengths and roots do not
   * matter, and polytomies are resolved.
   *
   * @throws InputException unless each has the alignment's taxa
   */
  public TreeSearch withStarts(List<Phylogeny> trees) {
    for (int at = 0; at < trees.size(); at++) {
      Optional<String> extra = firstMissing(trees.get(at).taxa(), alignment.names());
      Optional<String> lacking = firstMissing(alignment.names(), trees.get(at).taxa());
      if (extra.isPresent() || lacking.isPresent()) {
        throw new InputException(
            "starting tree %s %s; give it the alignment's taxa, and no others"
                .formatted(
                    at + 1,
                    extra
                        .map("has '%s', which has no sequence"::formatted)
                        .orElseGet(() -> "lacks '" + lacking.orElseThrow() + "'")));
      }
    }
    return with(
        settings.effort, settings.seed, settings.options, List.copyOf(trees), settings.journal);
  }

  private static Optional<String> firstMissing(List<String> names, List<String> from) {
    Set<String> known = new HashSet<>(from);
    return names.stream().filter(name -> !known.contains(name)).findFirst();
  }

  /**
   * Returns this search with a journal, to which it adds each step that ends. With the journal of
   * the same search that was cut short, it resumes, and ends as an unbroken one does.
   */
  public TreeSearch withJournal(Journal journal) {
    return with(settings.effort, settings.seed, settings.options, settings.starts, journal);
  }

  private TreeSearch with(
      Effort effort,
      long seed,
      Options options,
      List<Phylogeny> starts,
      @Nullable Journal journal) {
    return new TreeSearch(
        alignment, model, new Settings(effort, seed, options, starts, journal, settings.mostTips));
  }

  /** Lets tests search small trees in regions. */
  TreeSearch withMostTips(int tips) {
    Settings old = settings;
    return new TreeSearch(
        alignment,
        model,
        new Settings(old.effort, old.seed, old.options, old.starts, old.journal, tips));
  }

  /**
   * Returns a quick tree of the sequences with rough lengths, on which models can be compared. The
   * model gives only the parts and their alphabets. It is the search's first start, which a later
   * run with the same journal takes over.
   *
   * @throws InputException as {@link #run()} does
   */
  public Phylogeny parsimonyTree() {
    Sequences sequences = new Sequences(alignment, model);
    List<String> taxa = sequences.distinct.names();
    if (taxa.size() < Sequences.LEAST_TIPS) {
      return Sequences.star(taxa);
    }
    StateSets sets = new StateSets(sequences.tiles());
    Snapshot tree =
        steps(new Course(best -> true, taxa), 1)
            .parsimony(Rounds.START_NAME + 0, sets, taxa.size() > settings.mostTips);
    return sequences.withCopies(tree.phylogeny(taxa));
  }

  private Steps steps(Course course, int threads) {
    Journal journal = settings.journal == null ? Journal.inMemory() : settings.journal;
    return new Steps(settings.seed, journal, course, threads);
  }

  /**
   * Runs the search to its end. Sequences of gaps alone are left out, with a notice.
   *
   * @throws InputException if fewer than two sequences have data, groups of them share no site, or
   *     the model does not fit the alignment
   */
  public SearchResult run() {
    return run(best -> true);
  }

  /**
   * Runs the search under a monitor. If that cancels, the result is the best tree so far.
   *
   * @throws InputException as {@link #run()} does
   */
  public SearchResult run(Monitor monitor) {
    Sequences sequences = new Sequences(alignment, model);
    List<String> taxa = sequences.distinct.names();
    Course course = new Course(monitor, taxa);
    // Fixed now, since later the garbage of each stage would count as memory in use.
    Options options = settings.options.withMemoryLimit(settings.options.memoryLimit());
    Phylogeny tree = Sequences.star(taxa);
    Model values = sequences.startModel;
    if (taxa.size() >= Sequences.LEAST_TIPS) {
      Rounds.Plan plan = Rounds.Plan.of(settings.effort, settings.mostTips);
      int threads =
          taxa.size() > settings.mostTips
              ? options.threads()
              : Math.min(options.threads(), Math.max(plan.width(), settings.starts.size()));
      Fitter rough = Fitter.of(sequences.distinct, model).withOptions(options).withTolerance(ROUGH);
      long bytes = (long) (SHARE_FOR_PARTIALS * (double) options.memoryLimit() / threads);
      Rounds rounds = new Rounds(sequences, plan, steps(course, threads), course, rough, bytes);
      List<Snapshot> starts =
          settings.starts.stream().map(start -> Snapshot.of(start, taxa)).toList();
      tree = rounds.run(starts).phylogeny(taxa);
      values = rounds.model();
    }
    Fit fit =
        Fitter.of(sequences.all, model)
            .withOptions(options)
            .refit(sequences.withCopies(tree), values, (evaluations, log) -> course.goesOn(log));
    course.reached(new Stage(Stage.Kind.FINAL, "final fit", fit.score().logLikelihood(), tree));
    return new SearchResult(fit, !course.isCancelled(), course.stages(), sequences.notices());
  }
}
