package org.lvd.io.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.tree.Phylogeny;

/** Puts the lengths of trees into substitutions per site, and says what it did. */
public final class TimeTrees {
  /** A tree is suspect if it is so many times longer than the alignment suggests. */
  private static final int TOO_LONG = 10;

  /** Fitted trees of saturated data reach 17 times: the most among 172 of TreeBASE and TreeTime. */
  private static final int SURELY_TOO_LONG = 20;

  /** So much more log-likelihood shows that the data want a shorter tree. */
  private static final double CLEAR_GAIN = 10;

  /** Shorter branches than this, on average, raise no suspicion unless the tips are level. */
  private static final double SHORT_BRANCH = 0.01;

  private static final String GIVE_RATE =
      "give the substitutions per site and unit of time with --clock-rate";
  private static final String SAY_WHICH =
      "if the lengths are times, " + GIVE_RATE + ", and if not, add --lengths substitutions";

  /**
   * What is known of the use that the trees will be put to.
   *
   * @param anyScale whether one factor on all lengths plays no part
   * @param logLikelihood of a tree under the model that will score it, if that is known
   */
  public record Use(boolean anyScale, @Nullable ToDoubleFunction<Phylogeny> logLikelihood) {
    public static final Use UNKNOWN = new Use(false, null);
  }

  private final @Nullable Alignment alignment;
  private final Use use;
  private Units ofFile = Units.UNKNOWN;
  private boolean measured;
  private double suggestedLength = Double.NaN;

  /** Serves the trees of one file. Without an alignment, only what a tree shows is known. */
  TimeTrees(@Nullable Alignment alignment, Use use) {
    this.use = use;
    this.alignment = alignment;
  }

  /** Returns whether a tree has rates, but does not show by itself how to read them. */
  static boolean isInDoubt(WrittenTree tree) {
    List<BranchRates.Column> clocks = tree.rates().clocks();
    return !clocks.isEmpty() && Units.byShape(tree.phylogeny(), clocks.get(0)) == Units.UNKNOWN;
  }

  /**
   * Settles the units of the file by some of its first trees. A later one is better evidence, since
   * a run starts from a tree that ignores the data.
   */
  void settle(List<WrittenTree> sample) {
    for (int at = sample.size() - 1; at >= 0 && ofFile == Units.UNKNOWN; at--) {
      Phylogeny tree = sample.get(at).phylogeny();
      List<BranchRates.Column> clocks = sample.get(at).rates().clocks();
      if (!clocks.isEmpty()) {
        Units shown = Units.byShape(tree, clocks.get(0));
        ofFile =
            shown == Units.UNKNOWN
                ? Units.bySize(tree, clocks.get(0), suggestedLength(tree))
                : shown;
      }
    }
  }

  /** Reads a tree as it shows, or else as the file's were found to be. */
  WrittenTree byEvidence(WrittenTree tree) {
    List<BranchRates.Column> clocks = tree.rates().clocks();
    Phylogeny written = tree.phylogeny();
    if (clocks.isEmpty() && !tree.rates().incomplete().isEmpty()) {
      throw new InputException(
          "%s: %s cannot be applied, since not every branch has a number for it; %s"
              .formatted(tree.file(), Names.show(tree.rates().incomplete().get(0)), SAY_WHICH));
    }
    if (clocks.isEmpty()
        || (clocks.size() == 1
            && Arrays.equals(clocks.get(0).substitutions(written), written.branchLengths()))) {
      return tree.converted(checked(tree, written));
    }
    BranchRates.Column clock = clocks.get(0);
    Units units = Units.byShape(written, clock);
    units = units == Units.UNKNOWN ? ofFile : units;
    if (units == Units.UNKNOWN && Units.showsNoClock(written, clock)) {
      String message =
          "%s: lengths are read as substitutions, since the tips are not level and the tree's %s is the same on every branch and near 1; --lengths time applies it";
      Notice warning = Notice.warning(message.formatted(tree.file(), name(clock)));
      return tree.converted(checked(tree, written.withNotice(warning)));
    } else if (units == Units.UNKNOWN) {
      throw new InputException(
          "%s: nothing shows whether the lengths are times; add --lengths time to apply the tree's %s, or --lengths substitutions to take them as written"
              .formatted(tree.file(), name(clock)));
    }
    String reading =
        units == Units.TIME
            ? "%s: lengths are read as times, and turned into substitutions by the tree's %s; --lengths substitutions scores them as written"
            : "%s: lengths are read as substitutions, and the tree's %s is not applied; --lengths time applies it";
    Phylogeny result = units == Units.TIME ? applyRates(tree) : written;
    return tree.converted(
        checked(tree, result.withNotice(Notice.note(reading.formatted(tree.file(), name(clock))))));
  }

  /** Reads a tree's lengths as times, under its own rates. */
  public static WrittenTree byOwnRates(WrittenTree tree) {
    if (tree.rates().clocks().isEmpty()) {
      throw new InputException(
          tree.file()
              + ": not every branch has a rate, so times cannot be turned into substitutions; "
              + GIVE_RATE);
    }
    return tree.converted(applyRates(tree));
  }

