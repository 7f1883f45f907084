package org.lvd.bench.micro;

import java.util.Locale;

/** What a microbenchmark times. */
enum Kind {
  /** Nothing: the cost of the harness. */
  BASELINE,
  /** One merger of the paper's updating, on four states and one rate. */
  MERGER,
  /** One entry or transition matrix in an inner loop of the engine. */
  ENGINE_KERNEL,
  /** The core's arithmetic or memory at full speed. */
  LIMIT,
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

  /** Uncompiled vector code is so slow that it can take half a second to catch the JIT's eye. */
  double quietSeconds() {
    return this == BASELINE || this == DECOMPOSE ? 0.1 : 0.5;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
