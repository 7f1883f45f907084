package org.lvd.bench.experiment;

import java.time.Duration;
import org.lvd.bench.progress.Progress;

/** A forecast of the time and the heap that some work takes. */
public record Estimate(double seconds, long bytes) {
  /** The estimate of no work. */
  public static final Estimate NOTHING = new Estimate(0, 0);

  /** Returns the estimate of this work followed by the other. */
  public Estimate then(Estimate other) {
    return new Estimate(seconds + other.seconds, Math.max(bytes, other.bytes));
  }

  /** Returns the heap in whole mebibytes. */
  public long megabytes() {
    return (bytes >> 20) + 1;
  }

  /** Returns something like "about 12 min and 850 MB of memory". */
  public String inWords() {
    return "about %s and %s MB of memory"
        .formatted(Progress.inWords(Duration.ofSeconds(Math.round(seconds))), megabytes());
  }
}
