package org.lvd.bench.cluster;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.experiment.Estimate;

/** What a job asks of Slurm: a time limit in Slurm's notation, and memory. */
public record Request(String time, long megabytes) {
  /** Nodes differ, and so do replicates. A task that is cut off still resumes. */
  private static final double TIME_MARGIN = 3;

  private static final long SPARE_MINUTES = 10;
  private static final double HEAP_MARGIN = 1.5;

  /** What a JVM needs beside its heap. */
  private static final long OVERHEAD_MEGABYTES = 300;

  private static final long LEAST_HEAP_MEGABYTES = 100;
  private static final Pattern TIME = Pattern.compile("(\\d+-)?\\d+(:\\d\\d?){0,2}");
  private static final Pattern MEMORY = Pattern.compile("(?i)(\\d{1,9})([MG]?)B?");

  /** Checks both. */
  public Request {
    if (!TIME.matcher(time).matches()) {
      throw new InputException("--time '" + time + "' is no time limit; write it like 2:30:00");
    }
    if (megabytes < OVERHEAD_MEGABYTES + LEAST_HEAP_MEGABYTES) {
      throw new InputException(
          "--memory is too small for a JVM; give %sM or more"
              .formatted(OVERHEAD_MEGABYTES + LEAST_HEAP_MEGABYTES));
    }
  }

  /** Returns the request for some work, with margins. */
  static Request of(Estimate work) {
    long minutes = SPARE_MINUTES + (long) Math.ceil(TIME_MARGIN * work.seconds() / 60);
    return new Request(
        String.format(Locale.ROOT, "%02d:%02d:00", minutes / 60, minutes % 60),
        OVERHEAD_MEGABYTES + (long) (HEAP_MARGIN * (double) work.megabytes()));
  }

  /** Returns this request with the user's values, where they are given. */
  public Request overridden(@Nullable String givenTime, @Nullable String givenMemory) {
    return new Request(
        givenTime == null ? time : givenTime, givenMemory == null ? megabytes : parse(givenMemory));
  }

  private static long parse(String memory) {
    Matcher size = MEMORY.matcher(memory);
    if (!size.matches()) {
      throw new InputException("--memory '" + memory + "' is no size; write it like 800M or 6G");
    }
    return Long.parseLong(size.group(1)) * (size.group(2).equalsIgnoreCase("G") ? 1024 : 1);
  }

  long heapMegabytes() {
    return megabytes - OVERHEAD_MEGABYTES;
  }
}
