package org.lvd.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;

/** Real git on a small repository. A copy of pom.xml stands for the jar that Maven would build. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIf("hasGit")
class RevisionTest {
  private static final List<String> BUILD =
      List.of(
          "sh",
          "-c",
          "mkdir lvd-bench/target; cat pom.xml %s > %s".formatted(Revision.PROBE, Revision.JAR));

  @TempDir Path folder;
  private Path home;
  private final StringWriter printed = new StringWriter();

  static boolean hasGit() throws IOException {
    return !shell(Path.of("."), "command -v git || true").isEmpty();
  }

  static String shell(Path where, String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script).directory(where.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
    return output;
  }

  @BeforeEach
  void commitFourVersions() throws IOException {
    home = Files.createDirectory(folder.resolve("my project"));
    shell(
        home,
        """
        git init -q; git config user.name test; git config user.email test@example.org
        commit() { echo $1 > pom.xml; git add -A; git commit -qm $1; }
        echo target/ > .gitignore
        commit old; git tag -am release v1
        mkdir -p $(dirname %1$s); echo own probe > %1$s
        commit first
        commit second
        commit third
        """
            .formatted(Revision.PROBE));
  }

  private Revision find(String name, Path where, List<String> build) throws IOException {
    return Revision.of(name, where, build, new PrintWriter(printed));
  }

  private String jar(String name, Path where) throws IOException {
    return Files.readString(find(name, where, BUILD).folder().resolve(Revision.JAR));
  }

  private static String state(Path where) throws IOException {
    return shell(where, "find . -name target -prune -o -type f -exec cksum {} + | sort");
  }

  @Test
  void buildsTheCommitOnceAndLeavesADirtyTreeAsItWas() throws IOException {
    shell(home, "echo staged > pom.xml; git add pom.xml; echo edited > pom.xml; touch new");
    String before = state(home);
    assertThat(jar("HEAD", home)).isEqualTo("third\nown probe\n");
    assertThat(find("HEAD", home, List.of("false")).commit())
        .isEqualTo(shell(home, "git rev-parse HEAD"));
    assertThat(state(home)).isEqualTo(before);
    assertThat(home.resolve("target/against").toFile().list()).hasSize(1);
  }

  @Test
  void aRevisionWithoutAProbeIsRefused() {
    assertThatThrownBy(() -> jar("v1", home))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nope", "--all", "HEAD:pom.xml", "HEAD~9", "v1..HEAD", "^HEAD", ""})
  void refusesWhatIsNoCommit(String name) {
    assertThatThrownBy(() -> jar(name, home))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no commit '" + name + "'");
  }

  @Test
  void aFailedBuildLeavesItsLogAndIsNotKept() throws IOException {
    String commit = shell(home, "git rev-parse HEAD").substring(0, 12);
    assertThatThrownBy(() -> find("HEAD", home, List.of("sh", "-c", "echo broken; exit 1")))
        .hasMessageContainingAll("does not build", commit + ".log");
    assertThat(home.resolve("target/against/" + commit + ".log")).hasContent("broken");
    assertThatThrownBy(() -> find("HEAD", home, List.of("./no-maven")))
        .hasMessageContaining("Maven was not found");
    assertThat(jar("HEAD", home)).startsWith("third");
  }

  @Test
  void aShallowCloneGetsTheRevisionFromItsOriginAndStaysShallow() throws IOException {
    shell(folder, "git clone -q --depth 1 \"file://$PWD/my project\" shallow");
    Path shallow = folder.resolve("shallow");
    String before = state(shallow);
    String first = shell(home, "git rev-parse --short=7 HEAD~2");
    assertThat(jar(first, shallow)).startsWith("first");
    assertThat(jar("HEAD~1", shallow)).startsWith("second");
    assertThat(state(shallow)).isEqualTo(before);

    Files.move(home, folder.resolve("gone"));
    assertThatThrownBy(() -> jar("v1", shallow)).hasMessageContaining("git fetch --unshallow");
  }

  @Test
  void refusesAFolderThatIsNoClone() throws IOException {
    assertThatThrownBy(() -> jar("HEAD", folder))
        .hasMessageContaining("does not hold LvD's source");
    shell(home, "rm -rf .git; echo 'gitdir: nowhere' > .git");
    assertThatThrownBy(() -> jar("HEAD", home)).hasMessageContaining("git cannot read");
  }
}
