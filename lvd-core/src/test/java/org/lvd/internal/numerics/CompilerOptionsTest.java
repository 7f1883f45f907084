package org.lvd.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** JVMs and CPUs that a test cannot start, by the options that HotSpot's source gives them. */
class CompilerOptionsTest {
  private static @Nullable String obstacle(int release, String name, String value) {
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "TieredCompilation", "true",
                "TieredStopAtLevel", "4",
                "MaxVectorSize", "16",
                "UseFMA", "true"));
    options.put(name, value);
    return new CompilerOptions(release, "mixed mode", key -> options.getOrDefault(key, ""))
        .obstacle();
  }

  @Test
  void neonServesOnAnyJavaAndSveAfterJava17() {
    assertThat(obstacle(17, "UseSVE", "0")).isNull();
    assertThat(obstacle(17, "UseSVE", "1")).contains("-XX:UseSVE=0");
    assertThat(obstacle(17, "UseSVE", "2")).contains("-XX:UseSVE=0");
    assertThat(obstacle(21, "UseSVE", "2")).isNull();
  }

  @Test
  void anotherCompilerIsNotTrusted() {
    assertThat(obstacle(21, "UseJVMCICompiler", "true")).contains("not HotSpot's C2");
    assertThat(obstacle(21, "MaxVectorSize", "")).contains("not HotSpot's C2");
  }
}
