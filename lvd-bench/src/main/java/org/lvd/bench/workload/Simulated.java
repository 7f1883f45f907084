package org.lvd.bench.workload;

import org.lvd.alignment.Alignment;
import org.lvd.decomposition.internal.updating.Updater;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.model.Model;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

/** A clock-like random tree, and an alignment that evolved on it under the model. */
public record Simulated(Phylogeny tree, Alignment alignment, Model model) {
  /** Gives the data of {@code lvd simulate --branch-lengths clock} with the same values. */
  public static Simulated of(
      Shape shape, int taxa, int sites, double height, String model, long seed) {
    Phylogeny tree = RandomTrees.sample(shape, taxa, height, BranchLengths.CLOCK, seed);
    Model parsed = Model.parse(model);
    return new Simulated(tree, RandomAlignments.evolve(tree, parsed, sites, seed), parsed);
  }

  /** Prepares the paper's updating on one of its two decompositions. */
  public Updater updater(Variant variant) {
    return Updating.prepare(alignment, model).on(variant.decompose(tree));
  }

  /** Prepares the engine, with one thread, on one of its two decompositions. */
  public Engine engine(Variant variant, Script script) {
    return new Engine(tree, alignment, model, new Engine.Setting(variant, 1), script);
  }
}
