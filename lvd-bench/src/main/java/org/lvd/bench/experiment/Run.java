package org.lvd.bench.experiment;

import java.util.List;
import java.util.function.Supplier;

/**
 * The unit of work that is resumed and sharded: one simulated tree or one real data set.
 *
 * @param key the values that tell it from the experiment's other runs, as its {@link Naming} lists
 * @param rows does the work; its data depend on nothing that was run before
 */
public record Run(List<Object> key, Estimate estimate, Supplier<List<List<Object>>> rows) {}
