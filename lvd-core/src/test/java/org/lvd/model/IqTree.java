package org.lvd.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.alignment.Alignment;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.tree.Phylogeny;

/** One run of the program iqtree2 on a fixed topology, and what it printed. */
record IqTree(Path folder) {
  private static final String PROGRAM = "iqtree2";

  static boolean isInstalled() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(place -> new File(place, PROGRAM).canExecute());
  }

  static IqTree run(Path folder, Phylogeny tree, Alignment alignment, String options)
      throws IOException, InterruptedException {
    Path own = Files.createTempDirectory(folder, "run");
    Trees.write(tree, own.resolve("tree"));
    Alignments.writeFasta(alignment, own.resolve("data"));
    List<String> command =
        new ArrayList<>(
            List.of(PROGRAM, "-st", alignment.alphabet().stateCount() == 4 ? "DNA" : "AA"));
    command.addAll(
        List.of("-s data -te tree -pre out -wsl -keep-ident -seed 1 -T 1".split(" ", -1)));
    command.addAll(List.of(options.split(" ", -1)));
    Path screen = own.resolve("screen");
    Process process =
        new ProcessBuilder(command)
            .directory(own.toFile())
            .redirectErrorStream(true)
            .redirectOutput(screen.toFile())
            .start();
    process.waitFor(2, TimeUnit.MINUTES);
    assertThat(process.destroyForcibly().waitFor()).as(Files.readString(screen)).isZero();
    return new IqTree(own);
  }

  Path file(String extension) {
    return folder.resolve("out." + extension);
  }

  /** Printed to four decimals. */
  double logLikelihood() throws IOException {
    Matcher line =
        Pattern.compile("Log-likelihood of the tree: (\\S+)")
            .matcher(Files.readString(file("iqtree")));
    assertThat(line.find()).isTrue();
    return Double.parseDouble(line.group(1));
  }

  /** Printed to six significant digits; under partitions, one part after the other. */
  double[] siteLogLikelihoods() throws IOException {
    String row = Files.readAllLines(file("sitelh")).get(1);
    return Arrays.stream(row.split("\\s+", -1))
        .skip(1)
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Returns one unit in the sixth significant digit of a value. */
  static double lastDigit(double printed) {
    BigDecimal value = BigDecimal.valueOf(printed);
    return Math.pow(10, value.precision() - value.scale() - 6);
  }
}
