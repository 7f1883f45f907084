/**
 * What runs inside the gate's JVMs. Each revision runs its own copy, so the names of {@link
 * org.lvd.bench.gate.probe.Probe} and {@link org.lvd.bench.gate.probe.Suite}, the probe's dialogue,
 * and the work of a task that keeps its name must stay as they are.
 */
package org.lvd.bench.gate.probe;
