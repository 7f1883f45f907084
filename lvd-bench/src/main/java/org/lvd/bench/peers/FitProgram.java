package org.lvd.bench.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.lvd.bench.jvm.JavaCommand;
import org.lvd.bench.jvm.Program;
import org.lvd.bench.workload.Step;

/**
 * A program that fits lengths and a model on a given topology, timed as a whole process.
 *
 * @param start the words that start it
 * @param arguments the rest, with blanks between them
 * @param report the file in which it gives its log-likelihood
 * @param value finds that number there, as its first group
 */
record FitProgram(
    List<String> start, Function<FitFolder, String> arguments, String report, Pattern value) {
  private static final String PRINTED = "printed.txt";
  private static final String NUMBER = "(-?\\d[-+.\\dEe]*)";
  private static final int MOST_RUNS = 5;

  /** Returns {@code lvd fit}, through the launcher if that is what started this JVM. */
  static FitProgram lvd() {
    return new FitProgram(
        launcher()
            .map(path -> List.of(path.toString()))
            .orElseGet(
                () -> JavaCommand.fork(List.of(), JavaCommand.classPath(), "org.lvd.bench.Main")),
        folder ->
            "fit --tree %s --msa %s --model %s --threads 1 --out fitted --force --json"
                .formatted(FitFolder.TREE, FitFolder.ALIGNMENT, folder.model()),
        PRINTED,
        Pattern.compile("\"lnl\":\\s*" + NUMBER, Pattern.CASE_INSENSITIVE));
  }

  private static Optional<Path> launcher() {
    String home = System.getProperty("lvd.home");
    if (home == null
        || File.separatorChar != '/'
        || !System.getProperty("java.class.path").endsWith("lvd.jar")) {
      return Optional.empty();
    }
    return program(Stream.of(Path.of(home, "lvd"), Path.of(home, "bin", "lvd")));
  }

  /**
   * Returns IQ-TREE.
   *
   * @throws PeerException if it is not on the PATH
   */
  static FitProgram iqtree() {
    Path program = onPath("iqtree2").orElseThrow(() -> new PeerException("there is no iqtree2"));
    return new FitProgram(
        List.of(program.toString()),
        folder ->
            "-te %s -s %s -st %s -m %s -nt 1 -keep-ident -seed 1 -pre fitted -redo"
                .formatted(
                    FitFolder.TREE,
                    FitFolder.ALIGNMENT,
                    folder.isProtein() ? "AA" : "DNA",
                    folder.model()),
        "fitted.iqtree",
        Pattern.compile("Log-likelihood of the tree: " + NUMBER));
  }

  /** Finds a program under the first of its names that the PATH has. */
  static Optional<Path> onPath(String... names) {
    String[] folders =
        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1);
    return program(
        Stream.of(names).flatMap(name -> Stream.of(folders).map(one -> Path.of(one, name))));
  }

  private static Optional<Path> program(Stream<Path> candidates) {
    return candidates
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .map(Path::toAbsolutePath)
        .findFirst();
  }

  /**
   * Returns the final log-likelihood, and the median time of up to five runs that start within the
   * given time.
   *
   * @throws PeerException if the program fails
   */
  Step time(FitFolder folder, double seconds) {
    try {
      DescriptiveStatistics times = new DescriptiveStatistics();
      do {
        times.addValue(run(folder));
      } while (times.getN() < MOST_RUNS && times.getSum() < seconds);
      Matcher found = value.matcher(Files.readString(folder.path().resolve(report), ISO_8859_1));
      if (!found.find()) {
        throw new PeerException("it reported no log-likelihood");
      }
      return new Step(times.getPercentile(50), Double.parseDouble(found.group(1)));
    } catch (IOException failure) {
      throw new PeerException("it did not run: " + failure.getMessage(), failure);
    }
  }

  private double run(FitFolder folder) throws IOException {
    Stream<String> words = Stream.of(arguments.apply(folder).split(" ", -1));
    Program.Result ended =
        Program.of(Stream.concat(start.stream(), words).toList()).in(folder.path()).run();
    if (!ended.succeeded()) {
      throw new PeerException(
          "it ended with status %s: %s"
              .formatted(
                  ended.status(),
                  ended.output().lines().reduce("no message", (earlier, last) -> last)));
    }
    Files.writeString(folder.path().resolve(PRINTED), ended.output());
    return ended.seconds();
  }
}
