package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.internal.numerics.Invariants;
import org.lvd.likelihood.internal.numerics.WideSum;
import org.lvd.model.SiteModel;

/**
 * Turns the three clades at the centre into the log-likelihood. Patterns are summed in chunks of a
 * fixed size and the chunks in order, so the result does not depend on which thread took which.
 */
final class Total {
  /** A product of this many mantissas cannot overflow, and takes one logarithm. */
  static final int CHUNK = 256;

  /** Above this, what a kernel lost to underflow at the centre is below the last bit. */
  private static final double TRUSTED = 0x1p-960;

  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);

  private final Patterns patterns;
  private final int[] entryOfPattern;
  private final int[] patternOfEntry;

  /** For each chunk, its entries that stand for more than one site. */
  private final int[][] repeated;

  private final int[] weights;
  private final Likelihoods sums;
  private final Likelihoods layerShare;
  private final double[] chunkLogs;

  Total(Patterns patterns, int[] entryOfPattern) {
    this.patterns = patterns;
    this.entryOfPattern = entryOfPattern;
    int count = patterns.count();
    patternOfEntry = new int[count];
    weights = new int[count];
    for (int pattern = 0; pattern < count; pattern++) {
      patternOfEntry[entryOfPattern[pattern]] = pattern;
      weights[entryOfPattern[pattern]] = patterns.weight(pattern);
    }
    sums = new Likelihoods(count);
    layerShare = new Likelihoods(count);
    chunkLogs = new double[(count + CHUNK - 1) / CHUNK];
    repeated = new int[chunkLogs.length][];
    Arrays.setAll(
        repeated,
        chunk ->
            IntStream.range(chunk * CHUNK, end(chunk))
                .filter(entry -> weights[entry] > 1)
                .toArray());
  }

  int chunkCount() {
    return chunkLogs.length;
  }

  private int end(int chunk) {
    return Math.min((chunk + 1) * CHUNK, weights.length);
  }

  /** Adds one layer's categories to a chunk. Layer 0 starts it afresh, and the last finishes it. */
  void addLayer(int chunk, Junction centre, Setting setting, int layer, Worker worker) {
    int from = chunk * CHUNK;
    int to = end(chunk);
    Likelihoods out = layer == 0 ? sums : layerShare;
    boolean wide = centre.hasWideFactor();
    if (!wide) {
      setting.kernel().close(centre, setting.layers()[layer], from, to, out, worker);
    }
    for (int entry = from; entry < to; entry++) {
      if (wide || out.values[entry] < TRUSTED) {
        new WideKernel(setting.kernel()).close(centre, setting.layers()[layer], entry, out);
      }
    }
    for (int entry = from; entry < to && layer > 0; entry++) {
      sums.add(entry, out.values[entry], out.exponents[entry], worker.sum);
    }
    if (layer == setting.layers().length - 1) {
      addInvariants(from, to, setting.model(), worker.sum);
      chunkLogs[chunk] = log(chunk);
    }
  }

  private void addInvariants(int from, int to, SiteModel model, WideSum scratch) {
    for (int entry = from; entry < to && model.invariantProportion() > 0; entry++) {
      double term = Invariants.term(patterns, patternOfEntry[entry], model);
      if (term > 0) {
        sums.add(entry, term, 0, scratch);
      }
    }
  }

  private double log(int chunk) {
    double product = 1;
    long exponent = 0;
    for (int entry = chunk * CHUNK, to = end(chunk); entry < to; entry++) {
      long bits = Double.doubleToRawLongBits(sums.values[entry]);
      if (bits == 0) {
        return Double.NEGATIVE_INFINITY;
      }
      product *= Double.longBitsToDouble(bits & MANTISSA | ONE);
      exponent += (bits >>> 52) - Double.MAX_EXPONENT + sums.exponents[entry];
    }
    double log = Math.log(product) + (double) exponent * WideSum.LN_2;
    for (int entry : repeated[chunk]) {
      log += (weights[entry] - 1) * sums.log(entry);
    }
    return log;
  }

  double logLikelihood() {
    double log = 0;
    for (double chunk : chunkLogs) {
      log += chunk;
    }
    return log;
  }

  double patternLog(int pattern) {
    return sums.log(entryOfPattern[pattern]);
  }
}
