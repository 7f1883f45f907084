package org.lvd.sim;

/**
 * The SplitMix64 generator of Steele, Lea and Flood (2014). It is spelled out here, with {@link
 * StrictMath}, because the JDK does not promise the same draws from its fast generators for ever.
 */
final class SplitMix {
  /** What a stream is for. Streams of one seed with different purposes are independent. */
  enum Purpose {
    TREE(1),
    ALIGNMENT(2);

    private final long salt;

    Purpose(long salt) {
      this.salt = salt;
    }
  }

  private long state;

  SplitMix(long state) {
    this.state = state;
  }

  static SplitMix of(long seed, Purpose purpose) {
    return new SplitMix(mix(mix(seed) + purpose.salt));
  }

  private static long mix(long bits) {
    long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    return mix(state);
  }

  boolean nextBoolean() {
    return nextLong() < 0;
  }

  /** Returns a value from 0 to below the bound. The bias is under one part in four billion. */
  int nextInt(int bound) {
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }

  /** Returns a value strictly between 0 and 1. */
  double nextDouble() {
    return ((double) (nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns a positive exponential variate with mean 1. */
  double nextExponential() {
    return -StrictMath.log(nextDouble());
  }

  /**
   * Returns 64 independent bits, each set with a probability below 1. It compares 64 uniform
   * numbers with the probability, one binary digit at a time, until all are decided.
   */
  long nextBits(double probability) {
    long below = 0;
    long undecided = -1;
    for (long digits = (long) (probability * 0x1p63) << 1; undecided != 0; digits <<= 1) {
      long decided = undecided & nextLong();
      below |= decided & (digits >> 63);
      undecided ^= decided;
    }
    return below;
  }
}
