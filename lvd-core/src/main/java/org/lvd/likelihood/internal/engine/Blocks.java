package org.lvd.likelihood.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.lvd.alignment.internal.Patterns;

/** Prepares the blocks of each partition, and shares out a memory limit among them. */
final class Blocks {
  /** Beyond this many cells, two more passes over a deep tree could take minutes. */
  private static final double MOST_CELLS_TO_MEASURE = 2e8;

  private static final int SMALLEST_BLOCK = 16;

  private final Unrooted tree;
  private final double[] branchLengths;
  private final int[] rowOfTip;
  private final Engine.Purpose purpose;
  private final long limit;
  private final List<Block> blocks = new ArrayList<>();
  private long used;

  Blocks(
      Unrooted tree, double[] branchLengths, int[] rowOfTip, Engine.Purpose purpose, long limit) {
    this.tree = tree;
    this.branchLengths = branchLengths;
    this.rowOfTip = rowOfTip;
    this.purpose = purpose;
    this.limit = limit;
  }

  void add(int part, Patterns patterns, Setting setting) {
    add(part, patterns, plan(patterns, setting.kernel().states), setting);
  }

  private Circuit plan(Patterns patterns, int states) {
    if (purpose == Engine.Purpose.PRUNING) {
      return Planner.pruning(tree);
    }
    boolean measure =
        purpose == Engine.Purpose.EDITING
            && patterns.count() <= Indexer.MAX_PATTERNS
            && (double) patterns.count() * tree.tipCount <= MOST_CELLS_TO_MEASURE;
    return Planner.cheapest(
        tree,
        measure
            ? new MeasuredCounts(tree, patterns, rowOfTip)
            : new ExpectedCounts(tree, branchLengths, patterns.count(), states),
        states);
  }

  /** Half of the limit is for what is kept, and half for the block at hand. */
  private void add(int part, Patterns patterns, Circuit circuit, Setting setting) {
    int count = patterns.count();
    long room = count <= SMALLEST_BLOCK ? Long.MAX_VALUE : limit / 2;
    SubPatterns subPatterns =
        count > Indexer.MAX_PATTERNS ? null : Indexer.index(circuit, patterns, rowOfTip, room);
    Evaluator evaluator =
        subPatterns == null ? null : new Evaluator(circuit, subPatterns, patterns);
    if (evaluator == null || evaluator.footprint.sweepBytes(setting) > room) {
      subPatterns = null;
      evaluator = null;
      add(part, patterns.slice(0, count / 2), circuit, setting);
      add(part, patterns.slice(count / 2, count), circuit, setting);
      return;
    }
    boolean keep = used + evaluator.footprint.sweepBytes(setting) <= limit / 2;
    used += keep ? evaluator.footprint.sweepBytes(setting) : 0;
    blocks.add(new Block(part, patterns, rowOfTip, setting, evaluator, keep));
  }

  /**
   * Returns the blocks. Stores get what is left, in turn, and their twins what remains after that.
   */
  List<Block> finish() {
    double free = (double) (limit - used);
    double wanted = blocks.stream().mapToDouble(Block::storeBytes).sum();
    for (Block block : blocks) {
      if (wanted <= free) {
        block.allowStore((long) (block.storeBytes() * (free / wanted)));
      } else if (block.storeBytes() <= free) {
        block.allowStore(block.storeBytes());
        free -= block.storeBytes();
      }
    }
    return List.copyOf(blocks);
  }
}
