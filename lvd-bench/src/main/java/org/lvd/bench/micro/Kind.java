package org.lvd.bench.micro;

import java.util.Locale;

/** What a microbenchmark times. */
enum Kind {
  /** Nothing: the cost of the harness. */
  BASELINE,
  /** One merger of the paper's updating, on four states and one rate. */
  MERGER,
  /** Building a decomposition tree. */
  DECOMPOSE,
  /** One site with every merger computed. */
  SITE_FROM_SCRATCH,
  /** One site after one random tip changed. */
  TIP_UPDATE,
  /** The engine after all lengths changed. */
  ENGINE_FULL,
  /** The engine after one random length changed. */
  ENGINE_EDIT;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
