package org.lvd.bench.experiment;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.simulation.Shapes;

/** How much of the paper's evaluation {@code reproduce} does, from the least to the most. */
public enum Preset {
  /** A first look, on the small corner of the grid. */
  QUICK(20, 3, 200, 1),
  /** Every cell of the grid, with few replicates. */
  STANDARD(100, 1, 500, 3),
  /** The paper's own sizes. */
  PAPER(100, 100, Integer.MAX_VALUE, 5);

  private static final List<String> SHAPES = Shapes.OF_THE_PAPER;

  private final int treeReplicates;
  private final int gridReplicates;
  private final int pairsPerCollection;
  private final int stateReplicates;

  Preset(int treeReplicates, int gridReplicates, int pairsPerCollection, int stateReplicates) {
    this.stateReplicates = stateReplicates;
    this.treeReplicates = treeReplicates;
    this.gridReplicates = gridReplicates;
    this.pairsPerCollection = pairsPerCollection;
  }

  /** Returns the preset of this name. */
  public static Preset parse(String name) {
    return Stream.of(values())
        .filter(preset -> preset.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no preset '" + name + "'; choose quick, standard or paper"));
  }

  TreeSample heights(long seed) {
    return new TreeSample(SHAPES, Heights.TAXA, treeReplicates, seed);
  }

  TreeSample updates(long seed) {
    return new TreeSample(SHAPES, List.of(1000), treeReplicates, seed);
  }

  Grid grid(long seed) {
    int sizes = this == QUICK ? 2 : 3;
    return new Grid(
        new TreeSample(SHAPES, List.of(100, 1000, 10_000).subList(0, sizes), gridReplicates, seed),
        List.of(1000, 10_000, 100_000).subList(0, sizes),
        List.of(0.1, 0.01, 0.001, 0.0001));
  }

  States states(long seed) {
    TreeSample trees = new TreeSample(SHAPES, List.of(1000), stateReplicates, seed);
    return this == QUICK
        ? new States(new Grid(trees, List.of(1000), List.of(0.001)), List.of(2, 4, 20))
        : new States(
            new Grid(trees, List.of(1000), List.of(0.01, 0.001, 0.0001)), List.of(2, 4, 20, 61));
  }

  int pairsPerCollection() {
    return pairsPerCollection;
  }

  boolean hasBriefBenchmarks() {
    return this == QUICK;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
