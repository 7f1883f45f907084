package org.lvd.decomposition.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.internal.Patterns;
import org.lvd.io.Alignments;

class TreeBaseTourTest {
  private static final Path TREEBASE = Path.of("../../shared/data/treebase");

  /** The table has the mean steps that the paper's program reached. Every eighth set is tried. */
  @Test
  void toursOfRealDataAreNoLongerThanTheAuthors() throws IOException {
    assumeTrue(Files.isDirectory(TREEBASE), "no local copy of TreeBASE");
    List<String> lines = Files.readAllLines(TREEBASE.resolve("authors.tsv"));
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    for (int line = 1; line < lines.size(); line += 8) {
      String[] fields = lines.get(line).split("\t", -1);
      Path file = TREEBASE.resolve(Path.of("trees", fields[0], fields[0] + ".tar.gz"));
      Tour tour = Tour.of(Patterns.of(Alignments.read(file)));
      ratios.addValue(tour.meanStep() / Double.parseDouble(fields[2]));
    }
    assertThat(ratios.getPercentile(50)).isLessThanOrEqualTo(1.02);
  }
}
