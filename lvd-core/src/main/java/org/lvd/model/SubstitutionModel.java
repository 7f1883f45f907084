package org.lvd.model;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;
import org.lvd.model.internal.Spectrum;
import org.lvd.model.internal.Uniformisation;
import org.lvd.model.internal.Values;

/**
 * A time-reversible substitution process, scaled to one expected substitution per unit of branch
 * length. It is immutable and safe to share between threads.
 *
 * <p>States are in the order of the {@link Alphabet}. Matrices are row-major: the entry for a
 * change is at {@code from * stateCount() + to}.
 */
public final class SubstitutionModel {
  /** Below this the terms of the spectral sum are subnormal, and can round to a negative total. */
  private static final double SHORTEST_FOR_SPECTRUM = 1e-300;

  private final Alphabet alphabet;
  private final Supplier<String> name;
  private final double[] exchangeabilities;
  private final double[] givenFrequencies;
  private final boolean nameImpliesFrequencies;
  private final double[] frequencies;
  private final double[] rates;
  private final boolean wellConditioned;

  // Made on first use. Both classes are immutable, so threads that race only repeat the work.
  private @Nullable Spectrum spectrum;
  private @Nullable Uniformisation uniformisation;

  /** The name includes the rates, and is written only on demand to keep construction cheap. */
  SubstitutionModel(
      Alphabet alphabet,
      Supplier<String> name,
      double[] exchangeabilities,
      double[] frequencies,
      boolean nameImpliesFrequencies) {
    int states = alphabet.stateCount();
    this.alphabet = alphabet;
    this.name = name;
    this.exchangeabilities =
        Values.checked(exchangeabilities, states * (states - 1) / 2, "substitution rates");
    this.givenFrequencies = Values.checked(frequencies, states, "frequencies");
    this.nameImpliesFrequencies = nameImpliesFrequencies;
    this.frequencies = Values.normalised(givenFrequencies);
    this.rates = rateMatrix(Values.normalised(this.exchangeabilities), this.frequencies);
    this.wellConditioned = Spectrum.isWellConditioned(rates, this.frequencies);
  }

  /**
   * Returns the general time-reversible model. Only the ratios within each array matter.
   *
   * @param exchangeabilities the upper triangle by rows: AC, AG, AT, CG, CT and GT for DNA, and 190
   *     values for protein
   * @param frequencies one value per state
   * @throws InputException if a count is wrong or a value is negative or not finite
   */
  public static SubstitutionModel gtr(
      Alphabet alphabet, double[] exchangeabilities, double[] frequencies) {
    double[] values = exchangeabilities.clone();
    String name =
        alphabet.equals(Alphabet.DNA)
            ? "GTR"
            : alphabet.equals(Alphabet.PROTEIN)
                ? "PROTGTR"
                : "MULTI" + alphabet.stateCount() + "_GTR";
    return new SubstitutionModel(
        alphabet, () -> name + Values.braced(values), values, frequencies, false);
  }

  /**
   * Returns the HKY model with the given ratio of transition to transversion rates.
   *
   * @throws InputException if a count is wrong or a value is negative or not finite
   */
  public static SubstitutionModel hky(double kappa, double[] frequencies) {
    double[] values = {1, kappa, 1, 1, kappa, 1};
    return new SubstitutionModel(
        Alphabet.DNA, () -> "HKY" + Values.braced(1, kappa), values, frequencies, false);
  }

  private static double[] rateMatrix(double[] exchangeabilities, double[] frequencies) {
    int states = frequencies.length;
    double[] rates = new double[states * states];
    double mean = 0;
    int pair = 0;
    for (int from = 0; from < states; from++) {
      for (int to = from + 1; to < states; to++, pair++) {
        rates[from * states + to] = exchangeabilities[pair] * frequencies[to];
        rates[to * states + from] = exchangeabilities[pair] * frequencies[from];
        rates[from * states + from] -= rates[from * states + to];
        rates[to * states + to] -= rates[to * states + from];
      }
      mean -= frequencies[from] * rates[from * states + from];
    }
    if (mean > 0 && mean < Double.MIN_NORMAL) {
      throw new InputException(
          "the rates and frequencies span over 300 orders of magnitude; write 0 for the smallest");
    }
    // With a single state in the data nothing can change, and there is no mean rate to scale by.
    for (int entry = 0; entry < rates.length; entry++) {
      rates[entry] = mean > 0 ? rates[entry] / mean : 0;
    }
    return rates;
  }

