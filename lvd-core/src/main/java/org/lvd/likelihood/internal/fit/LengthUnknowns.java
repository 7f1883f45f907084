package org.lvd.likelihood.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.lvd.InputException;
import org.lvd.likelihood.internal.gradient.Slopes;
import org.lvd.model.internal.Values;
import org.lvd.tree.Phylogeny;

/**
 * The unknowns that give the branch lengths, which come first among the values: one for each
 * branch, one mean length for all, or none.
 */
public final class LengthUnknowns {
  /** As in RAxML-NG. */
  public static final double LONGEST = 100;

  /** Without better lengths, a fit starts from this on every branch, or from this total if less. */
  private static final double FIRST_LENGTH = 0.002;

  private static final double FIRST_TOTAL = 50;

  /** On a longer branch the slopes say little of where the best length lies. */
  private static final double SATURATED = 3;

  /** A round of EM takes no length beyond this, unless by doubling it. */
  private static final double LONGEST_GUESS = 0.3;

  private static final double ROUNDING = 1e-13;
  private static final double OFFSET_IN_CHANGES = 0.1;
  private static final double LEAST_EXPOSURE = 0.01;

  private final Phylogeny tree;
  private final double[] given;
  private final double meanGiven;
  private final int count;

  /** Whether each branch has an unknown. Otherwise the lengths keep their ratios. */
  private final boolean separate;

  private final Unknown range;

  private LengthUnknowns(Phylogeny tree, int count, boolean separate, Unknown range) {
    this.tree = tree;
    this.count = count;
    this.separate = separate;
    this.range = range;
    given = tree.branchLengths();
    meanGiven = Arrays.stream(given).map(length -> length / given.length).sum();
  }

  /** Makes every length free, given the weight of all sites. */
  public static LengthUnknowns each(Phylogeny tree, double shortest, double sites) {
    return new LengthUnknowns(
        tree, tree.edgeCount(), true, new Unknown(shortest, LONGEST, OFFSET_IN_CHANGES / sites));
  }

  /**
   * Makes one factor on all lengths free.
   *
   * @throws InputException if all are zero
   */
  public static LengthUnknowns scaled(Phylogeny tree, double shortest, double sites) {
    int edges = tree.edgeCount();
    Unknown mean = new Unknown(shortest / edges, LONGEST, OFFSET_IN_CHANGES / sites / edges);
    LengthUnknowns lengths = new LengthUnknowns(tree, 1, false, mean);
    if (lengths.meanGiven < Double.MIN_NORMAL) {
      throw new InputException(
          "every branch has length 0, which no scale changes; fit each length");
    }
    return lengths;
  }

  /** Holds every length. */
  public static LengthUnknowns held(Phylogeny tree) {
    return new LengthUnknowns(tree, 0, false, new Unknown(0, LONGEST, 0));
  }

  int count() {
    return count;
  }

  List<Unknown> unknowns() {
    return Collections.nCopies(count, range);
  }

  /** Returns how many of the unknowns a reversible model can tell apart. */
  int independentCount() {
    if (!separate) {
      return count;
    }
    int merged = tree.childCount(firstFork()) == 2 ? 1 : 0;
    for (int node = tree.tipCount(); node < tree.nodeCount(); node++) {
      merged += tree.childCount(node) == 1 ? 1 : 0;
    }
    return count - merged;
  }

  private int firstFork() {
    int node = tree.root();
    while (tree.childCount(node) == 1) {
      node = tree.child(node, 0);
    }
    return node;
  }

  /** Writes a start that owes nothing to the size of the given lengths. */
  void startAfresh(double[] values) {
    Arrays.fill(values, 0, count, range.clamp(Math.min(FIRST_LENGTH, FIRST_TOTAL / given.length)));
  }

  /** Writes the given lengths as a start, and returns whether they are worth a try. */
  boolean startAsGiven(double[] values) {
    for (int at = 0; at < count; at++) {
      values[at] = range.clamp(separate ? given[at] : meanGiven);
    }
    return count > 0 && meanGiven > 0;
  }

  /**
   * Returns the unknowns that give the lengths of another fit, whether or not within the bounds.
   * The two branches at a root share their sum equally, which keeps both furthest from those.
   */
  double[] valuesFor(double[] lengths) {
    double[] values = Arrays.copyOf(lengths, count);
    int fork = firstFork();
    if (!separate) {
      Arrays.fill(values, Arrays.stream(lengths).average().orElse(0));
    } else if (tree.childCount(fork) == 2) {
      int left = tree.child(fork, 0);
      int right = tree.child(fork, 1);
      values[left] = (lengths[left] + lengths[right]) / 2;
      values[right] = values[left];
    }
    return values;
  }

  /** Returns the lengths within their bounds, if each has bounds of its own. */
  double[] bounded(double[] lengths) {
    return separate ? Arrays.stream(lengths).map(range::clamp).toArray() : lengths;
  }

