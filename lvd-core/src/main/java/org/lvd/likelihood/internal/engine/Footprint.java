package org.lvd.likelihood.internal.engine;

import java.util.stream.IntStream;

/**
 * A circuit with the sizes of its tables.
 *
 * @param stackValues the values per lane that one thread needs if nothing is kept
 * @param storedValues the values per lane that a store keeps, without twins
 */
record Footprint(
    Circuit circuit, Workload workload, Twigs twigs, long stackValues, long storedValues) {
  /** The store's own arrays, and a share of the tables' objects. */
  private static final int COMPONENT_BYTES = 32;

  static Footprint of(Circuit circuit, Workload workload, Schedule alone) {
    Twigs twigs = new Twigs(circuit, workload);
    return new Footprint(
        circuit,
        workload,
        twigs,
        new Stacks(circuit, workload, alone, component -> false).values(),
        IntStream.range(0, circuit.root())
            .filter(twigs::isStored)
            .mapToLong(workload::values)
            .sum());
  }

  /** Returns the memory that evaluation takes without a store, whatever the number of threads. */
  long sweepBytes(Setting setting) {
    // Doubled for exponents and the stacks of other threads.
    return workload.entries() * SubPatterns.ENTRY_BYTES
        + 2 * stackValues * setting.kernel().lanes * Double.BYTES;
  }

  /** Returns the memory of a store without twins. */
  long storeBytes(Setting setting) {
    return storedValues * setting.bytesPerValue()
        + (long) COMPONENT_BYTES * circuit.size() * setting.layers().length;
  }
}
