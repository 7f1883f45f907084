package org.lvd.bench.datasets;

import java.nio.file.Path;
import java.util.Optional;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.model.Model;
import org.lvd.sim.RandomAlignments;
import org.lvd.tree.Phylogeny;

/** What a RAxML Grove log says of the alignment that the database leaves out. */
record GroveLog(Path file, Phylogeny tree, int siteCount, Model model) {

  /** Reads either style of log. For several partitions, RAxML-NG's values are in the model file. */
  static GroveLog read(Path file, Optional<Path> modelFile, Phylogeny tree) {
    LogText text = LogText.read(file);
    if (!RaxmlNgLog.recognises(text)) {
      Raxml8Log log = new Raxml8Log(text);
      return new GroveLog(file, tree, log.siteCount(), log.model(tree));
    }
    RaxmlNgLog log = new RaxmlNgLog(text);
    return new GroveLog(file, tree, log.siteCount(), log.model(modelFile));
  }

  Alignment simulate(long seed) {
    try {
      return RandomAlignments.evolve(tree, model, siteCount, seed);
    } catch (InputException failure) {
      throw new InputException(file + ": cannot be simulated: " + failure.getMessage(), failure);
    }
  }
}
