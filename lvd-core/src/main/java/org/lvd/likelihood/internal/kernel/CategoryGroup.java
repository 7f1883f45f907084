package org.lvd.likelihood.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.model.internal.Uniformisation;

/**
 * The categories that a kernel computes together, one per lane, with the model laid out for it.
 * Lanes left over repeat the last category at weight zero.
 */
public final class CategoryGroup {
  /** Keeps the shortest branch's probabilities well above the floor. */
  private static final double MARGIN = 0x1p20;

  /** Frequency times category weight, by state and lane. */
  public final double[] rootWeights;

  /** Each lane's factor on lengths. */
  public final double[] rates;

  /** Each lane's substitution model. */
  final List<SubstitutionModel> substitutions = new ArrayList<>();

  /** Eigenvalue times rate, by eigenvalue and lane, padded with zeros to whole vectors. */
  final double[] decays;

  /** The largest magnitude among the decays. */
  final double fastestDecay;

  /** The eigenvectors in the form that the kernel makes transition matrices from. */
  final double[] spectrum;

  /** Each lane's series, made on first use. Threads that race only repeat the work. */
  private final @Nullable Uniformisation[] series;

  final Alphabet alphabet;
  private final int states;

  /** The least magnitude in the rate matrices, or NaN if their spectra cannot be used. */
  private final double leastRate;

  /** The shortest positive length for which the spectral sum is accurate and respects the floor. */
  private final double shortestSpectral;

  /** Makes one entry of a matrix from a lane's model and a pair of its states. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry. */
    double at(int lane, SubstitutionModel model, int from, int to);
  }

  /**
   * Lays out the categories from a first one on.
   *
   * @param spectra gives the kernel's form of the lanes' spectra
   * @param like a group with the same substitution models, if there is one
   */
  CategoryGroup(
      SiteModel model,
      int first,
      int lanes,
      Function<List<SubstitutionModel>, double[]> spectra,
      @Nullable CategoryGroup like) {
    alphabet = model.alphabet();
    states = Table.statesFor(alphabet);
    rates = new double[lanes];
    rootWeights = new double[states * lanes];
    decays = new double[((states - 1) * lanes + 3) & -4];
    double slowest = Double.MAX_VALUE;
    double fastest = 0;
    for (int lane = 0; lane < lanes; lane++) {
      int category = Math.min(first + lane, model.categoryCount() - 1);
      SubstitutionModel substitution = model.substitution(category);
      substitutions.add(substitution);
      rates[lane] = model.rate(category);
      slowest = rates[lane] > 0 ? Math.min(slowest, rates[lane]) : slowest;
      for (int state = 0; state < substitution.stateCount() && category == first + lane; state++) {
        rootWeights[state * lanes + lane] = model.weight(category) * substitution.frequency(state);
      }
      double[] eigenvalues =
          substitution.isWellConditioned() ? substitution.eigenvalues() : new double[0];
      for (int k = 0; k < eigenvalues.length; k++) {
        decays[k * lanes + lane] = eigenvalues[k] * rates[lane];
        fastest = Math.max(fastest, -decays[k * lanes + lane]);
      }
    }
    fastestDecay = fastest;
    series = like != null ? like.series : new Uniformisation[lanes];
    leastRate = like != null ? like.leastRate : leastRate(substitutions);
    spectrum =
        like != null ? like.spectrum : leastRate > 0 ? spectra.apply(substitutions) : new double[0];
    shortestSpectral = leastRate > 0 ? MARGIN * Table.FLOOR / leastRate / slowest : Double.NaN;
  }

  private static double leastRate(List<SubstitutionModel> models) {
    double least = Double.MAX_VALUE;
    for (SubstitutionModel model : models) {
      if (!model.isWellConditioned()) {
        return Double.NaN;
      }
      for (int from = 0; from < model.stateCount(); from++) {
        for (int to = 0; to < model.stateCount(); to++) {
          least = Math.min(least, Math.abs(model.rate(from, to)));
        }
      }
    }
    return least;
  }

  /** Returns a lane's transition matrices as a series, which serves where the spectrum does not. */
  public Uniformisation series(int lane) {
    Uniformisation made = series[lane];
    if (made == null) {
      SubstitutionModel model = substitutions.get(lane);
      int own = model.stateCount();
      double[] matrix = new double[own * own];
      Arrays.setAll(matrix, at -> model.rate(at / own, at % own));
      made = new Uniformisation(matrix, own);
      series[lane] = made;
    }
    return made;
  }

  /** Returns whether the kernel's sum over the spectrum may be used for this length. */
  boolean isSpectral(double length) {
    return length >= shortestSpectral || (length == 0 && !Double.isNaN(shortestSpectral));
  }

  /** Lays out a matrix for each lane like one entry of a segment, with zeros for added states. */
  public double[] layOut(Entries entries) {
    int lanes = rates.length;
    double[] matrix = new double[states * states * lanes];
    for (int lane = 0; lane < lanes; lane++) {
      SubstitutionModel model = substitutions.get(lane);
      for (int to = 0; to < model.stateCount(); to++) {
        for (int from = 0; from < model.stateCount(); from++) {
          matrix[(to * states + from) * lanes + lane] = entries.at(lane, model, from, to);
        }
      }
    }
    return matrix;
  }
}
