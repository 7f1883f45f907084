package org.lvd.bench.peers;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Patterns;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;

/** One partition in the terms that the peers take: distinct patterns and a model's numbers. */
record Part(Patterns patterns, SiteModel model) {
  /** Our drivers give a peer one matrix, on nucleotides or amino acids. */
  void checkSuitsPeers() {
    if (model.substitutions().size() > 1
        || model.ascertainment().isPresent()
        || !(alphabet().equals(Alphabet.DNA) || alphabet().equals(Alphabet.PROTEIN))) {
      throw new PeerException(
          "it is timed only on DNA or protein under one matrix and without +ASC; `lvd peers fit` takes other models");
    }
  }

  Alphabet alphabet() {
    return model.alphabet();
  }

  int states() {
    return alphabet().stateCount();
  }

  double[] frequencies() {
    return IntStream.range(0, states()).mapToDouble(model.substitution()::frequency).toArray();
  }

  double[] patternWeights() {
    return IntStream.range(0, patterns.count()).mapToDouble(patterns::weight).toArray();
  }

  int[] codes(int tip) {
    int[] codes = new int[patterns.count()];
    for (int pattern = 0; pattern < codes.length; pattern++) {
      codes[pattern] = patterns.code(tip, pattern);
    }
    return codes;
  }

  /** Returns the rate matrix Q, row-major. */
  double[] rateMatrix() {
    SubstitutionModel substitution = model.substitution();
    double[] eigenvalues = substitution.eigenvalues();
    double[] rates = new double[states() * states()];
    for (int k = 0; k < eigenvalues.length; k++) {
      double[] projector = substitution.projector(k);
      for (int entry = 0; entry < rates.length; entry++) {
        rates[entry] += eigenvalues[k] * projector[entry];
      }
    }
    return rates;
  }

  /** Returns the rates of the categories of variable sites. */
  DoubleStream variableRates() {
    return IntStream.range(0, model.categoryCount()).mapToDouble(model::rate);
  }

  /** Returns their weights, which sum to one less the invariant proportion. */
  DoubleStream variableWeights() {
    return IntStream.range(0, model.categoryCount()).mapToDouble(model::weight);
  }

  /** Returns the rates with invariant sites as one more category, as BEAST gives them to BEAGLE. */
  double[] allRates() {
    return withInvariant(variableRates(), 0);
  }

  double[] allWeights() {
    return withInvariant(variableWeights(), model.invariantProportion());
  }

  private double[] withInvariant(DoubleStream variable, double last) {
    return model.invariantProportion() > 0
        ? DoubleStream.concat(variable, DoubleStream.of(last)).toArray()
        : variable.toArray();
  }

  /** Returns the number of doubles in one node's partial likelihoods. */
  long partialSize() {
    return (long) patterns.count() * states() * allRates().length;
  }
}
