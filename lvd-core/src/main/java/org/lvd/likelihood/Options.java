package org.lvd.likelihood;

/** How a {@link TreeLikelihood} may use the machine. It is immutable. */
public final class Options {
  private static final int MOST_THREADS = 1024;
  private static final long FREE_HEAP = -1;

  /** The collector needs the rest. */
  private static final double SHARE_OF_FREE_HEAP = 0.75;

  private final int threads;
  private final boolean cladesOnly;
  private final long memoryLimit;

  private Options(int threads, boolean cladesOnly, long memoryLimit) {
    this.threads = threads;
    this.cladesOnly = cladesOnly;
    this.memoryLimit = memoryLimit;
  }

  /** Returns one thread, the cost-aware decomposition, and three quarters of the free heap. */
  public static Options defaults() {
    return new Options(1, false, FREE_HEAP);
  }

  /**
   * Returns these options with the given number of threads, the caller's included. The result is
   * the same to the last bit for any number.
   *
   * @throws IllegalArgumentException unless it is from 1 to 1024
   */
  public Options withThreads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MOST_THREADS + ", not " + count);
    }
    return new Options(count, cladesOnly, memoryLimit);
  }

  /** Returns these options with or without pruning's decomposition, which serves to compare. */
  public Options withCladesOnly(boolean only) {
    return new Options(threads, only, memoryLimit);
  }

  /**
   * Returns these options with a limit on the memory for partial likelihoods and sub-patterns.
   * Where they do not fit they are recomputed, in blocks of sites if need be.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Options withMemoryLimit(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the memory limit must be zero or more, not " + bytes);
    }
    return new Options(threads, cladesOnly, bytes);
  }

  boolean cladesOnly() {
    return cladesOnly;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns these options with the free heap of this moment as a number. */
  Options fixed() {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    return memoryLimit == FREE_HEAP
        ? withMemoryLimit((long) (SHARE_OF_FREE_HEAP * (double) free))
        : this;
  }

  /** Returns the memory limit in bytes. The default one follows the free heap. */
  public long memoryLimit() {
    return fixed().memoryLimit;
  }
}
