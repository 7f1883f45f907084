package org.lvd.decomposition;

import java.util.Arrays;
import java.util.List;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.decomposition.internal.tour.Tours;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * What the paper's updating has to do on one tree and alignment: the steps of the tour that change
 * each tip. It tells what a decomposition costs, in whole numbers that are the same on every
 * machine, and is immutable.
 */
public final class Workload {
  private final Phylogeny tree;

  /**
   * A set has a bit for each step. The partitions' tours follow one another, each from a new word.
   */
  private final long[][] stepsOfTip;

  /** The distinct prices of the partitions, and which of them hold for each word of a set. */
  private final Prices[] prices;

  private final int[] pricesOfWord;

  private Workload(Phylogeny binary, List<SiteModel> models, List<List<int[]>> tours) {
    tree = binary;
    List<Prices> distinct = models.stream().map(Prices::of).distinct().toList();
    prices = distinct.toArray(Prices[]::new);
    pricesOfWord = new int[tours.stream().mapToInt(tour -> (tour.size() + 63) >>> 6).sum()];
    stepsOfTip = new long[tree.tipCount()][pricesOfWord.length];
    long[] bitsOfTip = new long[tree.tipCount()];
    int word = 0;
    for (int part = 0; part < tours.size(); part++) {
      List<int[]> tour = tours.get(part);
      for (int start = 0; start < tour.size(); start += Long.SIZE, word++) {
        for (int step = start; step < Math.min(start + Long.SIZE, tour.size()); step++) {
          for (int tip : tour.get(step)) {
            bitsOfTip[tip] |= 1L << step;
          }
        }
        for (int tip = 0; tip < bitsOfTip.length; tip++) {
          stepsOfTip[tip][word] = bitsOfTip[tip];
        }
        Arrays.fill(bitsOfTip, 0);
        pricesOfWord[word] = distinct.indexOf(Prices.of(models.get(part)));
      }
    }
  }

  /**
   * Returns the workload of patterns that are already in order.
   *
   * @param models the model of each partition
   * @param tours for each partition, the tips that each step changes; a walk's first sets them all
   * @throws IllegalArgumentException unless there is one tour for each model
   */
  public static Workload ofSteps(Phylogeny tree, List<SiteModel> models, List<List<int[]>> tours) {
    if (models.size() != tours.size()) {
      throw new IllegalArgumentException("give one tour for each model");
    }
    return new Workload(tree.binary(), models, tours);
  }

  /**
   * Orders the patterns of the tree's sequences, as the updating does.
   *
   * @throws org.lvd.InputException if a taxon has no sequence, or the model does not fit the
   *     alignment
   */
  public static Workload of(Phylogeny tree, Alignment alignment, Model model) {
    Alignment rows = TaxonMatch.of(tree.taxa(), alignment).alignment();
    Tours tours = Tours.of(rows, model.boundTo(rows));
    return ofSteps(tree, tours.models(), tours.changedTips(tree));
  }

  /** Returns the decomposition that {@link Decomposition#planned} does. */
  public Decomposition plan() {
    return Planner.plan(this);
  }

  /**
   * Returns the cost of one walk along the tour: the sum, over the mergers, of a fixed price for
   * the type and the number of states, times the steps that change one of the merger's tips.
   *
   * @throws IllegalArgumentException if the decomposition's tree has other tips, or another order
   */
  public long cost(Decomposition decomposition) {
    if (!decomposition.tree().taxa().equals(tree.taxa())) {
      throw new IllegalArgumentException("the decomposition is of another tree");
    }
    int edges = tree.edgeCount();
    long[][] sets = new long[edges][];
    long[] none = noSteps();
    Arrays.setAll(sets, edge -> tree.isTip(edge) ? stepsOfTip[edge] : none);
    int[] firsts = new int[decomposition.size()];
    int[] seconds = new int[decomposition.size()];
    for (int component = edges; component < decomposition.size(); component++) {
      firsts[component] = decomposition.first(component);
      seconds[component] = decomposition.second(component);
    }
    Counts counts = count(sets, firsts, seconds);
    long cost = 0;
    for (int component = edges; component < decomposition.size(); component++) {
      cost += counts.cost(component, decomposition.merger(component));
    }
    return cost;
  }

  Phylogeny tree() {
    return tree;
  }

  /** Returns a tip's set, which is not to be changed. */
  long[] stepsOf(int tip) {
    return stepsOfTip[tip];
  }

  long[] noSteps() {
    return new long[pricesOfWord.length];
  }

  /** Returns the cost of a type I merger that these steps recompute. */
  long weight(long[] steps) {
    long weight = 0;
    for (int word = 0; word < steps.length; word++) {
      weight += prices[pricesOfWord[word]].i() * Long.bitCount(steps[word]);
    }
    return weight;
  }

  /**
   * Counts the steps of many unions, a word at a time, without keeping them. They are numbered on
   * from the given sets, and each is of the two lower numbers that stand at its own in the arrays.
   */
  Counts count(long[][] sets, int[] firsts, int[] seconds) {
    int[][] counts = new int[prices.length][firsts.length];
    long[] bits = new long[firsts.length];
    for (int word = 0; word < pricesOfWord.length; word++) {
      int[] sums = counts[pricesOfWord[word]];
      for (int set = 0; set < sets.length; set++) {
        bits[set] = sets[set][word];
      }
      for (int union = sets.length; union < bits.length; union++) {
        bits[union] = bits[firsts[union]] | bits[seconds[union]];
        sums[union] += Long.bitCount(bits[union]);
      }
    }
    return new Counts(counts);
  }

  /** How many steps of each price the unions have. */
  final class Counts {
    private final int[][] counts;

    private Counts(int[][] counts) {
      this.counts = counts;
    }

    /** Returns the cost of a merger whose tips change in the steps of this union. */
    long cost(int union, Merger merger) {
      long cost = 0;
      for (int at = 0; at < prices.length; at++) {
        cost += prices[at].of(merger) * counts[at][union];
      }
      return cost;
    }
  }
}
