package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.lvd.alignment.Alphabet;
import org.lvd.bench.timing.Jit;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

/**
 * Warms the JIT on both decompositions before a kind of model is first timed. The data are always
 * the same, so that the compiled code does not depend on which run comes first.
 */
final class Rehearsal {
  /** What decides which code a model runs. */
  record Kind(Alphabet alphabet, boolean categories, boolean invariantSites) {
    static Kind of(SiteModel part) {
      return new Kind(part.alphabet(), part.categoryCount() > 1, part.invariantProportion() > 0);
    }
  }

  private record Scene(Shape shape, int taxa, int sites, double height) {}

  /** Sparse and dense steps, short and long paths, and partials small enough to be rescaled. */
  private static final List<Scene> SCENES =
      List.of(
          new Scene(Shape.YULE, 60, 200, 0.01),
          new Scene(Shape.BETA_CRITICAL, 100, 50, 0.1),
          new Scene(Shape.UNIFORM, 200, 200, 0.001),
          new Scene(Shape.CATERPILLAR, 200, 20, 0.01),
          new Scene(Shape.UNIFORM, 600, 3, 10));

  /** Uncompiled vector code is so slow that it can take this long to catch the JIT's eye. */
  static final double QUIET_SECONDS = 0.5;

  private final Set<Kind> rehearsed = new HashSet<>();

  void prepareFor(SiteModel part) {
    if (rehearsed.add(Kind.of(part))) {
      Jit.settle(QUIET_SECONDS, evaluations(Model.of(part)));
    }
  }

  /** Returns the data to warm up on. The first are too small to need rescaling. */
  static List<Subject> scenes(Model model) {
    List<Subject> subjects = new ArrayList<>();
    for (Scene scene : SCENES) {
      long seed = 2L * subjects.size();
      Phylogeny tree =
          RandomTrees.sample(
              scene.shape(), scene.taxa(), scene.height(), BranchLengths.CLOCK, seed);
      subjects.add(
          new Subject(tree, RandomAlignments.evolve(tree, model, scene.sites(), seed), model));
    }
    return subjects;
  }

  private static List<DoubleSupplier> evaluations(Model model) {
    List<DoubleSupplier> evaluations = new ArrayList<>();
    for (Subject scene : scenes(model)) {
      Updating updating = Updating.prepare(scene.alignment(), model);
      evaluations.add(updating.on(Decomposition.pruning(scene.tree()))::logLikelihood);
      evaluations.add(updating.on(Decomposition.balanced(scene.tree()))::logLikelihood);
    }
    return evaluations;
  }
}
