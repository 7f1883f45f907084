package org.lvd.likelihood;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.updating.Updater;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.engine.Purpose;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * Scores trees, each once, on one alignment. The alignment is prepared at the first tree, and again
 * only for a tree of other taxa. One object serves one thread at a time.
 */
public final class Scorer {
  /**
   * Vector code crawls until the JIT has compiled it, which takes as long as this much work
   * without.
   */
  private static final double WORK_FOR_VECTORS = 1e10;

  private final Alignment alignment;
  private final Model model;
  private final Algorithm algorithm;
  private final Options options;
  private double work;
  private Set<String> taxa = Set.of();
  private @Nullable Function<Phylogeny, Score> prepared;

  private Scorer(Alignment alignment, Model model, Algorithm algorithm, Options options) {
    this.alignment = alignment;
    this.model = model;
    this.algorithm = algorithm;
    this.options = options;
  }

  /** Returns a scorer that uses the fastest algorithm on one thread. */
  public static Scorer of(Alignment alignment, Model model) {
    return of(alignment, model, Algorithm.AUTO, 1);
  }

  /**
   * Returns a scorer. Only {@link Algorithm#AUTO} uses more than one thread.
   *
   * @throws IllegalArgumentException unless there are from 1 to 1024 threads
   */
  public static Scorer of(Alignment alignment, Model model, Algorithm algorithm, int threads) {
    return new Scorer(alignment, model, algorithm, Options.defaults().withThreads(threads));
  }

  /**
   * Computes the likelihood of a tree.
   *
   * @throws InputException if a taxon has no sequence, or the model does not fit the alignment
   */
  public Score score(Phylogeny tree) {
    if (prepared == null || taxa.size() != tree.tipCount() || !taxa.containsAll(tree.taxa())) {
      prepared = null;
      TaxonMatch match = TaxonMatch.of(tree.taxa(), alignment);
      Model bound = model.boundTo(match.alignment());
      prepared = algorithm == Algorithm.AUTO ? byEngine(match, bound) : byUpdating(match, bound);
      taxa = new HashSet<>(tree.taxa());
    }
    return prepared.apply(tree);
  }

  private Function<Phylogeny, Score> byEngine(TaxonMatch match, Model bound) {
    Compressed data = new Compressed(match.alignment(), bound);
    Score.Input input = new Score.Input(match, bound, data.scoredSites(), data.patternCount());
    return tree -> {
      work += data.mostWork();
      Engine engine = data.engine(tree, Purpose.SCORING, options, work > WORK_FOR_VECTORS);
      double[] sites = data.bySite(engine.siteLogLikelihoods());
      return new Score(engine.logLikelihood(), sites, input, tree);
    };
  }

  private Function<Phylogeny, Score> byUpdating(TaxonMatch match, Model bound) {
    Alignment rows = match.alignment();
    Updating updating = Updating.prepare(rows, bound);
    ScoredSites scored = new ScoredSites(rows.siteCount(), bound.partitions(rows));
    Score.Input input = new Score.Input(match, bound, scored, updating.patternCount());
    return tree -> {
      Decomposition decomposition =
          switch (algorithm) {
            case LVD -> Decomposition.balanced(tree);
            case PRUNING -> Decomposition.pruning(tree);
            case PLANNED, AUTO -> updating.workload(tree).plan();
          };
      long megabytes = updating.bytesOn(decomposition) >> 20;
      if (megabytes >= Runtime.getRuntime().maxMemory() >> 20) {
        throw new InputException(
            "the paper's updating holds a matrix for each edge, segment and category, which here takes %s MB, more than the heap; use the default algorithm, or raise Java's -Xmx"
                .formatted(megabytes));
      }
      Updater updater = updating.on(decomposition);
      double log = updater.logLikelihood();
      return new Score(log, scored.weigh(updater.siteLogLikelihoods()), input, tree);
    };
  }
}
