package org.lvd.io.internal;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.lvd.InputException;

/** Counts the memory that a reader holds, to refuse a file before the heap is exhausted. */
final class Heap {
  private static final long MB = 1 << 20;

  /** The heap to ask for per byte held: room for the collector, and to work on the data. */
  private static final double HEADROOM = 2;

  private final long capacity = Runtime.getRuntime().maxMemory();
  private final String file;
  private final DoubleSupplier shareRead;
  private long held;

  /** Takes the share of the file that has been read so far, which is NaN for a pipe. */
  Heap(String file, DoubleSupplier shareRead) {
    this.file = file;
    this.shareRead = shareRead;
  }

  /** Announces an allocation. */
  void hold(long bytes) {
    held += bytes;
    if (held > capacity - capacity / 8) {
      throw refusal();
    }
  }

  void release(long bytes) {
    held -= bytes;
  }

  /** Refuses at once if the rest of the file, going on as it began, is far beyond the heap. */
  void checkForecast() {
    if (held > capacity / 8 && held / shareRead.getAsDouble() > 2.0 * capacity) {
      throw refusal();
    }
  }

  /** Runs a reader. The count misses what the caller holds, so the heap can still run out. */
  <T> T guard(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError exhausted) {
      throw refusal();
    }
  }

  private InputException refusal() {
    double share = shareRead.getAsDouble();
    boolean known = share > 0;
    long needed = (long) (HEADROOM * Math.max((double) capacity, known ? held / share : held) / MB);
    return new InputException(
        ("%s: needs %s %s MB of memory, but the Java heap is limited to %s MB; raise the limit with"
                + " -Xmx, as in LVD_JAVA_OPTS=-Xmx%sm")
            .formatted(file, known ? "about" : "at least", needed, capacity / MB, needed));
  }
}
