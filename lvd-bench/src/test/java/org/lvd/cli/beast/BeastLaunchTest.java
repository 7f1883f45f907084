package org.lvd.cli.beast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.InputException;
import org.lvd.bench.jvm.Program;
import org.lvd.bench.jvm.Scratch;

/** Needs no BEAST: .ci/beast runs the real one. */
final class BeastLaunchTest {
  @TempDir Path folder;

  @Test
  void keepsTheUsersArgumentsPackagesAndOptions() throws IOException {
    Path script = file("bin/beast2-mcmc");
    file("lvd-beast/target/packages/LvD/lib/lvd-beast.jar");
    Map<String, String> environment =
        Map.of(
            "PATH", script.getParent().toString(),
            "BEAST_PACKAGE_PATH", "mine",
            "JDK_JAVA_OPTIONS", "-Xss4m");

    Program process =
        new BeastLaunch(folder, environment)
            .process(List.of("-resume", "a b.xml"), environment, new PrivateSettings(folder));

    assertThat(process.command()).containsExactly(script.toString(), "-resume", "a b.xml");
    assertThat(process.environment())
        .containsEntry("BEAST_PACKAGE_PATH", folder.resolve("lvd-beast/target/packages") + ":mine")
        .containsEntry("JDK_JAVA_OPTIONS", "--add-modules=jdk.incubator.vector -Xss4m");
  }

  @Test
  void prefersBeastHomeAndFindsTheArchivesPackages() throws IOException {
    Path onPath = file("bin/beast2-mcmc");
    Path chosen = file("own/bin/beast");
    file("beast/packages/LvD/lib/lvd-beast.jar");
    Map<String, String> environment =
        Map.of("PATH", onPath.getParent().toString(), "BEAST_HOME", folder + "/own");

    assertThat(
            new BeastLaunch(folder, environment)
                .process(List.of(), environment, new PrivateSettings(folder))
                .command())
        .containsExactly(chosen.toString());
  }

  @Test
  void theUsersPackagesAreSeenButTheirSettingsStayAsTheyAre() throws IOException {
    Path jar = file("user/SA/lib/sa.jar");
    String saved = "package.path=old\ncurrentDir=here\n";
    Path own = Files.writeString(folder.resolve("user/beauti.properties"), saved);
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    PrivateSettings settings = new PrivateSettings(scratch);

    settings.mirror(own.getParent());

    assertThat(scratch.resolve("SA/lib/sa.jar").toRealPath()).isEqualTo(jar.toRealPath());
    Path copy = scratch.resolve("beauti.properties");
    assertThat(copy).content().contains("currentDir=here").doesNotContain("package.path");
    Files.writeString(copy, "package.path=lvd");
    new Scratch(scratch).close();
    assertThat(scratch).doesNotExist();
    assertThat(jar).exists();
    assertThat(own).hasContent(saved);
  }

  @Test
  void saysWhatIsMissing() throws IOException {
    assertRefuses(Map.of("PATH", folder.toString()), "BEAST was not found");
    assertRefuses(Map.of("BEAST_HOME", folder.toString()), "has no bin/beast");
    file("bin/beast");
    assertRefuses(Map.of("BEAST_HOME", folder.toString()), "was built without BEAST");
  }

  private void assertRefuses(Map<String, String> environment, String message) {
    assertThatThrownBy(() -> new BeastLaunch(folder, environment))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private Path file(String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.createFile(file).toFile().setExecutable(true)).isTrue();
    return file;
  }
}
