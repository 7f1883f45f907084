package org.lvd.bench.datasets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.io.internal.report.AbridgedRaxmlReport;
import org.lvd.model.Model;
import org.lvd.sim.RandomAlignments;
import org.lvd.tree.Phylogeny;

/** What a RAxML Grove log says of the alignment that the database leaves out. */
record GroveLog(Path file, Phylogeny tree, int siteCount, Model model) {

  /** Reads either style of log. For several partitions, RAxML-NG's values are in the model file. */
  static GroveLog read(Path file, Optional<Path> modelFile, Phylogeny tree) {
    LogText text = LogText.read(file);
    if (!RaxmlNgLog.recognises(text)) {
      return ofRaxml8(text, tree);
    }
    RaxmlNgLog log = new RaxmlNgLog(text);
    return new GroveLog(file, tree, log.siteCount(), log.model(modelFile));
  }

  /** Grove adds the sites to RAxML's own lines. Their count may follow that of the taxa. */
  private static GroveLog ofRaxml8(LogText text, Phylogeny tree) {
    List<String> counts = text.lines("Alignment sites:(?: *\\d++ +)? *(\\d{1,18}) *$");
    int siteCount = text.siteCount(Long.parseLong(text.last(1, counts, "number of sites").get(0)));
    List<String> models;
    try {
      models =
          new AbridgedRaxmlReport(text.content()).models(Arrays.stream(tree.branchLengths()).sum());
    } catch (InputException failure) {
      throw unusable(text.file(), failure);
    }
    List<String> ranges =
        models.size() == 1
            ? List.of("1-" + siteCount)
            : text.last(
                models.size(),
                text.lines("sites partition_\\d+ *= *(\\d.*)"),
                "range of sites for each partition");
    return new GroveLog(text.file(), tree, siteCount, text.model(models, ranges));
  }

  private static InputException unusable(Path file, InputException failure) {
    return new InputException(file + ": cannot be simulated: " + failure.getMessage(), failure);
  }

  Alignment simulate(long seed) {
    try {
      return RandomAlignments.evolve(tree, model, siteCount, seed);
    } catch (InputException failure) {
      throw unusable(file, failure);
    }
  }
}
