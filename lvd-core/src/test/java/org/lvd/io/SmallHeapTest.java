package org.lvd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.InputException;
import org.lvd.io.internal.TextFile;

/** Hostile and oversized files, each read by a JVM of its own with a heap of 64 MB. */
class SmallHeapTest {
  private static final String NEEDS_MEMORY = "MB of memory";
  private static final String NO_DATA = "hold no data";

  @TempDir Path folder;

  /** Reads a file and prints the outcome. */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      Path file = Path.of(arguments[1]);
      try {
        System.out.println(
            switch (arguments[0]) {
              case "tree" -> Trees.read(file).nodeCount() + " nodes";
              case "text" -> TextFile.readAll(file).length() + " characters";
              default -> Alignments.read(file).rowCount() + " rows";
            });
      } catch (InputException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  @Test
  void lyingHeaders() throws Exception {
    assertThat(outcome("alignment", Samples.file(folder, "2 2000000000\na ACGT\nb ACGT\n")))
        .contains("'a' has 4 sites");
    assertThat(outcome("alignment", Samples.file(folder, "99999999 4\na ACGT\n")))
        .contains("holds only 1");
    String nexus = "#NEXUS begin data; dimensions ntax=99999999 nchar=2000000000; matrix\na ACGT;";
    assertThat(outcome("alignment", Samples.file(folder, nexus))).contains("'a' has 4 sites");
  }

  @Test
  void bombsOfData() throws Exception {
    assertThat(outcome("alignment", bomb(">a\n", "A"))).contains(NEEDS_MEMORY, "-Xmx");
    assertThat(outcome("alignment", bomb("2 4\n", "A\n"))).contains(NEEDS_MEMORY);
    assertThat(outcome("tree", bomb("", "("))).contains(NEEDS_MEMORY);
    assertThat(outcome("text", bomb("", "A"))).containsAnyOf(NEEDS_MEMORY, "over the limit");
  }

  @Test
  void bombsOfNothing() throws Exception {
    assertThat(outcome("alignment", bomb(">a\nACGT", "\n"))).contains(NO_DATA);
    assertThat(outcome("tree", bomb("(a[", "x"))).contains(NO_DATA);
    assertThat(outcome("tree", bomb("#NEXUS\n", "a;"))).contains(NO_DATA);
    assertThat(outcome("alignment", bomb(">", "x"))).contains("limit of 100000 bytes");
  }

  @Test
  void aMillionNestedBrackets() throws Exception {
    String comment = "[".repeat(1_000_000) + "]".repeat(1_000_000);
    assertThat(outcome("tree", Samples.file(folder, "(a:1,b:1)" + comment))).isEqualTo("3 nodes");
    String unary = "(".repeat(1_000_000) + "a:1,b:1" + "):1".repeat(1_000_000);
    assertThat(outcome("tree", Samples.file(folder, unary)))
        .containsAnyOf("1000002 nodes", NEEDS_MEMORY);
  }

  @Test
  void aFastaFileAsLargeAsTheHeapFits() throws Exception {
    byte[] sequence = ("ACGT".repeat(16) + "\n").repeat(256).getBytes(UTF_8);
    Path file = folder.resolve("large");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int row = 0; row < 4096; row++) {
        out.write((">t" + row + "\n").getBytes(UTF_8));
        out.write(sequence);
      }
    }
    assertThat(outcome("alignment", file)).isEqualTo("4096 rows");
  }

  /** Returns a small gzip file of the opening and then 16 GB of the filling. */
  private Path bomb(String opening, String filling) throws IOException {
    byte[] member = Samples.gzip(filling.repeat((1 << 22) / filling.length()).getBytes(UTF_8));
    Path file = Samples.file(folder, Samples.gzip(opening.getBytes(UTF_8)));
    try (OutputStream out = Files.newOutputStream(file, APPEND)) {
      for (int copy = 0; copy < 4096; copy++) {
        out.write(member);
      }
    }
    return file;
  }

  private String outcome(String kind, Path file) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                kind,
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(child.waitFor(2, TimeUnit.MINUTES)).as("the reader ended").isTrue();
    } finally {
      child.destroyForcibly();
    }
    String output = Files.readString(log).strip();
    assertThat(child.exitValue()).as(output).isZero();
    return output.lines().reduce("", (earlier, later) -> later);
  }
}
