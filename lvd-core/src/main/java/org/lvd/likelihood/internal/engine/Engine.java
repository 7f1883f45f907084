package org.lvd.likelihood.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.lvd.alignment.internal.Patterns;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * The fast engine: computes each distinct sub-pattern of each component once, and after an edit
 * only the components above it. Callers check their arguments. It serves one thread at a time.
 */
public final class Engine {
  /** What the decomposition is chosen for. */
  public enum Purpose {
    /** Many evaluations, which repay measuring the sub-patterns of the candidates. */
    EDITING,
    /** One evaluation, for which a guess from the branch lengths is cheaper in all. */
    SCORING,
    /** Comparison: clades alone, whatever they cost. */
    PRUNING
  }

  /**
   * What the engine may use.
   *
   * @param bytes the memory for sub-patterns and tables
   * @param vectors whether to use the vector kernels, which must be usable
   */
  public record Resources(int threads, long bytes, boolean vectors) {}

  /** Below this many multiply-adds, handing work to another thread costs more than it saves. */
  private static final double LEAST_WORK_TO_SHARE = 2e5;

  private final Unrooted tree;
  private final List<Patterns> parts;
  private final boolean vectors;
  private final Arena arena;
  private final Crew crew;
  private final List<Block> blocks;

  /** The blocks that threads take whole, most work first, and those that they share. */
  private final List<Block> small = new ArrayList<>();

  private final List<Block> large = new ArrayList<>();
  private final Lengths lengths;

  /**
   * Prepares the engine.
   *
   * @param rowOfTip each tip's row in the patterns of every part
   */
  public Engine(
      Phylogeny phylogeny,
      int[] rowOfTip,
      List<Patterns> parts,
      List<SiteModel> models,
      Purpose purpose,
      Resources resources) {
    tree = new Unrooted(phylogeny);
    this.parts = parts;
    vectors = resources.vectors();
    long cells = parts.stream().mapToLong(Patterns::count).sum() * tree.tipCount;
    // Stores take a few bytes per cell.
    arena =
        new Arena(purpose == Purpose.SCORING ? 0 : Math.min(8 * cells, resources.bytes() / 256));
    lengths = new Lengths(tree, phylogeny.branchLengths());
    Blocks builder =
        new Blocks(tree, phylogeny.branchLengths(), rowOfTip, purpose, resources.bytes());
    for (int part = 0; part < parts.size(); part++) {
      builder.add(part, parts.get(part), Setting.of(models.get(part), vectors, arena));
    }
    blocks = builder.finish();
    double work = work();
    crew = new Crew(work < LEAST_WORK_TO_SHARE ? 1 : resources.threads());
    for (Block block : blocks) {
      (block.isKept() && 2 * crew.size() * block.work() <= work ? small : large).add(block);
    }
    if (purpose != Purpose.SCORING) {
      large.forEach(block -> block.sliceFor(crew));
    }
    small.sort(Comparator.comparingDouble(block -> -block.work()));
  }

  /** Returns the length of a branch of the phylogeny. */
  public double branchLength(int branch) {
    return lengths.branch(branch);
  }

  /** Changes the length of a branch of the phylogeny. */
  public void setBranchLength(int branch, double length) {
    lengths.set(branch, length);
    int edge = tree.edgeOf(branch);
    if (edge != Unrooted.NONE) {
      for (Block block : blocks) {
        block.touchEdge(edge);
      }
    }
  }

  /** Changes the lengths of all branches. Those that stay as they were cost no recomputation. */
  public void setBranchLengths(double[] all) {
    if (lengths.mostDiffer(all)) {
      lengths.setAll(all);
      blocks.forEach(Block::touchAll);
      return;
    }
    for (int branch = 0; branch < all.length; branch++) {
      if (all[branch] != lengths.branch(branch)) {
        setBranchLength(branch, all[branch]);
      }
    }
  }

  /** Changes the model of each part. A part that keeps its model costs no recomputation. */
  public void setModels(List<SiteModel> models) {
    for (Block block : blocks) {
      if (!block.setting().model().equals(models.get(block.part))) {
        block.setSetting(Setting.of(models.get(block.part), vectors, arena));
      }
    }
  }

  /** Keeps the changes. */
  public void accept() {
    lengths.accept();
    blocks.forEach(Block::accept);
  }

  /** Undoes the changes since the last acceptance. */
  public void reject() {
    lengths.reject();
    blocks.forEach(Block::reject);
  }

  /** Returns the log-likelihood, recomputing what changed. */
  public double logLikelihood() {
    forEachBlock(
        (block, team) -> {
          if (!block.isKnown()) {
            block.evaluate(lengths, team, arena);
          }
        });
    double log = 0;
    for (Block block : blocks) {
      log += block.logLikelihood();
    }
    return log;
  }

  /** Returns the log-likelihood of each site of each part. */
  public double[][] siteLogLikelihoods() {
    double[][] logs =
        parts.stream()
            .map(part -> new double[part.alignment().siteCount()])
            .toArray(double[][]::new);
    forEachBlock(
        (block, team) -> {
          double[] patternLogs = block.evaluate(lengths, team, arena).patternLogs();
          for (int site = 0; site < logs[block.part].length; site++) {
            int pattern = block.patterns.patternOfSite(site);
            if (pattern >= 0) {
              logs[block.part][site] = patternLogs[pattern];
            }
          }
        });
    return logs;
  }

  private void forEachBlock(BiConsumer<Block, Crew> action) {
    if (!small.isEmpty()) {
      crew.run(small.size(), (seat, index) -> action.accept(small.get(index), crew.solo(seat)));
    }
    for (Block block : large) {
      action.accept(block, crew);
    }
  }

  /** Returns the most junctions above any edge. */
  public int height() {
    return (int) largest(block -> block.workload.height());
  }

  /** Returns the mean number of junctions above an edge, in the part where it is largest. */
  public double componentsPerEdit() {
    return largest(block -> block.workload.componentsPerEdit());
  }

  /** Returns the number of distinct sub-patterns of all junctions. */
  public long subPatterns() {
    return blocks.stream().mapToLong(block -> block.workload.entries()).sum();
  }

  /** Returns the multiply-adds of a full evaluation. */
  public double work() {
    return blocks.stream().mapToDouble(Block::work).sum();
  }

  /** Returns the multiply-adds on the most costly chain of components. */
  public double span() {
    return largest(block -> block.workload.span() * block.setting().model().categoryCount());
  }

  /** Returns the memory of the sub-patterns and of one copy of every table. */
  public long bytes() {
    return subPatterns() * SubPatterns.ENTRY_BYTES
        + blocks.stream().mapToLong(Block::storeBytes).sum();
  }

  private double largest(ToDoubleFunction<Block> measure) {
    return blocks.stream().mapToDouble(measure).max().orElseThrow();
  }
}
