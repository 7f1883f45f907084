package org.lvd.bench.experiment;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lvd.InputException;
import org.lvd.plots.internal.tables.Fields;

/** Refuses option values that no experiment can use, before anything is written. */
final class Ranges {
  private static final int MOST_RUNS = 1_000_000;

  private Ranges() {}

  /** Checks that a list has values, that each is allowed and that none repeats. */
  static <T> void checkList(String option, List<T> values, Predicate<T> allowed, String range) {
    if (values.isEmpty()) {
      throw new InputException(option + " is empty; give " + range);
    }
    Set<T> seen = new HashSet<>();
    for (T value : values) {
      if (!allowed.test(value)) {
        throw new InputException(
            "%s %s is out of range; give %s".formatted(option, Fields.asRead(value), range));
      }
      if (!seen.add(value)) {
        throw new InputException(
            "%s lists %s twice; give it once".formatted(option, Fields.asRead(value)));
      }
    }
  }

  static void checkAtLeast(String option, int value, int least) {
    checkList(option, List.of(value), given -> given >= least, least + " or more");
  }

  static void checkRunCount(double runs) {
    if (runs > MOST_RUNS) {
      throw new InputException(
          "these options ask for more than a million runs; lower --replicates or shorten the lists");
    }
  }
}
