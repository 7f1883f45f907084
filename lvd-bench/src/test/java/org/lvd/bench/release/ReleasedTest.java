package org.lvd.bench.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lvd.cli.LvdCommand;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;
import picocli.CommandLine;

/**
 * Fails when a command, option or column that was released has gone. Additions pass;
 * .ci/record-released adds them to the listings.
 */
final class ReleasedTest {
  private static final Path LISTINGS = Path.of("src/test/resources/released");

  @Test
  void keepsEveryCommandAndOption() throws IOException {
    assertKeeps("options.txt", options(new CommandLine(LvdCommand.class)));
  }

  @Test
  void keepsEveryColumn() throws IOException, ReflectiveOperationException {
    List<String> columns = new ArrayList<>();
    for (Layout layout : layouts()) {
      layout.columns().forEach(column -> columns.add(layout.fileName() + " " + column));
    }

    assertKeeps("columns.txt", columns.stream());
  }

  private static Stream<String> options(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    Stream<String> own =
        Stream.of(
                Stream.of(name),
                command.getCommandSpec().options().stream()
                    .filter(option -> !option.hidden())
                    .flatMap(option -> Stream.of(option.names()))
                    .map(option -> name + " " + option),
                command.getCommandSpec().positionalParameters().stream()
                    .map(parameter -> name + " argument " + parameter.index()))
            .flatMap(lines -> lines);
    return Stream.concat(
        own, command.getSubcommands().values().stream().flatMap(ReleasedTest::options));
  }

  private static void assertKeeps(String listing, Stream<String> lines) throws IOException {
    SortedSet<String> present = new TreeSet<>(lines.toList());
    Path file = LISTINGS.resolve(listing);
    if (Boolean.getBoolean("lvd.record")) {
      Files.createDirectories(LISTINGS);
      Files.write(file, present);
    }
    List<String> released = Files.readAllLines(file);
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(line -> !present.contains(line)))
        .as("released in %s but gone now; keep them, deprecated if need be", file)
        .isEmpty();
  }

  private static List<Layout> layouts() throws ReflectiveOperationException {
    List<Layout> layouts = new ArrayList<>();
    for (Field field : Schema.class.getFields()) {
      if (field.get(null) instanceof Layout layout) {
        layouts.add(layout);
      }
    }
    return layouts;
  }
}
