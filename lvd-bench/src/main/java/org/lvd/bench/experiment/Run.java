package org.lvd.bench.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The unit of work that is resumed and sharded: one simulated tree or one real data set.
 *
 * @param key the values that tell it from the experiment's other runs, as its {@link Naming} lists
 * @param rowsEstimate what its rows take, without further methods
 * @param work makes its rows, whose data depend on nothing that was run before
 */
public record Run(List<Object> key, Estimate rowsEstimate, Work work, Optional<Further> further) {

  /** Makes rows, and tells what the user should know about their input. */
  interface Work {
    List<List<Object>> rows(Consumer<String> notices);
  }

  /** The methods to time on a run's data, and the way to make those again. */
  record Further(List<Contender> methods, Contender baseline, Supplier<Subject> subject) {}

  /** Makes a run that has no further methods. */
  public Run(List<Object> key, Estimate estimate, Supplier<List<List<Object>>> rows) {
    this(key, estimate, notices -> rows.get(), Optional.empty());
  }

  /** Returns the work, without its notices. */
  public Supplier<List<List<Object>>> rows() {
    return () -> work.rows(notice -> {});
  }

  Run with(List<Contender> methods, Contender baseline, Supplier<Subject> subject) {
    return new Run(key, rowsEstimate, work, Optional.of(new Further(methods, baseline, subject)));
  }

  List<Contender> methods() {
    return further.map(Further::methods).orElse(List.of());
  }

  /** Returns what all of it takes. */
  public Estimate estimate() {
    return rowsEstimate.then(estimateOf(methods()));
  }

  /** Returns what timing some of its methods takes. */
  Estimate estimateOf(List<Contender> methods) {
    return CostModel.ofMethods(rowsEstimate, methods.size());
  }
}