  /** Returns the factor nearest 1 that brings the unknowns within their bounds. */
  double factorToHold(double[] unknowns) {
    return range.factorToHold(unknowns, 1);
  }

  /**
   * Makes a second start of fitted lengths, and returns whether it is worth a climb. Short branches
   * and saturated ones have slopes that hold them where they are, so saturated ones are cut short,
   * and all gain the mean length.
   */
  boolean shake(double[] values) {
    double mean = 0;
    for (int at = 0; at < count; at++) {
      mean += Math.min(values[at], LONGEST_GUESS) / count;
    }
    boolean saturated = false;
    for (int at = 0; at < count; at++) {
      saturated |= values[at] > SATURATED;
      double kept = values[at] > SATURATED ? LONGEST_GUESS : values[at];
      values[at] = range.clamp(kept + mean);
    }
    return separate || saturated;
  }

  /** Makes a random start of fitted lengths. */
  void scatter(double[] values, Random random) {
    shake(values);
    stretch(values, Run.factor(random));
    new Run(0, count, range).scatter(values, random);
  }

  /** Multiplies the unknowns, within their bounds. */
  void stretch(double[] values, double factor) {
    for (int at = 0; at < count; at++) {
      values[at] = range.clamp(factor * values[at]);
    }
  }

  /** Returns the length of each edge. */
  double[] lengths(double[] values) {
    double[] lengths = Arrays.copyOf(separate ? values : given, given.length);
    if (!separate && count > 0) {
      Arrays.setAll(lengths, edge -> given[edge] / meanGiven * values[0]);
    }
    return lengths;
  }

  /** Returns the factor on the given lengths, or 1 unless that is the unknown. */
  double scale(double[] values) {
    return separate || count == 0 ? 1 : values[0] / meanGiven;
  }

  /** Writes the slope and the exposure of each unknown. */
  void read(double[] values, Slopes slopes, double[] slope, double[] exposure) {
    for (int at = 0; at < count; at++) {
      slope[at] = slope(at, slopes);
      double perLength = changes(at, slopes) / values[at];
      exposure[at] = Math.max(Math.max(perLength - slope[at] / 2, perLength / 2), LEAST_EXPOSURE);
    }
  }

  /**
   * Sets each length to its expected changes per exposed site, which is nearly a step of EM. A
   * branch of which the data say nothing, as above sequences of gaps, goes to the lower bound.
   */
  void reestimate(double[] values, Slopes slopes) {
    for (int at = 0; at < count; at++) {
      double changes = changes(at, slopes);
      double byLog = values[at] * slope(at, slopes);
      double exposed = changes - byLog;
      double longest = Math.max(2 * values[at], LONGEST_GUESS);
      double next = exposed > 0 ? Math.min(values[at] * changes / exposed, longest) : longest;
      boolean matters = changes > 0 && Math.abs(byLog) > ROUNDING * changes;
      values[at] = range.clamp(matters ? next : 0);
    }
  }

  private double slope(int at, Slopes slopes) {
    if (separate) {
      return slopes.byLength[at];
    }
    double slope = 0;
    for (int edge = 0; edge < given.length; edge++) {
      slope += given[edge] == 0 ? 0 : given[edge] / meanGiven * slopes.byLength[edge];
    }
    return slope;
  }

  private double changes(int at, Slopes slopes) {
    return separate ? slopes.changes[at] : Arrays.stream(slopes.changes).sum();
  }

  /**
   * Multiplies the unknowns by a factor that the partitions' scalers gave up. The data know only
   * the sum of the two branches at a root, so that is shared out as in the given tree.
   */
  void tidy(double[] values, double factor) {
    for (int at = 0; at < count; at++) {
      values[at] *= factor;
    }
    int fork = firstFork();
    if (separate && tree.childCount(fork) == 2) {
      int left = tree.child(fork, 0);
      int right = tree.child(fork, 1);
      double share = given[left] / (given[left] + given[right]);
      double sum = values[left] + values[right];
      double least = Math.min(range.lower(), sum / 2);
      values[left] = Math.max(least, Math.min(sum * (share >= 0 ? share : 0.5), sum - least));
      values[right] = sum - values[left];
    }
  }

  /** Names the unknowns that are at the upper or else the lower bound. */
  Optional<String> atBound(double[] values, boolean upper) {
    double bound = upper ? range.upper() : range.lower();
    long found = Arrays.stream(values, 0, count).filter(value -> value == bound).count();
    String what =
        !separate
            ? "the mean branch length is"
            : found == 1 ? "1 branch length is" : found + " branch lengths are";
    return found == 0
        ? Optional.empty()
        : Optional.of(
            what + " at the " + (upper ? "upper" : "lower") + " bound, " + Values.format(bound));
  }
}