  /** Multiplies each length by one rate, whatever rates the tree has. */
  public static WrittenTree byRate(WrittenTree tree, double rate) {
    Phylogeny scaled =
        withLengths(
            tree,
            Arrays.stream(tree.phylogeny().branchLengths()).map(length -> length * rate).toArray());
    List<BranchRates.Column> clocks = tree.rates().clocks();
    return tree.converted(
        clocks.isEmpty() || rate == 1
            ? scaled
            : scaled.withNotice(
                Notice.warning(
                    "%s: the clock rate that was given replaces the tree's own %s"
                        .formatted(tree.file(), name(clocks.get(0))))));
  }

  private static Phylogeny applyRates(WrittenTree tree) {
    List<BranchRates.Column> clocks = tree.rates().clocks();
    if (clocks.size() > 1) {
      throw new InputException(
          "%s: the tree has several clocks, %s and %s, but is scored with one set of lengths; keep one in the file, or pass them over with --clock-rate or --lengths substitutions"
              .formatted(tree.file(), name(clocks.get(0)), name(clocks.get(1))));
    }
    return withLengths(tree, clocks.get(0).substitutions(tree.phylogeny()));
  }

  private static Phylogeny withLengths(WrittenTree tree, double[] lengths) {
    try {
      return tree.phylogeny().withBranchLengths(lengths);
    } catch (InputException overflow) {
      throw new InputException(
          tree.file() + ": times its rate, " + overflow.getMessage(), overflow);
    }
  }

  private static String name(BranchRates.Column clock) {
    return Names.show(clock.key().replaceFirst("^B ", ""));
  }

  /** Refuses lengths that would be scored though they are times. */
  private Phylogeny checked(WrittenTree source, Phylogeny tree) {
    if (use.anyScale()) {
      return tree;
    }
    double rate = source.rates().rateOfAges();
    if (source.rates().clocks().isEmpty() && rate > 0 && Math.abs(rate - 1) > 0.01) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: this is a time tree without rates; %s (the root's height and age suggest %.4g), or score the times as they are with --lengths substitutions",
              source.file(),
              GIVE_RATE,
              rate));
    }
    if (alignment == null || !source.missing().isEmpty()) {
      return tree;
    }
    double excess = excess(tree);
    if (!(excess > TOO_LONG) || suitsTheModel(tree, excess)) {
      return tree;
    }
    String message =
        String.format(
            Locale.ROOT,
            "%s: a tree is %.0f times as long as the alignment suggests; %s",
            source.file(),
            excess,
            SAY_WHICH);
    if (Units.isLevel(tree, tree.branchLengths())
        || (excess > SURELY_TOO_LONG && alignment.siteCount() >= Parsimony.LEAST_SITES)) {
      throw new InputException(message);
    }
    return tree.withNotice(Notice.warning(message));
  }

  /** Returns the tree's length over that which the alignment suggests, or 0 if it is no concern. */
  private double excess(Phylogeny tree) {
    double[] lengths = tree.branchLengths();
    double total = Arrays.stream(lengths).sum();
    if ((total < SHORT_BRANCH * lengths.length && !Units.isLevel(tree, lengths))
        || !(total > TOO_LONG * suggestedLength(tree))) {
      return 0;
    }
    // A few saturated branches do not make a time tree.
    double[] positive = Arrays.stream(lengths).filter(length -> length > 0).sorted().toArray();
    double cap = positive[(int) (0.9 * (positive.length - 1))];
    return Arrays.stream(positive).map(length -> Math.min(length, cap)).sum()
        / suggestedLength(tree);
  }

  /** Parsimony knows nothing of saturation, slow sites or a branch scaler. The model does. */
  private boolean suitsTheModel(Phylogeny tree, double excess) {
    ToDoubleFunction<Phylogeny> log = use.logLikelihood();
    if (log == null) {
      return false;
    }
    double asWritten = log.applyAsDouble(tree);
    for (double factor = 1 / excess; factor > 0 && factor * TOO_LONG < 1; factor *= 3) {
      double[] shorter = tree.branchLengths();
      for (int edge = 0; edge < shorter.length; edge++) {
        shorter[edge] *= factor;
      }
      if (log.applyAsDouble(tree.withBranchLengths(shorter)) > asWritten + CLEAR_GAIN) {
        return false;
      }
    }
    return true;
  }

  /** It is measured once, on the first tree that needs it. */
  private double suggestedLength(Phylogeny tree) {
    if (!measured && alignment != null) {
      measured = true;
      try {
        suggestedLength =
            Parsimony.suggestedLength(tree, TaxonMatch.of(tree.taxa(), alignment).alignment());
      } catch (InputException misfit) {
        // Whoever scores the tree meets this refusal, and can say which tree it is.
        suggestedLength = Double.NaN;
      }
    }
    return suggestedLength;
  }
}
