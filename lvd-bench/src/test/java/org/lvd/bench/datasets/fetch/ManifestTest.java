package org.lvd.bench.datasets.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reads the manifests that LvD ships. It fetches nothing. */
final class ManifestTest {
  private final List<Manifest> manifests = Manifest.readAll(Path.of("../datasets"));

  @Test
  void coverEveryCollectionOfThePaper() {
    assertThat(manifests)
        .extracting(Manifest::name)
        .contains("treebase", "raxml-grove", "hogenom", "raxml-ng");
  }

  @Test
  void theSampleIsPartOfTreebaseAtThePinnedRevision() {
    assertThat(web("treebase").url()).endsWith(named("treebase").revision());
    assertThat(web("treebase-sample").url()).isEqualTo(web("treebase").url());
    assertThat(web("treebase").files()).containsAll(web("treebase-sample").files());
  }

  @Test
  void theChecksumsMatchALocalCopy() throws IOException {
    Path mirror = Path.of("../../shared/data/treebase");
    assumeTrue(Files.isDirectory(mirror), "no local copy of TreeBASE");

    assertThat(web("treebase-sample").files()).hasSize(3 * 168);
    for (RemoteFile file : web("treebase-sample").files()) {
      assertThat(file.matches(mirror.resolve(file.path()))).as(file.path()).isTrue();
    }
  }

  private Manifest.Web web(String name) {
    return (Manifest.Web) named(name).origin();
  }

  private Manifest named(String name) {
    return manifests.stream().filter(m -> m.name().equals(name)).findFirst().orElseThrow();
  }
}
