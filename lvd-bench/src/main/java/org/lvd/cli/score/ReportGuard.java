package org.lvd.cli.score;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.TaxonMatch;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.Score;
import org.lvd.likelihood.Scorer;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.ReportedRun;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * Holds a model that was read from a report to the log-likelihood that the report prints. It acts
 * once, when it meets the run's own tree, and never for a model that is no report's.
 */
public final class ReportGuard {
  /** For the printed value's own digits, and the programs' arithmetic. */
  private static final double ABSOLUTE = 1e-3;

  /** For the digits of published matrices and gamma rates, in which programs differ. */
  private static final double RELATIVE = 2e-6;

  /** A fit of RAxML ends when a round gains less than this. */
  private static final double LAST_STEP = 0.1;

  /** A tree that was saved again with fewer digits is still the run's. */
  private static final double SAME_LENGTH = 1e-5;

  private static final Pattern DECIMALS = Pattern.compile(":\\d++\\.(\\d++)");

  private final Model model;
  private final Warnings warnings;
  private final @Nullable Phylogeny ownTree;
  private @Nullable ReportedRun unchecked;

  /** Prepares to check a model as it was read, before it is scaled, bound or fitted. */
  public ReportGuard(Model model, Warnings warnings) {
    this.model = model;
    this.warnings = warnings;
    unchecked = model.reportedRun().filter(run -> run.logLikelihood().isPresent()).orElse(null);
    ownTree = model.reportedRun().flatMap(ReportGuard::treeOf).orElse(null);
  }

