package org.lvd.bench.experiment;

import java.util.List;
import org.lvd.bench.experiment.Grid.Cell;
import org.lvd.bench.simulation.Shapes;
import org.lvd.model.SiteModel;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.Shape;

/**
 * Forecasts what runs take on one core of an ordinary server, for dry runs, progress, shards and
 * Slurm's requests. It uses StrictMath because every node must deal out the same shards.
 */
final class CostModel {
  private static final long BASE_BYTES = 128L << 20;
  private static final double TIMER_SECONDS = 0.06;
  private static final double SECONDS_PER_TAXON = 1.5e-6;
  private static final double SECONDS_PER_CHARACTER = 2e-9;
  private static final double SECONDS_PER_CHANGE = 60e-9;
  private static final double SECONDS_PER_MERGER = 4e-9;
  private static final double SECONDS_PER_FILE_BYTE = 1e-7;

  private CostModel() {}

  /** Sampling a tree and decomposing it twice. */
  static Estimate ofTree(int taxa) {
    return new Estimate(SECONDS_PER_TAXON * taxa, BASE_BYTES + 500L * taxa);
  }

  /** The micro and edits benchmarks, which mostly run for set times. */
  static Estimate ofBenchmarks(boolean brief) {
    return brief ? new Estimate(45, 4 * BASE_BYTES) : new Estimate(240, 8 * BASE_BYTES);
  }

  static Estimate ofRealTree() {
    return ofTree(1000);
  }

  /** Reading and timing a pair whose alignment has about so many characters. */
  static Estimate ofPair(long characters) {
    return new Estimate(
        TIMER_SECONDS + SECONDS_PER_FILE_BYTE * (double) characters, BASE_BYTES + 4 * characters);
  }

  static Estimate ofCell(Cell cell, BranchLengths lengths, List<SiteModel> parts) {
    return ofCell(
        cell,
        lengths,
        parts.stream()
            .mapToDouble(part -> width(part.alphabet().stateCount(), part.categoryCount()))
            .max()
            .orElse(1));
  }

  static Estimate ofCell(Cell cell, BranchLengths lengths, double width) {
    double taxa = cell.taxa();
    double characters = taxa * cell.sites();
    double depth = depth(cell);
    double substitutions = Math.min(taxa, cell.height() * treeLength(cell, lengths));
    double changes = cell.sites() * Math.min(taxa, substitutions + cell.height() * taxa);
    double patterns = cell.sites() * -StrictMath.expm1(-substitutions);
    double mergers = Math.min(4 * taxa * patterns, changes * (2 * depth + 10));
    double evaluations = SECONDS_PER_MERGER * width * mergers;
    double seconds =
        TIMER_SECONDS
            + SECONDS_PER_TAXON * taxa * width
            + SECONDS_PER_CHARACTER * characters
            + SECONDS_PER_CHANGE * changes
            + Math.max(evaluations, Math.min(8 * evaluations, 1));
    double bytes = BASE_BYTES + 2 * characters + 4000 * taxa * width;
    return new Estimate(seconds, (long) bytes);
  }

  /** Timing so many further methods, on data whose paper's arms take the given estimate. */
  static Estimate ofMethods(Estimate arms, int count) {
    return count == 0
        ? Estimate.NOTHING
        : new Estimate(2 * count * (TIMER_SECONDS + arms.seconds()), 2 * arms.bytes());
  }

  /** An added shape is taken for one of middling balance. */
  private static Shape shapeOf(Cell cell) {
    return Shapes.builtIn(cell.shape()).orElse(Shape.UNIFORM);
  }

  /** The work of a merger, relative to one category of DNA. */
  static double width(int states, int categories) {
    return categories * states * states / 16.0;
  }

  /** The mean number of edges above a tip. */
  private static double depth(Cell cell) {
    double log = StrictMath.log(cell.taxa());
    return switch (shapeOf(cell)) {
      case YULE -> 2 * log;
      case BETA_CRITICAL -> 0.3 * log * log + 0.8 * log;
      case UNIFORM -> StrictMath.sqrt(Math.PI * cell.taxa());
      case CATERPILLAR -> cell.taxa() / 2.0;
    };
  }

  /** The typical total length of a tree of height 1. */
  private static double treeLength(Cell cell, BranchLengths lengths) {
    double taxa = cell.taxa();
    boolean clock = lengths == BranchLengths.CLOCK;
    return switch (shapeOf(cell)) {
      case YULE -> taxa / StrictMath.log(taxa);
      case BETA_CRITICAL -> taxa / 2;
      case UNIFORM -> clock ? taxa / 2 : 2 * taxa / depth(cell);
      case CATERPILLAR -> clock ? taxa / 2 : 3 * taxa;
    };
  }
}
