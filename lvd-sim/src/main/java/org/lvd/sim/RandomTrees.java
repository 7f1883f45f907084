package org.lvd.sim;

import java.util.Arrays;
import org.lvd.InputException;
import org.lvd.tree.Phylogeny;

/** Samples rooted binary trees of the paper's four shapes, in near-linear time. */
public final class RandomTrees {
  private static final int MOST_TAXA = 10_000_000;

  private final int taxa;
  private final SplitMix random;
  private final Draft draft;

  private RandomTrees(int taxa, long seed) {
    this.taxa = taxa;
    random = SplitMix.of(seed, SplitMix.Purpose.TREE);
    draft = new Draft(taxa);
  }

  /**
   * Returns a random tree whose tips are named t1, t2 and so on, in random order. The topology
   * depends on the shape, the number of taxa and the seed alone.
   *
   * @param height expected substitutions per site from the root to a tip: see {@link BranchLengths}
   * @throws InputException unless there are from two to ten million taxa, and the height is
   *     positive and finite
   */
  public static Phylogeny sample(
      Shape shape, int taxa, double height, BranchLengths branchLengths, long seed) {
    if (taxa < 2 || taxa > MOST_TAXA) {
      throw new InputException(
          "the number of taxa is " + taxa + "; give one from 2 to " + MOST_TAXA);
    }
    if (!(height > 0 && Double.isFinite(height))) {
      throw new InputException(
          "the height is " + height + "; give a positive number of substitutions per site");
    }
    RandomTrees trees = new RandomTrees(taxa, seed);
    double depth =
        switch (shape) {
          case YULE -> trees.growYule();
          case BETA_CRITICAL -> trees.growBetaCritical();
          case UNIFORM -> trees.drawLengths(trees.growUniform(), branchLengths);
          case CATERPILLAR -> trees.drawLengths(trees.growCaterpillar(), branchLengths);
        };
    return trees.draft.finish(depth, height, trees.random);
  }

  /** Returns the depth of the tips. With k lineages, the wait for the next split has mean 1/k. */
  private double growYule() {
    int[] lineages = new int[taxa];
    double[] births = new double[draft.nodeCount()];
    double now = 0;
    for (int count = 1; count < taxa; count++) {
      int chosen = random.nextInt(count);
      int node = lineages[chosen];
      int left = draft.split(node);
      draft.lengthen(node, now - births[node]);
      lineages[chosen] = left;
      lineages[count] = left + 1;
      births[left] = now;
      births[left + 1] = now;
      now += random.nextExponential() / (count + 1);
    }
    for (int tip : lineages) {
      draft.lengthen(tip, now - births[tip]);
    }
    return now;
  }

  /** Returns the depth of the tips. The edge above m tips has mean 1/H(m). */
  private double growBetaCritical() {
    double[] harmonic = new double[taxa + 1];
    for (int m = 1; m <= taxa; m++) {
      harmonic[m] = harmonic[m - 1] + 1.0 / m;
    }
    int[] sizes = new int[draft.nodeCount()];
    sizes[Draft.ROOT] = taxa;
    for (int node = 0; node < sizes.length; node++) {
      int m = sizes[node];
      if (node != Draft.ROOT) {
        draft.lengthen(node, random.nextExponential() / harmonic[m]);
      }
      if (m > 1) {
        // 1/(i(m-i)) is proportional to 1/i + 1/(m-i): draw i with weight 1/i, for either side.
        int found = Arrays.binarySearch(harmonic, 1, m, random.nextDouble() * harmonic[m - 1]);
        int i = found < 0 ? -found - 1 : found;
        int left = draft.split(node);
        sizes[left] = random.nextBoolean() ? i : m - i;
        sizes[left + 1] = m - sizes[left];
      }
    }
    return draft.levelTips();
  }

  /** Returns a random tip. Each taxon joins a random edge, on a random side (Rémy's algorithm). */
  private int growUniform() {
    // Slot 0 holds the root, and slots k and k+1 hold the children of the internal node k, k odd.
    int[] slots = new int[draft.nodeCount()];
    for (int joint = 1; joint < slots.length; joint += 2) {
      int edge = random.nextInt(joint);
      int side = random.nextInt(2);
      slots[joint + side] = slots[edge];
      slots[joint + 1 - side] = joint + 1;
      slots[edge] = joint;
    }
    int[] originals = new int[slots.length];
    originals[Draft.ROOT] = slots[0];
    for (int node = 0; node < slots.length; node++) {
      if (originals[node] % 2 == 1) {
        System.arraycopy(slots, originals[node], originals, draft.split(node), 2);
      }
    }
    return draft.tips()[random.nextInt(taxa)];
  }

  /** Returns the tip next to the root. The ladder descends on the left. */
  private int growCaterpillar() {
    int spine = draft.split(Draft.ROOT);
    int topTip = spine + 1;
    for (int count = 2; count < taxa; count++) {
      spine = draft.split(spine);
    }
    return topTip;
  }

  /** Gives the edges independent exponential lengths, and returns the depth to scale by. */
  private double drawLengths(int referenceTip, BranchLengths convention) {
    for (int edge = 1; edge < draft.nodeCount(); edge++) {
      draft.lengthen(edge, random.nextExponential());
    }
    return convention == BranchLengths.CLOCK ? draft.levelTips() : draft.depths()[referenceTip];
  }
}
