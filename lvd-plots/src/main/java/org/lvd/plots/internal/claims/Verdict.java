package org.lvd.plots.internal.claims;

import java.util.Locale;

/** How a result compares with the paper. */
public enum Verdict {
  REPRODUCED,
  DIFFERS,
  NOT_RUN;

  /** As the report prints it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
