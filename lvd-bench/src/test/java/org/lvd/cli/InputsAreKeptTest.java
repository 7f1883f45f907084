package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that read result folders write over none of their files. */
class InputsAreKeptTest {
  private static final String SWEEP =
      "sweep --shapes yule --taxa 9 --sites 40 --heights 0.1 --replicates 1";
  private static final String READ = "no input is written over";

  @TempDir static Path source;
  private static Path table;
  private static String rows;
  @TempDir Path out;

  @BeforeAll
  static void sweep() throws IOException {
    succeed(SWEEP + " --out", source);
    table = source.resolve("sweep.csv");
    rows = Files.readString(table);
  }

  @AfterEach
  void theTableIsAsItWas() {
    assertThat(table).hasContent(rows);
  }

  private void link(String name, Path target) throws IOException {
    Files.createDirectories(out.resolve(name).getParent());
    Files.createSymbolicLink(out.resolve(name), target);
  }

  @Test
  void anInputFolderIsNoOutputUnderAnotherName() throws IOException {
    link("again", source);
    lvd("merge", source, "--out", out.resolve("again")).assertRefused(READ);
    lvd("compare", source, source, "--out", out.resolve("again")).assertRefused(READ);
  }

  @Test
  void mergeAddsToNoHardLinkOfAnInput() throws IOException {
    Files.copy(source.resolve("run.json"), out.resolve("run.json"));
    Files.createLink(out.resolve("sweep.csv"), table);
    lvd("merge", source, "--out", out).assertRefused("sweep.csv", READ);
  }

  @Test
  void compareDrawsOverNoInput() throws IOException {
    link("figures/compare.svg", table);
    assertThat(lvd("compare", source, source, "--out", out).err()).contains("compare.svg", READ);
  }

  @Test
  void plotWritesNothingIfOneOfItsFilesIsATable() throws IOException {
    link("sweep.csv", table);
    link("claims.csv", table);
    lvd("plot", out).assertRefused("claims.csv", READ);
    assertThat(out.resolve("figures")).isEmptyDirectory();
  }

  @Test
  void aScriptReplacesNoModel() throws IOException {
    Path model = Files.writeString(out.resolve("mine.model"), "JC");
    link("slurm/sweep-merge.sh", model);
    lvd("slurm --out", out, "sweep", "--model=" + model).assertRefused(READ);
    assertThat(model).hasContent("JC");
  }
}
