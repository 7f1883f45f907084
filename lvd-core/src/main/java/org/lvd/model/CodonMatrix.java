package org.lvd.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.GeneticCode;

/**
 * The rates between codons that differ in one nucleotide. They go by the frequency of the new codon
 * (Goldman and Yang 1994), or by that of its new nucleotide (Muse and Gaut 1994).
 */
final class CodonMatrix {
  /** The matrices by IQ-TREE's names. */
  enum Kind {
    GY(true, false),
    GY0K(false, false),
    MG(false, true),
    MGK(true, true);

    final boolean hasKappa;
    final boolean byNucleotide;

    Kind(boolean hasKappa, boolean byNucleotide) {
      this.hasKappa = hasKappa;
      this.byNucleotide = byNucleotide;
    }
  }

  /** A pair of neighbours, with its exchangeability and its flow where kappa and omega are 1. */
  private record Change(
      int pair, boolean transition, boolean synonymous, double exchange, double flow) {}

  final Kind kind;
  final CodonFrequencies frequencies;
  private final List<Change> changes = new ArrayList<>();

  CodonMatrix(Kind kind, CodonFrequencies frequencies) {
    this.kind = kind;
    this.frequencies = frequencies;
    int states = frequencies.alphabet.stateCount();
    for (int one = 0, pair = 0; one < states; one++) {
      for (int other = one + 1; other < states; other++, pair++) {
        addIfNeighbours(one, other, pair);
      }
    }
  }

  private void addIfNeighbours(int one, int other, int pair) {
    Alphabet alphabet = frequencies.alphabet;
    String from = alphabet.label(one);
    String to = alphabet.label(other);
    int[] differing =
        IntStream.range(0, 3).filter(at -> from.charAt(at) != to.charAt(at)).toArray();
    if (differing.length != 1) {
      return;
    }
    int position = differing[0];
    double kept =
        frequencies.share(one, (position + 1) % 3) * frequencies.share(one, (position + 2) % 3);
    double exchange = kind.byNucleotide && kept > 0 ? 1 / kept : 1;
    changes.add(
        new Change(
            pair,
            isPurine(from.charAt(position)) == isPurine(to.charAt(position)),
            code().aminoAcid(from) == code().aminoAcid(to),
            exchange,
            exchange * frequencies.codons()[one] * frequencies.codons()[other]));
  }

  private static boolean isPurine(char nucleotide) {
    return nucleotide == 'A' || nucleotide == 'G';
  }

  GeneticCode code() {
    return frequencies.alphabet.geneticCode().orElseThrow();
  }

  /** Returns the matrix, scaled to one change per codon. */
  SubstitutionModel at(double kappa, double omega, Supplier<String> name) {
    int states = frequencies.alphabet.stateCount();
    double[] exchangeabilities = new double[states * (states - 1) / 2];
    for (Change change : changes) {
      exchangeabilities[change.pair] = change.exchange * factor(change, kappa, omega);
    }
    return new SubstitutionModel(
        frequencies.alphabet, name, exchangeabilities, frequencies.codons(), true);
  }

  /** Returns the rate of change before that scaling. */
  double flow(double kappa, double omega) {
    double flow = 0;
    for (Change change : changes) {
      flow += change.flow * factor(change, kappa, omega);
    }
    return flow;
  }

  private static double factor(Change change, double kappa, double omega) {
    return (change.transition ? kappa : 1) * (change.synonymous ? 1 : omega);
  }
}
