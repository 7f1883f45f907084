package org.lvd.bench.workload;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lvd.InputException;

/**
 * The measures that one run times, and how they stand in its result folder.
 *
 * @param timed in the order of {@link Measure}
 */
public record Measures(List<Measure> timed) {
  /** What {@code peers} offers, and its default. */
  public static final Measures ALL = of(List.of(Measure.values()));

  /** What {@code edits} offers, and its default. */
  public static final Measures OF_EDITS = ALL.upTo(Measure.SPR);

  /** Takes measures in any order. */
  public static Measures of(Collection<Measure> chosen) {
    return new Measures(chosen.stream().distinct().sorted().toList());
  }

  /** Picks some of these by their names in options, and refuses none at all. */
  public Measures named(List<String> names) {
    if (names.isEmpty()) {
      throw new InputException("--measures is empty; choose from " + timed);
    }
    return of(names.stream().map(this::named).toList());
  }

  private Measure named(String name) {
    return timed.stream()
        .filter(measure -> measure.toString().equalsIgnoreCase(name.replace('_', '-')))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no measure '%s' here; choose from %s".formatted(name, timed)));
  }

  /** Leaves out the measures that come after one. */
  public Measures upTo(Measure last) {
    return new Measures(timed.stream().filter(one -> one.compareTo(last) <= 0).toList());
  }

  /** Adds the choice to a run's settings. The default is left out, since it grows with releases. */
  public Map<String, ?> addTo(Map<String, ?> settings, Measures byDefault) {
    Map<String, Object> all = new HashMap<>(settings);
    if (!equals(byDefault)) {
      all.put("measures", timed.stream().map(Measure::toString).toList());
    }
    return all;
  }
}
