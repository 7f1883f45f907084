package org.lvd.bench.gate;

import java.util.Locale;

/** What the gate found for one measure, from the most to the least urgent. */
enum Verdict {
  /** It fails the gate. */
  WORSE,
  /** Noise hid the answer. */
  UNDECIDED,
  /** There was nothing to compare it with. */
  NOT_HELD,
  /** It is no worse, or by no more than was accepted. */
  HELD;

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
