package org.lvd.likelihood.internal.engine;

import java.util.Arrays;

/**
 * Chooses a decomposition by its cost, keeping the height logarithmic.
 *
 * <p>The tree falls into spines that follow the heavier child. A spine is halved again and again by
 * the tips that hang from it. Each range of nodes so made is either <em>closed</em> into one
 * balanced segment, or opened into its halves. What remains is a chain of segments and single
 * edges, joined from the bottom up as clades. Opening everything is pruning.
 *
 * <p>A range may only be opened while it holds a fixed share of the tips at and below it. A chain
 * therefore has a bounded number of links per halving of its tips, which bounds the height by a
 * multiple of log n.
 */
final class Planner {
  /** How many distinct sub-patterns the candidate components have. */
  interface Counts {
    /** For the clade on the edge above a node. */
    double clade(int node);

    /** For the segment from the edge above {@code top} to {@code bud}, halved at {@code middle}. */
    double segment(int top, int middle, int bud);
  }

  /** Decides whether a range of a spine is closed. */
  @FunctionalInterface
  private interface Rule {
    void apply(Planner planner, int length);
  }

  /** The planner minimises the cost of one full evaluation plus this many edits. */
  private static final double EDITS_PER_FULL = 30;

  /** The least share of a range that may be opened is one over this many times the states. */
  private static final int LINKS_PER_STATE = 4;

  /** What a column of a segment costs, in entries of a clade below a single edge. */
  private static final double COLUMN_OF_SEGMENT = 1.15;

  /** The same for a clade below a segment, which reads another matrix for each entry. */
  private static final double LINK_ON_SEGMENT = 1.5;

  private final Unrooted tree;
  private final int[] junctions;

  /** The finished clade on the edge above the top of each spine. */
  private final int[] clades;

  private final int[] spine;

  /** Whether the range halved at each place of the spine is closed. */
  private final boolean[] closed;

  /** The cost of that range as a segment. */
  private final double[] segmentCosts;

  private Planner(Unrooted tree) {
    this.tree = tree;
    junctions = new int[3 * tree.size()];
    clades = new int[tree.size()];
    spine = new int[tree.tipCount];
    closed = new boolean[tree.tipCount];
    segmentCosts = new double[tree.tipCount];
  }

  /** Returns the decomposition of clades alone. */
  static Circuit pruning(Unrooted tree) {
    return new Planner(tree).plan((planner, length) -> {});
  }

  /** Returns the decomposition with every candidate segment. */
  static Circuit balanced(Unrooted tree) {
    return new Planner(tree)
        .plan((planner, length) -> Arrays.fill(planner.closed, 0, length, true));
  }

  /** Returns the cheapest decomposition of logarithmic height among the candidates. */
  static Circuit cheapest(Unrooted tree, Counts counts, int states) {
    return new Planner(tree).plan((planner, length) -> planner.choose(0, length, counts, states));
  }

  private Circuit plan(Rule rule) {
    for (int node : tree.order) {
      if (!tree.isTip(node)) {
        planSpine(tree.light[node], rule);
      }
    }
    int[] last = new int[3];
    for (int role = 0; role < 3; role++) {
      planSpine(tree.top[role], rule);
      last[role] = clades[tree.top[role]];
    }
    return new Circuit(tree, junctions, last);
  }

  private void planSpine(int top, Rule rule) {
    int length = 0;
    for (spine[0] = top; !tree.isTip(spine[length]); length++) {
      spine[length + 1] = tree.heavy[spine[length]];
    }
    rule.apply(this, length);
    clades[top] = chain(0, length, Unrooted.NONE);
  }

  /** Returns the place that leaves at most half of a range's tips on either side. */
  private int middle(int from, int to) {
    long twiceHalf = (long) tips(from) + tips(to);
    int low = from;
    int high = to - 1;
    while (low < high) {
      int probe = (low + high + 1) >>> 1;
      if (2L * tips(probe) >= twiceHalf) {
        low = probe;
      } else {
        high = probe - 1;
      }
    }
    return low;
  }

  private int tips(int place) {
    return tree.tips[spine[place]];
  }

  /** Returns the least cost of a range with the link below it, and records how it is reached. */
  private double choose(int from, int to, Counts counts, int states) {
    boolean bottom = tree.isTip(spine[to]);
    double link = bottom ? 0 : counts.clade(spine[from]) * uses(tips(from));
    if (from == to) {
      return link;
    }
    int middle = middle(from, to);
    double opened = choose(from, middle, counts, states) + choose(middle + 1, to, counts, states);
    if (bottom) {
      return opened;
    }
    int tips = tips(from) - tips(to);
    segmentCosts[middle] =
        counts.segment(spine[from], spine[middle], spine[to])
                * states
                * COLUMN_OF_SEGMENT
                * uses(tips)
            + segmentCost(from, middle)
            + segmentCost(middle + 1, to);
    boolean mayOpen = (long) tips * LINKS_PER_STATE * states >= tips(from);
    double whole = segmentCosts[middle] + LINK_ON_SEGMENT * link;
    closed[middle] = !mayOpen || whole < opened;
    return closed[middle] ? whole : opened;
  }

  private double segmentCost(int from, int to) {
    return from == to ? 0 : segmentCosts[middle(from, to)];
  }

  /** Returns how often a component is computed: once in full, and by each edit inside it. */
  private double uses(int tips) {
    return 1 + EDITS_PER_FULL * tips / tree.tipCount;
  }

  /** Builds the clade from the edge above a range down, given the clade below the range's bud. */
  private int chain(int from, int to, int below) {
    boolean bottom = tree.isTip(spine[to]);
    if (from == to && bottom) {
      return spine[to];
    }
    if (from == to || (!bottom && closed[middle(from, to)])) {
      return junction(to, segment(from, to), below);
    }
    int middle = middle(from, to);
    return chain(from, middle, chain(middle + 1, to, below));
  }

  private int segment(int from, int to) {
    if (from == to) {
      return spine[from];
    }
    int middle = middle(from, to);
    return junction(middle, segment(from, middle), segment(middle + 1, to));
  }

  private int junction(int place, int upper, int lower) {
    int node = spine[place];
    junctions[3 * node + Circuit.UPPER] = upper;
    junctions[3 * node + Circuit.SIDE] = clades[tree.light[node]];
    junctions[3 * node + Circuit.LOWER] = lower;
    return tree.size() + node;
  }
}
