package org.lvd.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Options;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * Tests each inner branch against its two NNIs, with the five branches around it fitted in each:
 * SH-aLRT (Guindon et al. 2010) and aBayes (Anisimova et al. 2011). A branch that ends in a
 * polytomy has no NNIs, and gets NaN. It is immutable.
 */
public final class BranchTests {
  /** The resamples of SH-aLRT. */
  public static final int RESAMPLES = 1000;

  /** By this much lnL a branch's lead must pass that of a resample, as in IQ-TREE. */
  private static final double MARGIN = 0.05;

  /** Patterns are left out whose sum has a standard deviation below this share of the lead. */
  private static final double NEGLIGIBLE = 0.01;

  /** Bounds the patterns of the branches that wait, and the counts that are held: 64 MB in all. */
  private static final int MOST_HELD = 1 << 22;

  /**
   * A branch that waits for the resamples.
   *
   * @param lead its lnL less that of its better NNI
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Contest(
      int edge, double lead, int[] patterns, float[] firstGains, float[] secondGains) {}

  private final double[] shAlrt;
  private final double[] aBayes;

  private BranchTests(int edges) {
    shAlrt = new double[edges];
    Arrays.fill(shAlrt, Double.NaN);
    aBayes = shAlrt.clone();
  }

  /** Tests the branches of a fit's tree, under its model. */
  public static BranchTests of(Fit fit, Alignment alignment, Options options, long seed) {
    return of(fit.tree(), fit.model(), alignment, options, seed);
  }

  /**
   * Tests the branches of a tree whose lengths and model are fitted.
   *
   * @throws InputException if a taxon has no sequence, or the model does not fit the alignment
   * @throws IllegalArgumentException if a node has one child
   * @throws IllegalStateException if the memory limit has no room to score NNIs
   */
  public static BranchTests of(
      Phylogeny tree, Model model, Alignment alignment, Options options, long seed) {
    BranchTests tests = new BranchTests(tree.edgeCount());
    if (tree.tipCount() > 3) {
      tests.run(unrooted(tree), model, alignment, options, seed);
      int last = tree.edgeCount() - 1;
      tests.shAlrt[last] = tests.shAlrt[Evidence.twin(tree, last)];
      tests.aBayes[last] = tests.aBayes[Evidence.twin(tree, last)];
    }
    return tests;
  }

  /**
   * Joins the two edges at a root of two, so that a fit can shorten their branch to nothing. The
   * last edge goes, and all others keep their numbers.
   */
  private static Phylogeny unrooted(Phylogeny tree) {
    int last = tree.edgeCount() - 1;
    int twin = Evidence.twin(tree, last);
    if (twin == last) {
      return tree;
    }
    int[] parents = new int[tree.edgeCount()];
    double[] lengths = new double[parents.length];
    String[] names = new String[parents.length];
    parents[0] = Phylogeny.NONE;
    // Siblings keep the order of their places, so each family is placed from left to right.
    int[] places = new int[tree.nodeCount()];
    int placed = 1;
    for (int node = tree.root(); node >= tree.tipCount(); node--) {
      for (int child : node == last ? new int[0] : children(tree, node, last)) {
        places[child] = placed;
        parents[placed] = places[node];
        lengths[placed] = tree.branchLength(child) + (child == twin ? tree.branchLength(last) : 0);
        names[placed++] = tree.isTip(child) ? tree.taxon(child) : "";
      }
    }
    return Phylogeny.of(parents, lengths, names);
  }

  /** Returns a node's children, with those of one of them in its place. */
  private static int[] children(Phylogeny tree, int node, int opened) {
    return IntStream.range(0, tree.childCount(node))
        .map(at -> tree.child(node, at))
        .flatMap(
            child ->
                child == opened
                    ? IntStream.of(children(tree, child, Phylogeny.NONE))
                    : IntStream.of(child))
        .toArray();
  }

