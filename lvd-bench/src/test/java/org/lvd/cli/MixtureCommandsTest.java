package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MixtureCommandsTest {
  @TempDir private Path folder;

  private Path file(String name) {
    return folder.resolve(name);
  }

  private static double log(Invocation run) {
    return Double.parseDouble(run.out().replaceFirst("(?s).*?lnL (-[\\d.]+).*", "$1"));
  }

  @Test
  void aDefinedMixtureGivesSiteFrequenciesForASearch() throws IOException {
    Path names =
        Files.writeString(
            file("names.nex"),
            "#nexus\nbegin models; model two = LG+FMIX{C10pi1:1:1,C10pi2:1:2}; end;");
    succeed(
        "simulate --taxa 5 --sites 30 --height 0.5 --model two --mdef", names, "--out", file("x"));
    Path rows = file("x.fasta");
    Path tree = file("x.nwk");
    Path profiles = file("x.sitefreq");
    String write = "--write-site-frequencies";
    lvd("fit --model LG --msa", rows, "--tree", tree, write, profiles).assertRefused("one mixture");
    Invocation mixed =
        succeed("fit --model two --mdef", names, "--msa", rows, "--tree", tree, write, profiles);
    assertThat(Files.readAllLines(profiles)).hasSize(30);

    Invocation found =
        succeed(
            "search --effort quick --model LG --site-frequencies",
            profiles,
            "--msa",
            rows,
            "--out",
            file("found"));
    assertThat(found.out()).contains("model: LG+SSF{" + profiles + "}");
    assertThat(log(found)).isGreaterThan(log(mixed));
    Path best = file("found.nwk");
    assertThat(
            log(succeed("likelihood --msa", rows, "--tree", best, "--model", file("found.model"))))
        .isCloseTo(log(found), within(1e-3));
    assertThat(
            log(
                succeed(
                    "likelihood --model LG --site-frequencies",
                    profiles,
                    "--msa",
                    rows,
                    "--tree",
                    best)))
        .isCloseTo(log(found), within(1e-3));
  }
}
