package org.lvd.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.bench.jvm.JavaCommand;

/** A shell makes the names, so that the test does not depend on its own locale. */
@EnabledOnOs(OS.LINUX)
final class LocaleTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"$@\" org.lvd.bench.Main simulate --out $name",
        "\"$@\" org.lvd.bench.maven.MavenMain simulate --out $name",
        "mkdir $name; cd $name; \"$@\" org.lvd.bench.Main simulate --out x; cd ..; rmdir $name"
      })
  void aNameThatTheLocaleCannotSpellIsRefused(String script, @TempDir Path folder)
      throws Exception {
    String start = "name=$(printf 'caf\\303\\251'); export LC_ALL=C; ";
    Process shell =
        new ProcessBuilder(
                "sh",
                "-c",
                start + script,
                "sh",
                JavaCommand.executable(),
                "-cp",
                JavaCommand.classPath())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    shell.waitFor();
    assertThat(said).contains("lvd: ", "caf??", "LC_ALL=C.UTF-8").doesNotContain("InvalidPath");
    assertThat(folder).isEmptyDirectory();
  }
}
