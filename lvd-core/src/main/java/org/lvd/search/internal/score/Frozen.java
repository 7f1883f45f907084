package org.lvd.search.internal.score;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lvd.model.SiteModel;
import org.lvd.search.internal.trees.FocusedTree;
import org.lvd.search.internal.trees.Regions;
import org.lvd.search.internal.trees.Snapshot;

/**
 * One tile's likelihoods on both sides of each cut of a tree, by the {@link Regions} end that each
 * stands for. It is immutable.
 */
public final class Frozen {
  /** Beside the likeliest state, parsimony allows those with this share of its likelihood. */
  private static final float ALLOWED = 0.1f;

  final Tile tile;

  /** By pattern, a number that rises with its likely rate. */
  final float[] speeds;

  private final Map<Integer, Beyond> ends = new HashMap<>();

  /** Takes the model of the tile's part, and the nodes whose branches are cut, in preorder. */
  public Frozen(Tile tile, SiteModel model, Snapshot whole, int[] cuts) {
    Pruning pruning = new Pruning(List.of(tile.alone(null)), List.of(model));
    FocusedTree tree = new FocusedTree(whole.tipCount());
    tree.load(whole);
    this.tile =
        tile.correction != null && tile.correction.pools() ? counted(tile, model, whole) : tile;
    Partials partials = new Partials(pruning, tree, 0);
    for (int cut : cuts) {
      int joint = whole.parent(cut);
      tree.focusOn(joint);
      keep(cut, partials.below(cut), pruning);
      keep(~cut, partials.meeting(tree.other(joint, cut, 0), tree.other(joint, cut, 1)), pruning);
    }
    speeds = new float[tile.size];
    if (cuts.length > 0) {
      setSpeeds(beyond(~cuts[cuts.length - 1]).values);
    }
  }

  /** A pool needs the whole tree, so regions take the counts that it now stands for. */
  private static Tile counted(Tile tile, SiteModel model, Snapshot whole) {
    Pruning pruning = new Pruning(List.of(tile.alone(tile.correction)), List.of(model));
    FocusedTree tree = new FocusedTree(whole.tipCount());
    tree.load(whole);
    Partials partials = new Partials(pruning, tree, 0);
    int joint = tree.focus();
    int clade = tree.neighbour(joint, 0);
    ConstantPatterns.Branch branch = pruning.constants.get(0).new Branch();
    branch.from(partials.below(clade));
    branch.to(partials.meeting(tree.other(joint, clade, 0), tree.other(joint, clade, 1)));
    branch.evaluate(tree.length(clade));
    return tile.counted(branch.expectedCounts());
  }

  private void keep(int end, End side, Pruning pruning) {
    EigenModel model = pruning.model(0);
    Beyond kept = new Beyond(model.categories, model.padded, tile.size);
    float[][] sums = new float[model.states][tile.size];
    float[] most = new float[tile.size];
    for (int category = 0; category < model.categories; category++) {
      float[][] rows = pruning.values(side, 0, category);
      for (int state = 0; state < model.states; state++) {
        System.arraycopy(rows[state], 0, kept.values[category][state], 0, tile.size);
        for (int at = 0; at < tile.size; at++) {
          sums[state][at] += rows[state][at];
          most[at] = Math.max(most[at], sums[state][at]);
        }
      }
    }
    for (int state = 0; state < model.states; state++) {
      for (int at = 0; at < tile.size; at++) {
        kept.masks[at] |= sums[state][at] >= ALLOWED * most[at] ? 1L << state : 0;
      }
    }
    ends.put(end, kept);
  }

  private void setSpeeds(float[][][] table) {
    for (int at = 0; at < tile.size; at++) {
      double sum = 0;
      double weighted = 0;
      for (int category = 0; category < table.length; category++) {
        for (float[] row : table[category]) {
          sum += row[at];
          weighted += (double) category * row[at];
        }
      }
      speeds[at] = (float) (weighted / sum);
    }
  }

  boolean isTip(int end) {
    return end >= 0 && end < tile.tipCount();
  }

  /** Returns an end that is no tip. */
  Beyond beyond(int end) {
    return Objects.requireNonNull(ends.get(end));
  }

  /** Returns by pattern the states that an end allows. */
  long[] masks(int end) {
    return isTip(end) ? tile.masks(end) : beyond(end).masks;
  }
}
