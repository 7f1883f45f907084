package org.lvd.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.model.internal.Values;

/** The frequencies of a codon model, in the form that its term gives them. It is immutable. */
final class CodonFrequencies {
  /** The terms, each with the number of its values for nucleotides. */
  enum Form {
    FQ(0),
    F(0),
    F1X4(4),
    F3X4(12);

    final int nucleotides;

    Form(int nucleotides) {
      this.nucleotides = nucleotides;
    }
  }

  final Alphabet alphabet;
  final Form form;

  /** Empty if they are equal, or still to be counted. */
  private final double[] given;

  /** Whether the data decide them, now or before. */
  private final boolean fromData;

  /** By position and nucleotide. */
  private final double[][] nucleotides = new double[3][];

  private final double[] codons;

  /** Takes the term's values: those of each codon, of ACGT, or of ACGT at each position. */
  CodonFrequencies(Alphabet alphabet, Form form, double[] given) {
    this(alphabet, form, given, given.length == 0 && form != Form.FQ);
  }

  private CodonFrequencies(Alphabet alphabet, Form form, double[] given, boolean fromData) {
    this.alphabet = alphabet;
    this.form = form;
    this.fromData = fromData;
    int states = alphabet.stateCount();
    this.given =
        given.length == 0
            ? given
            : Values.checked(given, form == Form.F ? states : form.nucleotides, "frequencies");
    for (int position = 0; position < 3; position++) {
      int first = form == Form.F3X4 ? 4 * position : 0;
      nucleotides[position] =
          given.length == 0 || form == Form.F
              ? Values.equal(4)
              : Values.normalised(
                  Values.checked(Arrays.copyOfRange(given, first, first + 4), 4, "frequencies"));
    }
    double[] products =
        IntStream.range(0, states)
            .mapToDouble(state -> share(state, 0) * share(state, 1) * share(state, 2))
            .toArray();
    codons =
        Values.normalised(
            Values.checked(
                form == Form.F && given.length > 0 ? given : products,
                states,
                "frequencies of the sense codons"));
  }

  /** Returns the frequency of the nucleotide that a codon has at a position. */
  double share(int state, int position) {
    return nucleotides[position][nucleotide(state, position)];
  }

  private int nucleotide(int state, int position) {
    return Alphabet.DNA.code(alphabet.label(state).charAt(position));
  }

  /** Returns the codons' frequencies, which the caller must not change. */
  double[] codons() {
    return codons;
  }

  boolean needsData() {
    return fromData && given.length == 0;
  }

  /**
   * Returns those of the data. As in codeml, an ambiguity is shared by the frequencies so far:
   * among codons for +F, and else among the nucleotides of its position.
   */
  CodonFrequencies counted(SiteCounts counts) {
    double[] codes = counts.codes().clone();
    codes[alphabet.unknown()] = 0;
    if (form == Form.F) {
      double[] each = Counting.IQ_TREE.frequencies(counts.alphabet(), codes);
      return new CodonFrequencies(alphabet, form, each, true);
    }
    double[][] letters = new double[form.nucleotides / 4][Alphabet.DNA.codeCount()];
    for (int code = 0; code < counts.alphabet().codeCount(); code++) {
      for (int position = 0; position < 3; position++) {
        int letter = Alphabet.DNA.code(counts.alphabet().label(code).charAt(position));
        letters[position % letters.length][letter] +=
            letter == Alphabet.DNA.unknown() ? 0 : codes[code];
      }
    }
    double[] shares =
        Arrays.stream(letters)
            .flatMapToDouble(
                each -> Arrays.stream(Counting.IQ_TREE.frequencies(Alphabet.DNA, each)))
            .toArray();
    return new CodonFrequencies(alphabet, form, shares, true);
  }

  int parameterCount() {
    return !fromData ? 0 : form == Form.F ? alphabet.stateCount() - 1 : form.nucleotides / 4 * 3;
  }

  @Override
  public String toString() {
    String name = form == Form.F && given.length > 0 ? "FU" : form.name();
    return "+" + name + (given.length == 0 ? "" : Values.braced(given));
  }
}
