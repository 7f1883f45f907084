package org.lvd.sim;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.model.SubstitutionModel;

/**
 * The sites that share a substitution model and a rate, and how they change in a packed row.
 *
 * <p>Along an edge each site is <em>hit</em> with the largest probability that any state has of
 * changing. Only hit sites are visited. They draw their new state from what is left of the
 * transition probabilities, so the result is exact on edges of any length.
 */
final class RateClass {
  /** Above this probability, drawing 64 sites at once beats skipping from hit to hit. */
  private static final double MANY_HITS = 1.0 / 128;

  private final int[] sites;
  private final SubstitutionModel model;
  private final double rate;
  private final SplitMix random;
  private final int bits;

  /** A DNA partition beside a protein one is stored as the amino acids with the same letters. */
  private final int[] codeOfState;

  /** Indexed by the code that a hit site has. */
  private final Choice[] nextStates;

  private final double[] matrix;

  RateClass(int[] sites, SubstitutionModel model, double rate, Alphabet stored, SplitMix random) {
    this.sites = sites;
    this.model = model;
    this.rate = rate;
    this.random = random;
    int states = model.stateCount();
    bits = stored.bitsPerCode();
    codeOfState = new int[states];
    Arrays.setAll(
        codeOfState,
        state ->
            stored.equals(model.alphabet()) ? state : stored.code(model.alphabet().symbol(state)));
    nextStates = new Choice[stored.codeCount()];
    Arrays.setAll(nextStates, code -> new Choice(states));
    matrix = new double[states * states];
  }

  /** Gives the sites states from the stationary distribution. */
  void start(long[] row) {
    Choice stationary =
        Choice.of(IntStream.range(0, model.stateCount()).mapToDouble(model::frequency).toArray());
    for (int site : sites) {
      long bit = (long) site * bits;
      row[(int) (bit >>> 6)] |= (long) codeOfState[stationary.draw(random)] << bit;
    }
  }

  /** Changes the sites as along an edge of the given length. */
  void evolve(long[] row, double length) {
    if (rate == 0 || length == 0) {
      return;
    }
    model.transitionMatrix(Math.min(length * rate, Double.MAX_VALUE), matrix);
    double hitProbability = conditionOnHit();
    if (hitProbability > MANY_HITS) {
      hitMany(row, hitProbability);
    } else if (hitProbability > 0) {
      hitFew(row, hitProbability);
    }
  }

  /** Sets the distributions of {@link #nextStates}, and returns the probability of a hit. */
  private double conditionOnHit() {
    int states = model.stateCount();
    double largest = 0;
    for (int from = 0; from < states; from++) {
      // One minus the diagonal would lose all digits on a short edge.
      double leaving = 0;
      for (int to = 0; to < states; to++) {
        leaving += to == from ? 0 : matrix[from * states + to];
      }
      matrix[from * states + from] = -leaving;
      largest = Math.max(largest, leaving);
    }
    for (int from = 0; from < states; from++) {
      matrix[from * states + from] += largest;
      nextStates[codeOfState[from]].setWeights(matrix, from * states);
    }
    return largest;
  }

  private void hitFew(long[] row, double probability) {
    double hazard = -StrictMath.log1p(-probability);
    for (double at = gap(hazard); at < sites.length; at += 1 + gap(hazard)) {
      hit(row, sites[(int) at]);
    }
  }

  /** Returns a geometric number of sites without a hit, as a double because it may be huge. */
  private double gap(double hazard) {
    return Math.floor(random.nextExponential() / hazard);
  }

  private void hitMany(long[] row, double probability) {
    for (int left = sites.length; left > 0; left -= Long.SIZE) {
      long hits = random.nextBits(probability) >>> Math.max(0, Long.SIZE - left);
      for (; hits != 0; hits &= hits - 1) {
        hit(row, sites[sites.length - left + Long.numberOfTrailingZeros(hits)]);
      }
    }
  }

  private void hit(long[] row, int site) {
    long bit = (long) site * bits;
    int index = (int) (bit >>> 6);
    int code = (int) (row[index] >>> bit) & ((1 << bits) - 1);
    row[index] ^= (long) (code ^ codeOfState[nextStates[code].draw(random)]) << bit;
  }
}
