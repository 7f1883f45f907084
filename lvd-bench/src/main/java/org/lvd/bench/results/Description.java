package org.lvd.bench.results;

import java.util.List;
import java.util.Optional;
import org.lvd.plots.internal.tables.Layout;

/**
 * What a folder knows of an experiment.
 *
 * @param tables those that it writes
 * @param requests the settings of each command that asked for runs of its own, the latest first
 */
public record Description(String name, List<Layout> tables, List<Settings> requests) {
  /** Describes the experiment of one command. */
  public Description(String name, List<Layout> tables, Settings settings) {
    this(name, tables, List.of(settings));
  }

  /** Returns the settings that all its runs share, without those that only choose the runs. */
  public Settings settings() {
    return Scope.of(name).outside(requests.get(0));
  }

  /** Returns the same experiment with one setting forgotten. */
  public Description without(String setting) {
    return new Description(
        name, tables, requests.stream().map(request -> request.without(setting)).toList());
  }

  /** Describes why the other's runs cannot join these, as in "its setting 'seed' is 1, not 2". */
  public Optional<String> conflictWith(Description other) {
    Scope scope = Scope.of(name);
    return requests.stream()
        .flatMap(own -> other.requests.stream().flatMap(its -> scope.conflict(own, its).stream()))
        .findFirst();
  }
}
