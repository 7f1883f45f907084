package org.lvd.bench.peers;

import java.util.Locale;
import org.lvd.bench.workload.Measure;

/** The engines that {@code lvd peers} knows. */
public enum EngineName {
  LVD(Measure.GRADIENT, ""),
  LIBPLL(
      Measure.REGRAFTS,
      "install it and a C compiler; on Debian or Ubuntu: sudo apt install libpll-dev gcc"),
  LIBPLL2(
      Measure.REGRAFTS,
      "build and install github.com/xflouris/libpll-2, then give --libpll2 PREFIX, the folder"
          + " that holds include/libpll/pll.h and lib/"),
  BEAGLE(
      Measure.NEIGHBOUR_EDIT,
      "install it; on Debian or Ubuntu: sudo apt install libhmsbeagle-java");

  private final Measure last;
  private final String installation;

  EngineName(Measure last, String installation) {
    this.last = last;
    this.installation = installation;
  }

  /** Returns whether it is timed on a measure. */
  boolean has(Measure measure) {
    return measure.compareTo(last) <= 0;
  }

  /** Returns the last measure that it has. */
  Measure last() {
    return last;
  }

  /** Returns how to install a peer. */
  String installation() {
    return installation;
  }

  /** Returns the name in options and result files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
