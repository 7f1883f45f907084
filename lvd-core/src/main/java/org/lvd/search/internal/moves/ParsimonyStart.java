package org.lvd.search.internal.moves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.lvd.search.internal.score.Downhill;
import org.lvd.search.internal.score.Parsimony;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.trees.FocusedTree;
import org.lvd.search.internal.trees.Snapshot;

/** Starting trees, with lengths from parsimony's counts. Their likelihood is not yet known. */
public final class ParsimonyStart {
  private static final int RADIUS = 10;
  private static final int SWEEPS = 24;
  private static final int COLD_SWEEPS = 2;

  /** The first sweep's temperature, in changes. It falls evenly to zero. */
  private static final double HOT = 0.7;

  /** A temperature that only breaks ties. */
  private static final double TIES = 0.01;

  /** Among sequences farther from their consensus, repeated changes lead a walk downhill astray. */
  private static final double MOST_REMOTENESS_TO_WALK = 0.015;

  private final StateSets data;
  private final SplittableRandom random;
  private final BooleanSupplier goesOn;
  private final FocusedTree tree;
  private final Parsimony parsimony;
  private final Downhill downhill;
  private final Shortlist best;

  private ParsimonyStart(StateSets data, SplittableRandom random, BooleanSupplier goesOn) {
    this.data = data;
    this.random = random;
    this.goesOn = goesOn;
    tree = new FocusedTree(data.tipCount());
    parsimony = new Parsimony(data, tree);
    downhill = new Downhill(data, tree, parsimony, random);
    best = new Shortlist(1, 0, random);
  }

  /**
   * Adds each tip where it costs least, and improves the tree with regrafts.
   *
   * @param isLarge whether likelihood will move clades only a short way, and from this start alone
   */
  public static Snapshot build(
      StateSets data, boolean isLarge, SplittableRandom random, BooleanSupplier goesOn) {
    ParsimonyStart start = new ParsimonyStart(data, random, goesOn);
    if (isLarge) {
      start.buildLarge();
    } else {
      start.add(start.shuffledTips(), start::cheapestPlaceOf);
      if (!start.tryAnnealing()) {
        start.descend();
      }
    }
    start.parsimony.setLengths();
    return start.tree.snapshot(Double.NEGATIVE_INFINITY);
  }

  /**
   * Tips near the consensus come first, since a clade that begins at its far end grows inverted.
   */
  private void buildLarge() {
    double[] remoteness = data.remoteness();
    int[] order =
        Arrays.stream(shuffledTips())
            .boxed()
            .sorted(Comparator.comparingDouble(tip -> remoteness[tip]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (remoteness[order[order.length / 2]] < MOST_REMOTENESS_TO_WALK) {
      add(order, downhill::placeOf);
    } else {
      add(order, this::cheapestPlaceOf);
      tryAnnealing();
    }
    descend();
  }

  private int[] shuffledTips() {
    int[] order = new int[tree.tips];
    for (int tip = 0; tip < order.length; tip++) {
      int place = random.nextInt(tip + 1);
      order[tip] = order[place];
      order[place] = tip;
    }
    return order;
  }

  private void add(int[] order, IntUnaryOperator placeOf) {
    tree.loadStar(order[0], order[1], order[2]);
    for (int at = 3; at < order.length; at++) {
      int target = goesOn.getAsBoolean() ? placeOf.applyAsInt(order[at]) : order[at - 1];
      tree.addTip(order[at], tree.tips + at - 2, target);
    }
  }

  private int cheapestPlaceOf(int tip) {
    parsimony.additions(tip, best.reset(TIES, 0, Double.POSITIVE_INFINITY));
    return best.target(0);
  }

  /**
   * Anneals, and takes that back if the tree ends longer. A wide polytomy has so many places of one
   * more change that heat scatters clades over it, too far to find their way back.
   */
  private boolean tryAnnealing() {
    Snapshot before = tree.snapshot(Double.NEGATIVE_INFINITY);
    long changes = parsimony.total();
    for (int left = SWEEPS - 1; left >= 0; left--) {
      sweep(TIES + HOT * left / SWEEPS);
    }
    if (parsimony.total() <= changes) {
      return true;
    }
    tree.load(before);
    return false;
  }

  private void sweep(double temperature) {
    for (int joint : tree.innerNodes()) {
      tree.focusOn(joint);
      for (int which = 0; which < 3 && goesOn.getAsBoolean(); which++) {
        int clade = tree.neighbour(joint, which);
        double staying = -temperature * Noise.draw(random);
        parsimony.regrafts(clade, RADIUS, best.reset(temperature, 0, staying));
        if (best.size() > 0) {
          tree.regraft(clade, best.target(0));
        }
      }
    }
  }

  private void descend() {
    for (int sweep = 0; sweep < COLD_SWEEPS; sweep++) {
      downhill.sweep(goesOn);
    }
  }

  /** Returns a given topology with such lengths. */
  public static Snapshot withLengths(StateSets data, Snapshot given) {
    FocusedTree tree = new FocusedTree(data.tipCount());
    tree.load(given);
    new Parsimony(data, tree).setLengths();
    return tree.snapshot(Double.NEGATIVE_INFINITY);
  }
}