  /** A file beside the report may be of another run, which the sum of its lengths then shows. */
  private static Optional<Phylogeny> treeOf(ReportedRun run) {
    try {
      return run.tree()
          .map(Trees::parse)
          .filter(tree -> run.hasTreeLength(length(tree)).orElse(true));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * Checks the report if this is the run's own tree. Where only the sum of its lengths is known,
   * which other trees can share, a difference is a warning.
   *
   * @throws InputException if our value differs from the printed one by more than rounding explains
   */
  public void check(Phylogeny tree, Alignment alignment) {
    ReportedRun run = unchecked;
    if (run == null
        || !(ownTree == null
            ? run.hasTreeLength(length(tree)).orElse(false)
            : areSame(tree, ownTree))) {
      return;
    }
    unchecked = null;
    Phylogeny scored = ownTree == null ? tree : ownTree;
    Score score = score(scored, alignment, model);
    double ours = score.logLikelihood();
    double theirs = run.logLikelihood().orElseThrow();
    if (Double.isFinite(ours)
        && explains(run, scored, alignment, unexplained(run, scored, alignment, score))) {
      return;
    }
    String message =
        String.format(
            Locale.ROOT,
            "%s: the report gives lnL %.4f, but its model gives %.4f on %s, which rounding does not explain; the run had another alignment, weighted or added sites, or values that it did not print (see any warning above). To score these data all the same, give the model as a string",
            run.source(),
            theirs,
            ours,
            ownTree == null ? "a tree as long as the run's" : "the run's own tree");
    if (ownTree != null) {
      throw new InputException(message);
    }
    warnings.tell(
        List.of(
            Notice.warning(
                message
                    + "; or this is another tree, which the run's tree file beside the report would show")));
  }

  /** Returns how far the printed value lies from all that the program's known ways can give. */
  private double unexplained(ReportedRun run, Phylogeny tree, Alignment data, Score ours) {
    double excess = ours.logLikelihood() - run.logLikelihood().orElseThrow();
    Optional<FreeModel> later = run.laterFit();
    double slack = later.isPresent() ? LAST_STEP : 0;
    if (excess > 0) {
      return excess
          - slack
          - (run.gapsMayVary() ? gainOfConstantSitesWithGaps(tree, data, ours) : 0);
    }
    double reached =
        later
            .map(free -> Fitter.of(data, free).withLengths(Fitter.Lengths.HOLD).fit(tree).score())
            .orElse(ours)
            .logLikelihood();
    return run.logLikelihood().orElseThrow() - Math.max(reached, ours.logLikelihood()) - slack;
  }

  /** Returns what the protein sites with gaps gain by the chance that they are invariant. */
  private double gainOfConstantSitesWithGaps(Phylogeny tree, Alignment data, Score ours) {
    double[] logs = ours.siteLogLikelihoods();
    double gain = 0;
    for (Partition part : model.partitions(TaxonMatch.of(tree.taxa(), data).alignment())) {
      Alignment rows = part.alignment();
      SiteModel rates = part.siteModel();
      int[] sites = rows.alphabet().equals(Alphabet.PROTEIN) ? part.sites() : new int[0];
      for (int at = 0; at < sites.length; at++) {
        long shared = -1;
        long seen = 0;
        for (int row = 0; row < rows.rowCount(); row++) {
          shared &= rows.alphabet().stateMask(rows.code(row, at));
          seen |= rows.alphabet().stateMask(rows.code(row, at));
        }
        if (Long.bitCount(shared) == 1 && seen != shared && rows.weight(at) > 0) {
          double invariant =
              rates.invariantProportion() * rates.frequency(Long.numberOfTrailingZeros(shared));
          double whole = Math.exp(logs[sites[at]] / rows.weight(at));
          gain -= rows.weight(at) * Math.log1p(-Math.min(invariant / whole, 1));
        }
      }
    }
    return gain;
  }

  /** Adds up what the rounding of each value can do, until that covers the difference. */
  private boolean explains(ReportedRun run, Phylogeny tree, Alignment data, double difference) {
    double left = difference - ABSOLUTE - RELATIVE * Math.abs(run.logLikelihood().orElseThrow());
    if (left <= 0) {
      return true;
    }
    List<int[]> parts = model.partitions(data).stream().map(Partition::sites).toList();
    Iterator<Model> roundings = run.roundings().iterator();
    Model printed = roundings.next();
    Score base = score(tree, data, printed);
    left -= effect(base, score(withLengthsMoved(tree, run), data, printed), parts);
    while (left > 0 && roundings.hasNext()) {
      left -= effect(base, score(tree, data, roundings.next()), parts);
    }
    return left <= 0;
  }

  /**
   * Returns twice the change, since a value may be rounded either way. A site that a value printed
   * as 0 makes impossible, and a recount mends, says nothing of that.
   */
  private static double effect(Score base, Score moved, List<int[]> parts) {
    double[] before = base.siteLogLikelihoods();
    double[] after = moved.siteLogLikelihoods();
    double sum = 0;
    for (int[] sites : parts) {
      sum +=
          Math.abs(
              Arrays.stream(sites)
                  .mapToDouble(site -> after[site] - before[site])
                  .filter(Double::isFinite)
                  .sum());
    }
    return 2 * sum;
  }

  private static Phylogeny withLengthsMoved(Phylogeny tree, ReportedRun run) {
    int decimals =
        DECIMALS
            .matcher(run.tree().orElseGet(() -> Trees.toNewick(tree)))
            .results()
            .mapToInt(found -> found.group(1).length())
            .max()
            .orElse(Integer.MAX_VALUE);
    double step = 0.5 * Math.pow(10, -decimals);
    return tree.withBranchLengths(
        Arrays.stream(tree.branchLengths()).map(length -> length + step).toArray());
  }

  private static Score score(Phylogeny tree, Alignment alignment, Model model) {
    return Scorer.of(alignment, model).score(tree);
  }

  private static double length(Phylogeny tree) {
    return Arrays.stream(tree.branchLengths()).sum();
  }

  /** Tells whether two trees have the same splits and lengths, wherever they are rooted. */
  private static boolean areSame(Phylogeny one, Phylogeny other) {
    TreeKey first = TreeKey.of(one);
    TreeKey second = TreeKey.of(other);
    return first.topology() == second.topology()
        && Math.abs(first.lengths() - second.lengths()) <= SAME_LENGTH * one.edgeCount();
  }
}
