package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.bench.Main;
import org.lvd.bench.jvm.JavaCommand;

/** No command writes over what it reads, or replaces a whole result with part of one. */
final class NothingLostTest {
  private static final String TREE = "(a:0.1,b:0.2,c:0.3);\n";

  @TempDir Path folder;
  private Path trees;
  private Path msa;
  private Path model;
  private Path rates;

  @BeforeEach
  void writeInputs() throws IOException {
    trees = Files.writeString(folder.resolve("trees"), TREE);
    msa = Files.writeString(folder.resolve("msa"), ">a\nACGTAC\n>b\nACGTAA\n>c\nACGGAC\n");
    rates = Files.writeString(folder.resolve("rates"), "1 2 1 1 2 1");
    model = Files.writeString(folder.resolve("model"), "GTR{rates}+FE");
  }

  private Object[] arguments(Object... more) {
    return Stream.concat(
            Stream.of("--tree", trees, "--msa", msa, "--model", model), Stream.of(more))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "likelihood --force", "fit", "fit --force"})
  void siteValuesReplaceNoInputByAnyPath(String command) throws IOException {
    Path linkedFolder = Files.createSymbolicLink(folder.resolve("here"), folder);
    for (Path input : List.of(trees, msa, model, rates)) {
      String before = Files.readString(input);
      for (Path name :
          List.of(
              input,
              folder.resolve("new/..").resolve(input.getFileName()),
              linkedFolder.resolve(input.getFileName()),
              Files.createSymbolicLink(Path.of(input + ".soft"), input),
              Files.createLink(Path.of(input + ".hard"), input))) {
        Files.createDirectories(folder.resolve("new"));
        String out = command.startsWith("fit") ? "--out=" + folder.resolve("out") : "--json";
        lvd(command, arguments(out, "--site-lh", name)).assertRefused("is read by this run");
        assertThat(input).hasContent(before);
      }
    }
    assertThat(folder).isDirectoryNotContaining("glob:**{.tmp,out.*}");
  }

  @Test
  void aPrefixReplacesNoInput() throws IOException {
    trees = Files.move(trees, folder.resolve("many.nwk"));
    lvd("fit --force", arguments("--out", folder.resolve("many"))).assertRefused("is read by");
    assertThat(trees).hasContent(TREE);
    Files.createLink(folder.resolve("sim.fasta"), rates);
    lvd("simulate --force", "--model", model, "--out", folder.resolve("sim"))
        .assertRefused("sim.fasta: is read by this run as " + rates);
  }

  @Test
  void forceReplacesNoNexusFileOfTheUsers() throws IOException {
    Path own = Files.writeString(folder.resolve("flu.nex"), "#NEXUS\nbegin data;");
    lvd("fit --force", arguments("--out", folder.resolve("flu"))).assertRefused("did not write");
    assertThat(own).hasContent("#NEXUS\nbegin data;");
  }

  @Test
  void twoOutputsCannotShareAPlace() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out.nwk"));
    lvd("fit", arguments("--out", folder.resolve("out"), "--site-lh", link))
        .assertRefused("out.nwk too");
  }

  @Test
  void aRunThatFailsLeavesTheEarlierResultAndItsOwnBesideIt() throws IOException {
    Path sites = folder.resolve("sites");
    Object[] arguments = arguments("--out", folder.resolve("out"), "--site-lh", sites);
    Files.writeString(trees, TREE.repeat(3));
    succeed("fit", arguments);
    List<Path> results = List.of(folder.resolve("out.nwk"), folder.resolve("out.model"), sites);
    List<String> before = texts(results);

    Files.writeString(trees, TREE + "(a,b,stranger);");
    for (String name : List.of("out.unfinished.nwk", "out.unfinished2.nwk")) {
      Invocation failed = lvd("fit --force", arguments);
      assertThat(failed.status()).isEqualTo(2);
      assertThat(failed.err()).contains(name);
      assertThat(folder.resolve(name)).content().startsWith("(a:").contains("UNFINISHED");
      assertThat(texts(results)).isEqualTo(before);
    }
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  private static List<String> texts(List<Path> files) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : files) {
      texts.add(Files.readString(file));
    }
    return texts;
  }

  @Test
  void aReplacedFileKeepsItsLinkAndStaysPrivate() throws IOException {
    Path sites = Files.writeString(folder.resolve("sites"), "earlier");
    Files.setPosixFilePermissions(sites, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), sites);
    succeed("likelihood --force", arguments("--site-lh", link));
    assertThat(link).isSymbolicLink();
    assertThat(sites).content().startsWith("1 6\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(sites)))
        .isEqualTo("rw-------");
  }

  @Test
  void redirectedStandardInputIsAnInput() throws Exception {
    Path file = trees;
    trees = Path.of("-");
    ProcessBuilder lvd = process("likelihood --force", arguments("--site-lh", file));
    assertThat(lvd.redirectInput(file.toFile()).start().waitFor()).isEqualTo(2);
    assertThat(file).hasContent(TREE);
  }

  @Test
  void redirectedStandardOutputIsAddedTo() throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder lvd = process("likelihood", arguments("--site-lh", "/dev/stdout"));
    assertThat(lvd.redirectOutput(log.toFile()).start().waitFor()).isZero();
    assertThat(log).content().containsSubsequence("model: ", "tree 1: lnL", "\n1 6\ntree1 -");
  }

  @Test
  void anInterruptedRunLeavesTheEarlierResult() throws Exception {
    Path earlier = Files.writeString(folder.resolve("out.nwk"), "earlier");
    Files.writeString(trees, TREE.repeat(100_000));
    Process lvd = process("fit --force", arguments("--out", folder.resolve("out"))).start();
    assertThat(lvd.getInputStream().read()).isPositive();
    lvd.toHandle().destroy();
    assertThat(lvd.getInputStream().readAllBytes()).isNotEmpty();
    assertThat(lvd.waitFor()).isNotZero();
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.resolve("out.unfinished.nwk")).content().contains("UNFINISHED");
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  private static ProcessBuilder process(String line, Object... more) {
    Stream<String> java =
        Stream.of(JavaCommand.executable(), "-cp", JavaCommand.classPath(), Main.class.getName());
    return new ProcessBuilder(
        Stream.concat(java, Stream.of(Invocation.words(line, more))).toList());
  }
}
