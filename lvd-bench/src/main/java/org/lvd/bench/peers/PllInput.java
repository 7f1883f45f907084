package org.lvd.bench.peers;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.tree.Phylogeny;

/** Writes a problem in the order in which {@code pll_driver.c} reads it. */
final class PllInput {
  private final Writer out;
  private final Scaling scaling;

  PllInput(Writer out, Scaling scaling) {
    this.out = out;
    this.scaling = scaling;
  }

  @SuppressWarnings("EnumOrdinal") // The C driver has the same enum.
  void write(Problem problem) throws IOException {
    Phylogeny tree = problem.tree();
    numbers(scaling.ordinal(), tree.tipCount());
    numbers(problem.parts().size());
    for (Part part : problem.parts()) {
      numbers(part.states(), part.patterns().count());
      categories(part);
      numbers(part.frequencies());
      exchangeabilities(part);
      numbers(part.patternWeights());
      tips(part, tree.tipCount());
    }
    Plan plan = problem.plan();
    numbers(plan.partialCount(), plan.spareCount(), Plan.SPARE_MATRICES, plan.lap().size());
    evaluation(plan.first());
    for (List<Evaluation> step : plan.lap()) {
      numbers(step.size());
      for (Evaluation evaluation : step) {
        evaluation(evaluation);
      }
    }
  }

  /**
   * libpll's own invariant sites are quicker than one more category, but it does not scale them,
   * and it takes a column that could be constant in several states for variable.
   */
  private void categories(Part part) throws IOException {
    if (scaling == Scaling.PER_CATEGORY) {
      numbers(part.allRates().length, 0);
      numbers(part.allRates());
      numbers(part.allWeights());
    } else {
      double invariant = part.model().invariantProportion();
      numbers(part.model().categoryCount(), invariant);
      numbers(part.variableRates().map(rate -> rate * (1 - invariant)).toArray());
      numbers(part.variableWeights().map(weight -> weight / (1 - invariant)).toArray());
    }
  }

  private void exchangeabilities(Part part) throws IOException {
    double[] rates = part.rateMatrix();
    double[] frequencies = part.frequencies();
    int states = part.states();
    for (int from = 0; from < states; from++) {
      for (int to = from + 1; to < states; to++) {
        numbers(Math.max(0, rates[from * states + to] / frequencies[to]));
      }
    }
  }

  private void tips(Part part, int tipCount) throws IOException {
    Alphabet alphabet = part.alphabet();
    numbers(alphabet.codeCount());
    numbers(IntStream.range(0, alphabet.codeCount()).mapToDouble(alphabet::stateSet).toArray());
    for (int tip = 0; tip < tipCount; tip++) {
      int[] letters = Arrays.stream(part.codes(tip)).map(code -> 'A' + code).toArray();
      out.write(new String(letters, 0, letters.length));
    }
  }

  private void evaluation(Evaluation evaluation) throws IOException {
    numbers(evaluation.branches().length, evaluation.operations().size());
    numbers(Arrays.stream(evaluation.branches()).asDoubleStream().toArray());
    numbers(evaluation.lengths());
    for (Evaluation.Operation operation : evaluation.operations()) {
      partials(operation.result(), operation.left(), operation.right());
      numbers(operation.newRepeats() ? 1 : 0);
    }
    partials(evaluation.near(), evaluation.far());
    Evaluation.Fit fit = evaluation.fit().orElse(new Evaluation.Fit(0, 0, 0, true));
    numbers(evaluation.fit().isPresent() ? 1 : 0, fit.valued() ? 1 : 0);
    numbers(fit.start(), fit.low(), fit.high());
  }

  private void partials(Evaluation.Partial... partials) throws IOException {
    for (Evaluation.Partial partial : partials) {
      numbers(partial.node(), partial.branch(), partial.number());
    }
  }

  private void numbers(double... values) throws IOException {
    for (double value : values) {
      out.write(" " + value + " ");
    }
  }
}
