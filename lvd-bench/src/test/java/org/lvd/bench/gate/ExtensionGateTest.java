package org.lvd.bench.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lvd.bench.gate.RevisionTest.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.InputException;
import org.lvd.bench.gate.probe.Suite;

/** Real git and real JVMs. No test looks at a time: .ci/extension has the gate catch a loss. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIf("org.lvd.bench.gate.RevisionTest#hasGit")
class ExtensionGateTest {
  @TempDir Path folder;
  private Path home;
  private Path file;
  private final StringWriter printed = new StringWriter();
  private final PrintWriter out = new PrintWriter(printed);

  @BeforeEach
  void makeARepository() throws IOException {
    home = Files.createDirectories(folder.resolve("my work/src")).getParent();
    file = home.resolve("src/Mine.java");
    shell(
        home,
        """
        git init -q; git config user.name test; git config user.email test@example.org
        git commit -q --allow-empty -m empty
        """);
  }

  /** Writes a method that takes the smaller JC cases, up to so many sites. */
  private void write(int mostSites, String value) throws IOException {
    Files.writeString(
        file,
        """
        import org.lvd.likelihood.TreeLikelihood;
        public class Mine implements org.lvd.extension.LikelihoodMethod {
          public String name() { return "mine"; }
          public Evaluation prepare(
              org.lvd.tree.Phylogeny tree, org.lvd.alignment.Alignment data, org.lvd.model.Model model) {
            if (data.siteCount() > %s || !model.toString().startsWith("JC")) {
              throw new org.lvd.InputException("too hard");
            }
            System.err.print("a line that is left open");
            TreeLikelihood engine = TreeLikelihood.of(tree, data, model);
            return lengths -> { engine.setBranchLengths(lengths); engine.accept(); return %s; };
          }
        }
        """
            .formatted(mostSites, value));
  }

  private void commit(int mostSites, String value) throws IOException {
    write(mostSites, value);
    shell(home, "git add -A; git commit -qm more");
  }

  private Gate.Result check(String revision) throws IOException {
    return new Gate(Path.of("unused"), out, out)
        .checkExtension(List.of(file), revision, file.getParent(), new Reports(false, null, null));
  }

  private ExtensionVersions versions(Path source, String revision) throws IOException {
    Path scratch = Files.createTempDirectory(folder, "scratch");
    return ExtensionVersions.of(List.of(source), revision, source.getParent(), scratch, out);
  }

  @Test
  void pairsWhatBothSidesTakeAndNamesWhatWasDropped() throws IOException {
    commit(600, "engine.logLikelihood()");
    write(300, "engine.logLikelihood()");
    ExtensionVersions versions = versions(file, "HEAD");
    assertThat(versions.state()).endsWith("-dirty");
    try (Laboratory laboratory = new Laboratory(versions.now(), versions.before())) {
      assertThat(laboratory.time(Suite.METHODS))
          .allMatch(sample -> sample.change().orElseThrow() > 0)
          .extracting(Sample::name)
          .containsExactly("yule/mine_over_reference", "yule/mine_setup_over_reference");
      Finding held =
          new Finding(Reading.ratio("a", List.of(1.0)), new Interval(1, 1, 1), Verdict.HELD, "");
      Outcome outcome =
          laboratory.complete(new Outcome("abc", List.of(held), List.of()), List.of());
      assertThat(outcome.result()).isEqualTo(Gate.Result.INCOMPLETE);
      assertThat(outcome.conclusion()).startsWith("Incomplete").contains("beta-critical/mine");
      assertThat(outcome.remarks()).contains("protein/mine is declined: too hard");
    }
  }

  @Test
  void anUncommittedWrongValueFails() throws IOException {
    commit(300, "engine.logLikelihood()");
    write(300, "engine.logLikelihood() + 0.001");
    assertThat(check("HEAD")).isEqualTo(Gate.Result.FAILED);
    assertThat(printed.toString()).contains("FAILED: the method mine gives the log-likelihood");
  }

  @Test
  void aMethodThatThrowsIsRefusedWithItsMessage() throws IOException {
    write(300, "Double.parseDouble(\"a bug\")");
    assertThatThrownBy(() -> check("HEAD"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("this code cannot be measured", "a bug");
  }

  @Test
  void aFileThatTheRevisionLacksIsComparedWithNothing() throws IOException {
    commit(300, "0");
    ExtensionVersions versions = versions(file, "HEAD~1");
    assertThat(versions.before().suites()).isEmpty();
    assertThat(versions.state()).doesNotContain("dirty");
    assertThat(versions.remarks()).singleElement().asString().contains("has no ./src/Mine.java");
  }

  @Test
  void aRevisionThatDoesNotCompileIsRefusedAlsoFromAShallowClone() throws IOException {
    commit(300, "nonsense");
    shell(home, "git branch old");
    commit(300, "0");
    shell(folder, "git clone -q --depth 1 \"file://$PWD/my work\" shallow");
    assertThatThrownBy(() -> versions(folder.resolve("shallow/src/Mine.java"), "old"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(", src/Mine.java, line", "does not compile", "name a revision");
  }

  @Test
  void refusesAFolderWithoutARepository() throws IOException {
    write(300, "0");
    shell(home, "rm -rf .git; echo 'gitdir: nowhere' > .git");
    assertThatThrownBy(() -> check("HEAD")).hasMessageContaining("repository that holds the file");
  }
}
