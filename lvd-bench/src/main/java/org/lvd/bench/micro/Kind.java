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

  /** The engine has many kernels, and each must run for a while before the JIT takes it up. */
  double quietSeconds() {
    return this == ENGINE_FULL || this == ENGINE_EDIT ? 0.4 : 0.1;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