  /**
   * Returns the same exchangeabilities with other frequencies, of which only the ratios matter.
   *
   * @throws InputException if the count is wrong or a value is negative or not finite
   */
  public SubstitutionModel withFrequencies(double[] frequencies) {
    return new SubstitutionModel(alphabet, name, exchangeabilities, frequencies, false);
  }

  /** Returns the alphabet whose states change. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the number of the alphabet's states. */
  public int stateCount() {
    return frequencies.length;
  }

  /** Returns the stationary frequency of a state. The frequencies sum to 1, and may be 0. */
  public double frequency(int state) {
    return frequencies[state];
  }

  /** Returns an entry of the rate matrix. Each row sums to zero. */
  public double rate(int from, int to) {
    return rates[from * stateCount() + to];
  }

  /** Returns a copy of the exchangeabilities as they were given, in the order of {@link #gtr}. */
  public double[] exchangeabilities() {
    return exchangeabilities.clone();
  }

  /**
   * Writes the transition probabilities of a branch into the first {@code stateCount()} squared
   * entries of the array. Each keeps its relative precision on the shortest branches, also where
   * rates or frequencies are zero or tiny.
   *
   * @throws IllegalArgumentException if the length is negative or NaN
   */
  public void transitionMatrix(double length, double[] out) {
    if (!(length >= 0)) {
      throw new IllegalArgumentException("a branch cannot have length " + length);
    }
    if (wellConditioned && (length == 0 || length > SHORTEST_FOR_SPECTRUM)) {
      spectrum().exponentiate(length, out);
    } else {
      uniformisation().exponentiate(length, out);
    }
  }

  /**
   * Tells whether {@code I + sum of expm1(eigenvalues()[k] * t) * projector(k)} gives every
   * transition probability to about ten digits at every length t above 1e-300. If not, because a
   * rate or a frequency is zero or tiny, use {@link #transitionMatrix} instead.
   */
  public boolean isWellConditioned() {
    return wellConditioned;
  }

  /** Returns the eigenvalues of the rate matrix but for its zero: one fewer than the states. */
  public double[] eigenvalues() {
    return spectrum().eigenvalues();
  }

  /** Returns the matrix that goes with {@code eigenvalues()[k]}: see {@link #isWellConditioned}. */
  public double[] projector(int k) {
    return spectrum().projector(k);
  }

  private Spectrum spectrum() {
    Spectrum made = spectrum;
    if (made == null) {
      made = new Spectrum(rates, frequencies);
      spectrum = made;
    }
    return made;
  }

  private Uniformisation uniformisation() {
    Uniformisation made = uniformisation;
    if (made == null) {
      made = new Uniformisation(rates, stateCount());
      uniformisation = made;
    }
    return made;
  }

  double[] givenFrequencies() {
    return givenFrequencies.clone();
  }

  /** Returns the name and the rates, without the frequencies. */
  String name() {
    return name.get();
  }

  /** Tells whether the other model has the same states, rates and frequencies, under any name. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SubstitutionModel that
        && alphabet.equals(that.alphabet)
        && Arrays.equals(frequencies, that.frequencies)
        && Arrays.equals(rates, that.rates);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(frequencies) + Arrays.hashCode(rates);
  }

  /** Returns the model in RAxML-NG's notation. */
  @Override
  public String toString() {
    if (nameImpliesFrequencies) {
      return name();
    }
    boolean equal = Arrays.stream(frequencies).allMatch(value -> value == frequencies[0]);
    return name() + (equal ? "+FE" : "+FU" + Values.braced(givenFrequencies));
  }
}