  private void run(Phylogeny tree, Model model, Alignment alignment, Options options, long seed) {
    BitSet evidence = Evidence.of(tree, alignment);
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model, options);
    Rell rell = new Rell(alignment, model, seed);
    List<Contest> waiting = new ArrayList<>();
    int held = 0;
    for (int edge = tree.tipCount(); edge < tree.edgeCount(); edge++) {
      if (!hasInterchanges(tree, edge)) {
        continue;
      }
      shAlrt[edge] = 0;
      aBayes[edge] = 1.0 / 3;
      if (evidence.get(edge)) {
        List<double[]> logs = likelihood.scoreInterchangesBySite(edge);
        double first = takeAway(logs.get(1), logs.get(0));
        double second = takeAway(logs.get(2), logs.get(0));
        aBayes[edge] = 1 / (1 + Math.exp(first) + Math.exp(second));
        double lead = -Math.max(first, second);
        if (lead > MARGIN) {
          Contest contest = contest(edge, lead, logs.get(1), logs.get(2), rell);
          waiting.add(contest);
          held += contest.patterns.length;
        }
      }
      if (held > MOST_HELD) {
        resample(waiting, rell);
        waiting.clear();
        held = 0;
      }
    }
    resample(waiting, rell);
  }

  private static boolean hasInterchanges(Phylogeny tree, int edge) {
    int farEnd = tree.parent(edge);
    return tree.childCount(edge) == 2 && tree.childCount(farEnd) == (farEnd == tree.root() ? 3 : 2);
  }

  /** Turns an NNI's log-likelihoods into its gains over the tree's own, and returns their sum. */
  private static double takeAway(double[] logs, double[] own) {
    double sum = 0;
    for (int site = 0; site < logs.length; site++) {
      logs[site] -= own[site];
      sum += logs[site];
    }
    return sum;
  }

  private static Contest contest(
      int edge, double lead, double[] first, double[] second, Rell rell) {
    double least = NEGLIGIBLE * lead / Math.sqrt(rell.totalWeight());
    int[] patterns =
        IntStream.range(0, rell.patternCount())
            .filter(
                one ->
                    Math.abs(rell.ofPattern(first, one)) > least
                        || Math.abs(rell.ofPattern(second, one)) > least)
            .toArray();
    Contest contest =
        new Contest(edge, lead, patterns, new float[patterns.length], new float[patterns.length]);
    for (int at = 0; at < patterns.length; at++) {
      contest.firstGains[at] = (float) rell.ofPattern(first, patterns[at]);
      contest.secondGains[at] = (float) rell.ofPattern(second, patterns[at]);
    }
    return contest;
  }

  /** All branches see the same resamples, as many side by side as there is room for. */
  private void resample(List<Contest> contests, Rell rell) {
    if (contests.isEmpty()) {
      return;
    }
    int most = Math.max(1, Math.min(RESAMPLES, MOST_HELD / rell.patternCount()));
    float[][] excess = new float[rell.patternCount()][most];
    double[] one = new double[excess.length];
    for (int from = 0; from < RESAMPLES; from += most) {
      int width = Math.min(most, RESAMPLES - from);
      for (int at = 0; at < width; at++) {
        rell.excess(from + at, 1, one);
        for (int pattern = 0; pattern < one.length; pattern++) {
          excess[pattern][at] = (float) one[pattern];
        }
      }
      contests.forEach(contest -> shAlrt[contest.edge] += wins(contest, excess, width));
    }
    contests.forEach(contest -> shAlrt[contest.edge] /= RESAMPLES);
  }

  /**
   * Counts the resamples in which chance gives no arrangement as large a lead as the branch has.
   */
  private static int wins(Contest contest, float[][] excess, int width) {
    float[] first = new float[width];
    float[] second = new float[width];
    for (int at = 0; at < contest.patterns.length; at++) {
      addTimes(first, contest.firstGains[at], excess[contest.patterns[at]]);
      addTimes(second, contest.secondGains[at], excess[contest.patterns[at]]);
    }
    int wins = 0;
    for (int at = 0; at < width; at++) {
      double high = Math.max(first[at], second[at]);
      double low = Math.min(first[at], second[at]);
      double byChance = high < 0 ? -high : high - Math.max(low, 0);
      wins += contest.lead > byChance + MARGIN ? 1 : 0;
    }
    return wins;
  }

  private static void addTimes(float[] sums, float factor, float[] values) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += factor * values[at];
    }
  }

  /** Returns the SH-like approximate likelihood ratio test's support, by edge. */
  public double[] shAlrt() {
    return shAlrt.clone();
  }

  /** Returns each branch's share of the likelihood of the three arrangements, by edge. */
  public double[] aBayes() {
    return aBayes.clone();
  }
}
