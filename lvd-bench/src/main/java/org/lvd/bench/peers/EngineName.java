package org.lvd.bench.peers;

import java.util.Locale;

/** The engines that {@code lvd peers} knows. */
public enum EngineName {
  LVD(""),
  LIBPLL("install it and a C compiler; on Debian or Ubuntu: sudo apt install libpll-dev gcc"),
  LIBPLL2(
      "build and install github.com/xflouris/libpll-2, then give --libpll2 PREFIX, the folder"
          + " that holds include/libpll/pll.h and lib/"),
  BEAGLE("install it; on Debian or Ubuntu: sudo apt install libhmsbeagle-java");

  private final String installation;

  EngineName(String installation) {
    this.installation = installation;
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
