package org.lvd.decomposition;

import java.util.Arrays;
import java.util.List;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.decomposition.internal.tour.Tour;
import org.lvd.decomposition.internal.tour.Tours;
import org.lvd.model.Model;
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

  /** For LvD's own use, where the tours are at hand. Other programs call {@link #of}. */
  public Workload(Phylogeny phylogeny, Tours ordered) {
    tree = phylogeny.binary();
    int[] tipOfRow = ordered.tipOfRow(tree);
    List<Tour> tours = ordered.list();
    List<Prices> pricesOfTour =
        ordered.partitions().stream().map(part -> Prices.of(part.siteModel())).toList();
    List<Prices> distinct = pricesOfTour.stream().distinct().toList();
    prices = distinct.toArray(Prices[]::new);
    pricesOfWord = new int[tours.stream().mapToInt(tour -> (tour.length() + 63) >>> 6).sum()];
    stepsOfTip = new long[tree.tipCount()][pricesOfWord.length];
    int[] changes = new int[tipOfRow.length];
    long[] bitsOfRow = new long[tipOfRow.length];
    int word = 0;
    for (int part = 0; part < tours.size(); part++) {
      Tour tour = tours.get(part);
      for (int start = 0; start < tour.length(); start += Long.SIZE, word++) {
        for (int step = start; step < Math.min(start + Long.SIZE, tour.length()); step++) {
          for (int at = tour.changes(step, changes) - 1; at >= 0; at--) {
            bitsOfRow[changes[at] >>> Tour.CODE_BITS] |= 1L << step;
          }
        }
        for (int row = 0; row < tipOfRow.length; row++) {
          stepsOfTip[tipOfRow[row]][word] = bitsOfRow[row];
        }
        Arrays.fill(bitsOfRow, 0);
        pricesOfWord[word] = distinct.indexOf(pricesOfTour.get(part));
      }
    }
  }

  /**
   * Orders the patterns of the tree's sequences, as the updating does.
   *
   * @throws org.lvd.InputException if a taxon has no sequence, or the model does not fit the
   *     alignment
   */
  public static Workload of(Phylogeny tree, Alignment alignment, Model model) {
    Alignment rows = TaxonMatch.of(tree.taxa(), alignment).alignment();
    return new Workload(tree, Tours.of(rows, model.boundTo(rows)));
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
