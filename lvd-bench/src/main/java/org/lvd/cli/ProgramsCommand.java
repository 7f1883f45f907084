package org.lvd.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that times whole programs on real data. */
@SuppressWarnings("NullAway.Init")
abstract class ProgramsCommand extends ShardedCommand {
  @Spec CommandSpec command;
  @Mixin PairSample sample;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Cut a program off after so many CPU seconds (default: never).")
  private int limit;

  final int limit() {
    if (limit < 0) {
      throw new InputException("--time-limit is " + limit + "; give seconds, or 0 for no limit");
    }
    return limit;
  }

  /** Returns the named programs, which must be able to run, or else all that are. */
  final <T> List<T> programs(
      List<T> all, @Nullable List<String> names, Function<T, Optional<String>> obstacle) {
    List<T> wanted =
        names == null ? all : names.stream().map(name -> named(all, name)).distinct().toList();
    List<String> unable = wanted.stream().flatMap(one -> obstacle.apply(one).stream()).toList();
    if (wanted.isEmpty() || (names != null && !unable.isEmpty())) {
      throw new InputException(unable.isEmpty() ? "--programs is empty; name one" : unable.get(0));
    }
    unable.forEach(command.commandLine().getErr()::println);
    return wanted.stream().filter(one -> obstacle.apply(one).isEmpty()).toList();
  }

  static <T> T named(List<T> all, String name) {
    return all.stream()
        .filter(one -> String.valueOf(one).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no program '%s' here; choose from %s".formatted(name, all)));
  }
}
