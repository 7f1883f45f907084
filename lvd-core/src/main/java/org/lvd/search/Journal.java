package org.lvd.search;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The finished steps of a job, from which the same job can resume. Names and results are single
 * lines of ASCII without tabs. Several threads may use it at once.
 */
public interface Journal {
  /** Returns the result of a step, if one was recorded. */
  Optional<String> recall(String step);

  /** Keeps the result of a step. */
  void record(String step, String result);

  /** Returns an empty journal that lasts as long as the object. */
  static Journal inMemory() {
    Map<String, String> results = new ConcurrentHashMap<>();
    return new Journal() {
      @Override
      public Optional<String> recall(String step) {
        return Optional.ofNullable(results.get(step));
      }

      @Override
      public void record(String step, String result) {
        results.put(step, result);
      }
    };
  }
}
