package org.lvd.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lvd.io.Samples.gzip;
import static org.lvd.io.Samples.join;
import static org.lvd.io.Samples.tarEntry;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.io.internal.TextFile;

/** What lies between a path and its text: encodings, compression, archives and pipes. */
class PackingTest {
  private static final String FASTA = ">Šé–a\nACGT\n>b\nTGCA\n";
  private static final List<String> ROWS = List.of("Šé–a=ACGT", "b=TGCA");
  private static final byte[] TAR_END = new byte[1024];

  @TempDir Path folder;

  private List<String> read(byte[] bytes) {
    return Samples.rows(Alignments.read(Samples.file(folder, bytes)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "windows-1252",
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM"
      })
  void decodes(String charset) {
    byte[] bytes = FASTA.replace("\n", "\r\n").getBytes(Charset.forName(charset));
    assertThat(read(bytes)).isEqualTo(ROWS);
    assertThat(TextFile.readAll(Samples.file(folder, gzip(bytes)))).isEqualTo(FASTA);
  }

  @Test
  void surrogatePairsSurviveTheDecodersBuffer() {
    String text = "🌳".repeat(10_000) + "x" + "🌳".repeat(10_000);
    assertThat(TextFile.readAll(Samples.file(folder, text.getBytes(UTF_16)))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesWithAnyEnding(String end) {
    String text = (">a\n" + "A\n".repeat(50_000) + "\n%").replace("\n", end);
    assertThatThrownBy(() -> read(text.getBytes(UTF_8))).hasMessageContaining("line 50003:");
  }

  @Test
  void readsFilesJoinedWithTheirByteOrderMarks() {
    assertThat(read("\uFEFF>a\nAC\n\uFEFF>b\nGT\u001A".getBytes(UTF_8)))
        .containsExactly("a=AC", "b=GT");
  }

  @Test
  void everyTruncationOfGzipIsRefused() {
    byte[] tar = join(tarEntry("msa.fasta", '0', FASTA), TAR_END);
    for (byte[] whole : List.of(gzip(FASTA.getBytes(UTF_8)), gzip(tar))) {
      assertThat(read(whole)).isEqualTo(ROWS);
      for (int length = 2; length < whole.length; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> read(cut)).hasMessageContaining("truncated");
      }
      whole[whole.length - 6] ^= 1;
      assertThatThrownBy(() -> read(whole)).hasMessageContaining("damaged");
    }
  }

  @Test
  void findsTheOneFileOfItsKindInAnArchive() {
    byte[] archive =
        join(
            tarEntry("pax_global_header", 'g', "18 comment=>a\nAAA\n"),
            tarEntry("data/", '5', ""),
            tarEntry("data/._msa.fasta", '0', ">fork\nAAAA"),
            tarEntry("data/README", '0', "Notes."),
            tarEntry("data/PaxHeader/msa.fasta", 'x', "30 mtime=1700000000.123456789\n"),
            tarEntry("data/msa.fasta", '0', FASTA),
            tarEntry("data/tree", '0', "(a:1,b:2);"),
            TAR_END);
    assertThat(read(gzip(archive))).isEqualTo(ROWS);
    assertThat(Trees.read(Samples.file(folder, archive)).taxa()).containsExactly("a", "b");
  }

  @Test
  void refusesAnArchiveThatLeavesAChoiceOrNone() {
    byte[] two = join(tarEntry("one", '0', FASTA), tarEntry("two", '0', FASTA), TAR_END);
    assertThatThrownBy(() -> read(two)).hasMessageContainingAll("'two'", "second file");
    assertThatThrownBy(() -> read(join(tarEntry("data/", '5', ""), TAR_END)))
        .hasMessageContaining("the archive is empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "pax", "ustar", "v7"})
  void readsWhatTarWrites(String format) throws IOException, InterruptedException {
    String name = format.equals("gnu") || format.equals("pax") ? "long".repeat(40) : "short";
    Files.writeString(folder.resolve(name), FASTA);
    run("tar", "--format=" + format, "-czf", "packed", "./" + name);
    assertThat(Samples.rows(Alignments.read(folder.resolve("packed")))).isEqualTo(ROWS);
  }

  /** A changed bit or a lost end may leave the text whole, as in a date or an index. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bzip2 -c msa",
        "xz -c msa",
        "tar -cj msa notes",
        "tar -cJ notes msa",
        "zip -q - notes msa",
        "zip -q0 a.zip msa notes && cat a.zip",
        "gzip -c msa | zip -q - -",
        "zip -q a.zip msa && gzip -c a.zip",
        "head -n2 msa | bzip2 && tail -n2 msa | bzip2",
        "head -n2 msa | xz && tail -n2 msa | xz"
      })
  void whatOtherPackersWriteIsReadWholeOrRefused(String command)
      throws IOException, InterruptedException {
    byte[] whole = packed(command);
    assertThat(read(whole)).isEqualTo(ROWS);
    int refused = 0;
    for (int at = 0; at < whole.length; at += 3) {
      byte[] changed = whole.clone();
      changed[at] ^= 2;
      // Between two streams, a cut leaves a sound file.
      byte[] cut = command.startsWith("head") ? changed : Arrays.copyOf(whole, at);
      for (byte[] damaged : List.of(changed, cut)) {
        try {
          assertThat(read(damaged)).as("byte %s", at).isEqualTo(ROWS);
        } catch (InputException refusal) {
          assertThat(refusal.getMessage()).hasLineCount(1);
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void refusesAZipFileThatLeavesAChoiceOrIsEncrypted() throws IOException, InterruptedException {
    byte[] two = packed("cp msa copy && zip -q - msa copy");
    assertThatThrownBy(() -> read(two)).hasMessageContainingAll("'copy'", "second file");
    byte[] locked = packed("zip -q -P word - msa");
    assertThatThrownBy(() -> read(locked)).hasMessageContaining("encrypted");
  }

  @Test
  void limitsWhatAnArchiveHoldsBesideTheData() {
    byte[] msa = join(tarEntry("msa", '0', FASTA), TAR_END);
    byte[] longName = join(tarEntry("././@LongLink", 'L', "x".repeat(2 << 20)), msa);
    assertThatThrownBy(() -> read(longName)).hasMessageContaining("over 1 MB of headers");
    byte[] folders =
        join(Collections.nCopies(20_000, tarEntry("data/", '5', "")).toArray(byte[][]::new));
    assertThatThrownBy(() -> read(join(folders, msa))).hasMessageContaining("too much else");
  }

  @Test
  void zerosMayFollowGzip() {
    assertThat(read(join(gzip(join(tarEntry("msa", '0', FASTA), TAR_END)), TAR_END)))
        .isEqualTo(ROWS);
  }

  private byte[] packed(String command) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("msa"), FASTA);
    Files.writeString(folder.resolve("notes"), "Notes.");
    run("sh", "-c", "(" + command + ") >packed");
    return Files.readAllBytes(folder.resolve("packed"));
  }

  @Test
  void readsEveryGzipMemberFromASlowPipe() throws Exception {
    run("mkfifo", "pipe");
    Path pipe = folder.resolve("pipe");
    var rows = CompletableFuture.supplyAsync(() -> Samples.rows(Alignments.read(pipe)));
    try (OutputStream out = Files.newOutputStream(pipe)) {
      for (int row = 0; row < 40; row++) {
        out.write(gzip((">t" + row + "\nACGT\n").getBytes(UTF_8)));
        Thread.sleep(2);
      }
    }
    assertThat(rows.get()).hasSize(40).endsWith("t39=ACGT");
  }

  @Test
  void namesWhatCannotBeOpened() {
    assertThatThrownBy(() -> Trees.read(folder.resolve("absent")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent: no such file");
    assertThatThrownBy(() -> Trees.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> read("(\u00B5/\u00FD\0".getBytes(ISO_8859_1)))
        .hasMessageContaining("zstd; unpack");
    assertThatThrownBy(() -> read("7z\u00BC\u00AF'\u001C".getBytes(ISO_8859_1)))
        .hasMessageContaining("7z; unpack");
    assertThatThrownBy(() -> read("\177ELF\2\1\1\0\0".getBytes(UTF_8)))
        .hasMessageContaining("binary");
  }

  private void run(String... command) throws InterruptedException {
    try {
      int status = new ProcessBuilder(command).directory(folder.toFile()).start().waitFor();
      assumeTrue(status == 0, "this " + command[0] + " cannot make the sample");
    } catch (IOException absent) {
      abort(command[0] + " is not installed");
    }
  }
}
