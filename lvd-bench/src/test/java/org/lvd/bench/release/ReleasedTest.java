package org.lvd.bench.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.bench.cli.LvdCommand;
import org.lvd.bench.results.Layout;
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
  void keepsEveryColumn(@TempDir Path folder) throws IOException, ReflectiveOperationException {
    List<String> columns = new ArrayList<>();
    for (Layout layout : layouts()) {
      layout.columns().forEach(column -> columns.add(layout.fileName() + " " + column));
    }
    for (Path table : tablesOfSmallRuns(folder)) {
      for (String column : Files.readAllLines(table).get(0).split(",", -1)) {
        columns.add(table.getFileName() + " " + column);
      }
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

  /** The tables whose layouts are made at run time. The lone tree is a pair to be skipped. */
  private static List<Path> tablesOfSmallRuns(Path folder) throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("lone.nwk"), "(a:1,b:1);");
    for (String file : List.of("example.nwk", "example.fasta")) {
      Files.copy(Path.of("../datasets/example", file), data.resolve(file));
    }
    Path out = folder.resolve("out");
    lvd(3, "empirical", data.toString(), "--out=" + out);
    lvd(
        0,
        "sweep",
        "--shapes=yule",
        "--taxa=4",
        "--sites=10",
        "--heights=0.1",
        "--replicates=1",
        "--out=" + out);
    return List.of(out.resolve("skipped.csv"), out.resolve("sweep.csv"));
  }

  private static void lvd(int expected, String... arguments) {
    StringWriter output = new StringWriter();
    int status = LvdCommand.run(new PrintWriter(output), new PrintWriter(output), arguments);
    assertThat(status).as(output.toString()).isEqualTo(expected);
  }

  /** The layouts that are constants, which spares running the slow experiments. */
  private static List<Layout> layouts() throws ReflectiveOperationException {
    List<Layout> layouts = new ArrayList<>();
    for (JavaClass type : Product.CLASSES) {
      for (Field field : type.reflect().getDeclaredFields()) {
        if (field.getType() == Layout.class && Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          layouts.add((Layout) field.get(null));
        }
      }
    }
    return layouts;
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
}
