package org.lvd.bench.experiment;

import java.util.Arrays;
import java.util.List;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.bench.timing.Disagreement;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.extension.LikelihoodMethod;
import org.lvd.extension.LikelihoodMethod.Evaluation;
import org.lvd.likelihood.Options;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * A {@link LikelihoodMethod}. Its calls alternate between the tree's lengths and others, all
 * slightly longer, so that no call can be answered from the one before.
 */
record MethodContender(LikelihoodMethod method) implements Contender {
  static final List<MethodContender> ENGINES =
      List.of(
          new MethodContender(new Engine("engine", false)),
          new MethodContender(new Engine("engine-pruning", true)));

  /** The library's engine: it computes each distinct sub-pattern of a component once. */
  private record Engine(String name, boolean cladesOnly) implements LikelihoodMethod {
    @Override
    public Evaluation prepare(Phylogeny tree, Alignment alignment, Model model) {
      TreeLikelihood likelihood =
          TreeLikelihood.of(tree, alignment, model, Options.defaults().withCladesOnly(cladesOnly));
      return lengths -> {
        likelihood.setBranchLengths(lengths);
        double value = likelihood.logLikelihood();
        likelihood.accept();
        return value;
      };
    }
  }

  @Override
  public String name() {
    return method.name();
  }

  @Override
  public boolean usesOtherThreads() {
    return method.usesOtherThreads();
  }

  /** A method that ignored the lengths of a call would agree on every run, and be very fast. */
  @Override
  public void examine(Subject scene) {
    Updating updating = Updating.prepare(scene.alignment(), scene.model());
    Phylogeny tree = scene.tree();
    try (Evaluation evaluation = start(scene)) {
      for (Phylogeny variant : List.of(tree, tree.withBranchLengths(longer(tree)))) {
        Disagreement.check(
            name()
                + (variant == tree ? ", on a trial tree," : ", on a trial tree with new lengths,"),
            evaluation.logLikelihood(variant.branchLengths()),
            updating.on(Decomposition.pruning(variant)).logLikelihood(),
            0);
      }
    }
  }

  @Override
  public Ready prepare(Subject subject) {
    double[] own = subject.tree().branchLengths();
    double[] longer = longer(subject.tree());
    Evaluation evaluation = start(subject);
    return new Ready() {
      private boolean isOwn;
      private double value;

      @Override
      public double evaluate() {
        isOwn = !isOwn;
        double found = evaluation.logLikelihood(isOwn ? own : longer);
        value = isOwn ? found : value;
        return value;
      }

      @Override
      public void close() {
        evaluation.close();
      }
    };
  }

  private Evaluation start(Subject subject) {
    try {
      return method.prepare(subject.tree(), subject.alignment(), subject.model());
    } catch (InputException refusal) {
      throw new InputException(name() + " declines the data: " + refusal.getMessage(), refusal);
    }
  }

  /** Even a length of zero changes. */
  private static double[] longer(Phylogeny tree) {
    return Arrays.stream(tree.branchLengths()).map(length -> 1.01 * length + 1e-12).toArray();
  }
}
