package org.lvd.beast;

import beast.base.evolution.substitutionmodel.BinaryCovarion;
import beast.base.evolution.substitutionmodel.EmpiricalSubstitutionModel;
import beast.base.evolution.substitutionmodel.GTR;
import beast.base.evolution.substitutionmodel.GeneralSubstitutionModel;
import beast.base.evolution.substitutionmodel.HKY;
import beast.base.evolution.substitutionmodel.JukesCantor;
import beast.base.evolution.substitutionmodel.SYM;
import beast.base.evolution.substitutionmodel.SubstitutionModel;
import beast.base.evolution.substitutionmodel.TIM;
import beast.base.evolution.substitutionmodel.TN93;
import beast.base.evolution.substitutionmodel.TVM;
import java.util.Arrays;
import java.util.stream.Stream;

/** Reads the current exchangeabilities of one of BEAST's reversible substitution models. */
@FunctionalInterface
interface Exchangeabilities {
  /** Returns the upper triangle by rows, in a new array. */
  double[] read() throws Unsupported;

  /** Returns the changes of state per unit of length, given what was read and the frequencies. */
  default double speed(double[] exchange, double[] frequencies) {
    return 1 / Arrays.stream(frequencies).sum();
  }

  static Exchangeabilities of(SubstitutionModel model) throws Unsupported {
    if (model instanceof BinaryCovarion covarion
        && Obstacles.behavesAs(model, BinaryCovarion.class)) {
      return new Covarion(covarion);
    }
    if (Obstacles.behavesAs(model, JukesCantor.class)) {
      return () -> transitions(1, 1);
    }
    if (model instanceof HKY hky && Obstacles.behavesAs(model, HKY.class)) {
      return () -> {
        double kappa = hky.kappaInput.get().getArrayValue();
        return transitions(kappa, kappa);
      };
    }
    if (model instanceof TN93 tn93 && Obstacles.behavesAs(model, TN93.class)) {
      return () -> transitions(tn93.getKappa1(), tn93.getKappa2());
    }
    if (model instanceof GeneralSubstitutionModel general) {
      // A protein matrix only fills in the abstract methods of the last of these.
      if (Stream.of(GTR.class, SYM.class, TIM.class, TVM.class, EmpiricalSubstitutionModel.class)
          .anyMatch(known -> Obstacles.behavesAs(model, known))) {
        return () -> upperTriangle(general);
      }
      if (Obstacles.behavesAs(model, GeneralSubstitutionModel.class)) {
        Unsupported.unless(
            !Obstacles.isSampled(general.ratesInput.get()),
            "the sampled rates of a GeneralSubstitutionModel need not be reversible");
        return () -> upperTriangle(general);
      }
    }
    throw new Unsupported("the substitution model is " + model.getClass().getName());
  }

  private static double[] transitions(double purines, double pyrimidines) {
    return new double[] {1, purines, 1, 1, pyrimidines, 1};
  }

  /** BEAST lists the rates by rows, without the diagonal. */
  private static double[] upperTriangle(GeneralSubstitutionModel model) throws Unsupported {
    double[] rates;
    // Partitions on several threads may share the model, and this is BEAST's own lock.
    synchronized (model) {
      model.setupRelativeRates();
      rates = model.getRelativeRates();
    }
    int others = model.getStateCount() - 1;
    double[] triangle = new double[rates.length / 2];
    int pair = 0;
    for (int from = 0; from < others; from++) {
      for (int to = from + 1; to <= others; to++) {
        triangle[pair] = rates[from * others + to - 1];
        Unsupported.unless(
            triangle[pair++] == rates[to * others + from],
            "the substitution rates are not symmetric");
      }
    }
    return triangle;
  }
}
