package org.lvd.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.Scorer;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/** The same data read the same in every format, encoding, line end and packing. */
class EveryFormatTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void randomDataReadBack(Dialect dialect) {
    Random random = new Random(11);
    for (int trial = 0; trial < 150; trial++) {
      Dialect.Data data = Dialect.Data.random(random);
      String text = dialect.write(data, 5 + random.nextInt(100));
      Path file = Samples.file(folder, disguised(text, random));
      Alignment read =
          trial % 2 == 0 ? Alignments.read(file) : Alignments.read(file, data.alphabet());
      assertThat(read.alphabet()).as(text).isEqualTo(data.alphabet());
      assertThat(Samples.rows(read)).as(text).isEqualTo(Samples.rows(data.alignment()));
    }
  }

  @Test
  void everyFormatGivesTheSameLikelihood() {
    Random random = new Random(14);
    for (int trial = 0; trial < 10; trial++) {
      Dialect.Data data = Dialect.Data.random(random);
      Phylogeny star = Trees.parse("(" + String.join(":0.3,", data.names()) + ":0.1);");
      Model model = Model.parse(data.alphabet().equals(Alphabet.DNA) ? "HKY{3}+G{0.5}" : "LG");
      double expected = Scorer.of(data.alignment(), model).score(star).logLikelihood();
      for (Dialect dialect : Dialect.values()) {
        Path file = Samples.file(folder, disguised(dialect.write(data, 17), random));
        assertThat(Scorer.of(Alignments.read(file), model).score(star).logLikelihood())
            .isFinite()
            .isEqualTo(expected);
      }
    }
  }

  private static byte[] disguised(String text, Random random) {
    String lineEnd = List.of("\n", "\r\n", "\r", "\n\n", " \t\n").get(random.nextInt(5));
    String lines = text.replace("\n", lineEnd);
    byte[] bytes =
        switch (random.nextInt(5)) {
          case 0 -> lines.getBytes(UTF_16);
          case 1 -> ("\uFEFF" + lines).getBytes(UTF_16LE);
          case 2 -> ("\uFEFF" + lines).getBytes(UTF_8);
          case 3 -> ("\n\n" + lines.stripTrailing()).getBytes(UTF_8);
          default -> lines.getBytes(UTF_8);
        };
    return random.nextBoolean() ? bytes : Samples.gzip(bytes);
  }

  /** Long rows cross the reader's buffer, and the alphabet is settled part of the way through. */
  @ParameterizedTest
  @EnumSource
  void longRowsPackAsTheAlignmentDoes(Dialect dialect) {
    Random random = new Random(12);
    for (int trial = 0; trial < 3; trial++) {
      Dialect.Data small = Dialect.Data.random(random);
      List<String> rows = small.sequences().stream().map(row -> row.repeat(801)).toList();
      Dialect.Data data = new Dialect.Data(small.alphabet(), small.names(), rows);
      String text = dialect.write(data, trial == 0 ? 1_000_000 : 61).replace("\n", "\r\n");
      Alignment read = Alignments.read(Samples.file(folder, text));
      Alignment expected = data.alignment();
      assertThat(Samples.rows(read)).isEqualTo(Samples.rows(expected));
      int last = expected.wordCount() - 1;
      assertThat(read.word(0, last)).isEqualTo(expected.word(0, last));
    }
  }

  @Test
  void writtenFastaReadsBack() {
    Random random = new Random(13);
    for (int trial = 0; trial < 50; trial++) {
      Alignment alignment = Dialect.Data.random(random).alignment();
      Alignments.writeFasta(alignment, folder.resolve("out"));
      assertThat(Samples.rows(Alignments.read(folder.resolve("out"))))
          .isEqualTo(Samples.rows(alignment));
    }
    List<String> names = List.of("A/São Paulo (1)", ">=SUM(A1);", "木");
    Alignments.writeFasta(
        Alignment.of(Alphabet.DNA, names, List.of("A", "C", "-")), folder.resolve("out"));
    assertThat(Alignments.read(folder.resolve("out")).names()).isEqualTo(names);
  }
}
