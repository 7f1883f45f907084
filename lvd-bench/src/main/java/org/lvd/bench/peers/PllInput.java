package org.lvd.bench.peers;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.bench.edits.Script;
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
    numbers(IntStream.range(0, tree.edgeCount()).mapToDouble(tree::parent).toArray());
    numbers(tree.branchLengths());
    numbers(problem.parts().size());
    for (Part part : problem.parts()) {
      numbers(part.states(), part.patterns().count());
      categories(part);
      numbers(part.frequencies());
      exchangeabilities(part);
      numbers(part.patternWeights());
      tips(part, tree.tipCount());
    }
    script(problem.script());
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

  private void script(Script script) throws IOException {
    numbers(script.fulls().size(), script.edits().size());
    for (double[] lengths : script.fulls()) {
      numbers(lengths);
    }
    numbers(script.edits().stream().mapToDouble(Script.Edit::edge).toArray());
    numbers(script.edits().stream().mapToDouble(Script.Edit::length).toArray());
  }

  private void numbers(double... values) throws IOException {
    for (double value : values) {
      out.write(" " + value + " ");
    }
  }
}
