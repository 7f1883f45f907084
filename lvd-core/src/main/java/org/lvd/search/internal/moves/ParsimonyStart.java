package org.lvd.search.internal.moves;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.lvd.search.internal.score.Downhill;
import org.lvd.search.internal.score.Parsimony;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.trees.FocusedTree;
import org.lvd.search.internal.trees.Snapshot;

/** Starting trees, with lengths from parsimony's counts. Their likelihood is not yet known. */
public final class ParsimonyStart {
  private static final int RADIUS = 10;
  private static final int SWEEPS = 24;
  private static final int LARGE_SWEEPS = 3;

  /** The first sweep's temperature, in changes. It falls evenly to zero. */
  private static final double HOT = 0.7;

  /** A temperature that only breaks ties. */
  private static final double TIES = 0.01;

  /** Among sequences that differ more, repeated changes lead a walk downhill far astray. */
  private static final double MOST_DIVERGENCE_TO_WALK = 0.01;

  private ParsimonyStart() {}

  /**
   * Adds the tips in a random order where each costs least, and anneals with regrafts.
   *
   * @param isLarge whether, among close sequences, to look only where the costs lead, and in fewer
   *     sweeps
   */
  public static Snapshot build(
      StateSets data, boolean isLarge, SplittableRandom random, BooleanSupplier goesOn) {
    boolean walks = isLarge && data.divergence() < MOST_DIVERGENCE_TO_WALK;
    FocusedTree tree = new FocusedTree(data.tipCount());
    Parsimony parsimony = new Parsimony(data, tree);
    Downhill downhill = new Downhill(data, tree, parsimony);
    int[] order = new int[tree.tips];
    for (int tip = 0; tip < order.length; tip++) {
      int place = random.nextInt(tip + 1);
      order[tip] = order[place];
      order[place] = tip;
    }
    Shortlist best = new Shortlist(1, 0, random);
    tree.loadStar(order[0], order[1], order[2]);
    for (int at = 3; at < order.length; at++) {
      int target = order[at - 1];
      if (goesOn.getAsBoolean()) {
        best.reset(TIES, 0, Double.POSITIVE_INFINITY);
        if (walks) {
          downhill.additions(order[at], best);
        } else {
          parsimony.additions(order[at], best);
        }
        target = best.target(0);
      }
      tree.addTip(order[at], tree.tips + at - 2, target);
    }
    int sweeps = walks ? LARGE_SWEEPS : SWEEPS;
    for (int left = sweeps - 1; left >= 0; left--) {
      double temperature = TIES + HOT * left / sweeps;
      for (int joint : tree.innerNodes()) {
        tree.focusOn(joint);
        for (int which = 0; which < 3 && goesOn.getAsBoolean(); which++) {
          int clade = tree.neighbour(joint, which);
          double staying = -temperature * Noise.draw(random);
          best.reset(temperature, 0, staying);
          if (walks) {
            downhill.regrafts(clade, best);
          } else {
            parsimony.regrafts(clade, RADIUS, best);
          }
          if (best.size() > 0) {
            tree.regraft(clade, best.target(0));
          }
        }
      }
    }
    parsimony.setLengths();
    return tree.snapshot(Double.NEGATIVE_INFINITY);
  }

  /** Returns a given topology with such lengths. */
  public static Snapshot withLengths(StateSets data, Snapshot given) {
    FocusedTree tree = new FocusedTree(data.tipCount());
    tree.load(given);
    new Parsimony(data, tree).setLengths();
    return tree.snapshot(Double.NEGATIVE_INFINITY);
  }
}
