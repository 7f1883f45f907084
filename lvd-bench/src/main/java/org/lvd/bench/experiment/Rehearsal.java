package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
 * Warms the JIT before anything is first timed on a kind of model. The data are always the same, so
 * that the compiled code does not depend on which run comes first.
 */
final class Rehearsal {
  /** What decides which code runs. */
  private record Kind(
      List<Contender> contenders, Alphabet alphabet, boolean categories, boolean invariantSites) {}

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
  private static final double QUIET_SECONDS = 0.5;

  private static final long WALL_NANOS = 2_000_000_000L;
  private static final int CALLS_PER_SCENE = 6;

  private final Set<Kind> rehearsed = new HashSet<>();

  /** Rehearses the paper's two methods, and any contenders, for each model of a subject. */
  void prepareFor(Subject subject, List<Contender> contenders) {
    for (SiteModel part : subject.model().siteModels(subject.alignment().siteCount())) {
      Kind kind =
          new Kind(
              contenders,
              part.alphabet(),
              part.categoryCount() > 1,
              part.invariantProportion() > 0);
      if (!rehearsed.contains(kind)) {
        // A mixture runs the code of any model with categories, in far more memory.
        SiteModel small =
            part.substitutions().size() > 1 ? part.withoutClasses().withGamma(1, 2) : part;
        rehearse(scenes(Model.of(small.withoutAscertainment())), contenders);
        rehearsed.add(kind);
      }
    }
  }

  private static void rehearse(List<Subject> scenes, List<Contender> contenders) {
    contenders.forEach(contender -> contender.examine(scenes.get(0)));
    List<Runnable> acts = new ArrayList<>();
    for (Subject scene : scenes) {
      Updating updating = Updating.prepare(scene.alignment(), scene.model());
      acts.add(updating.on(Decomposition.pruning(scene.tree()))::logLikelihood);
      acts.add(updating.on(Decomposition.balanced(scene.tree()))::logLikelihood);
      contenders.forEach(contender -> acts.add(() -> play(contender, scene)));
    }
    if (contenders.stream().anyMatch(Contender::usesOtherThreads)) {
      for (long start = System.nanoTime(); System.nanoTime() - start < WALL_NANOS; ) {
        acts.forEach(Runnable::run);
      }
    } else {
      Jit.settle(QUIET_SECONDS, () -> acts.forEach(Runnable::run));
    }
  }

  private static void play(Contender contender, Subject scene) {
    try (Contender.Ready ready = contender.prepare(scene)) {
      for (int call = 0; call < CALLS_PER_SCENE; call++) {
        ready.evaluate();
      }
    }
  }

  /** Returns the data to warm up on. The first are too small to need rescaling. */
  private static List<Subject> scenes(Model model) {
    List<Subject> subjects = new ArrayList<>();
    for (Scene scene : SCENES) {
      long seed = 2L * subjects.size();
      Phylogeny tree =
          RandomTrees.sample(
              scene.shape(), scene.taxa(), scene.height(), BranchLengths.CLOCK, seed);
      int sites = scene.sites() * (Sweep.hasCodons(model) ? 3 : 1);
      subjects.add(new Subject(tree, RandomAlignments.evolve(tree, model, sites, seed), model));
    }
    return subjects;
  }
}
