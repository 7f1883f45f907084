package org.lvd.bench.fit;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.output.OutputFile;
import org.lvd.bench.output.Outputs;
import org.lvd.bench.score.SiteLikelihoodFile;
import org.lvd.io.AnnotatedTree;

/**
 * The files of a run: every fitted tree, the model of the best, and perhaps the sites'
 * log-likelihoods. A comment in the first two marks whatever is unfinished.
 */
public final class FitFiles {
  private final Outputs outputs;
  private final OutputFile trees;
  private final OutputFile model;
  private final @Nullable SiteLikelihoodFile sites;
  private @Nullable FittedTree best;
  private @Nullable FittedTree last;

  /** Checks that the files can be written, before any work is done. */
  public FitFiles(Outputs outputs, String prefix, @Nullable Path siteFile) {
    this.outputs = outputs;
    trees = outputs.file(Outputs.named(prefix, ".nwk"));
    model = outputs.file(Outputs.named(prefix, ".model"));
    sites = siteFile == null ? null : new SiteLikelihoodFile(outputs.file(siteFile));
  }

  /** Adds the next tree, with its names, labels and root as they were given. */
  void add(AnnotatedTree given, FittedTree tree) {
    String newick = given.withBranchLengths(tree.fit().tree().branchLengths()).toNewick();
    trees.addLine(tree.converged() ? newick : "[" + tree.status() + "] " + newick);
    if (last != null) {
      listModel(last);
    }
    last = tree;
    best = best == null || tree.fit().bic() < best.fit().bic() ? tree : best;
    if (sites != null) {
      sites.add(tree.fit().score().siteLogLikelihoods());
    }
  }

  private void listModel(FittedTree tree) {
    model.addLine("# tree " + tree.number() + ": " + tree.fit().model());
  }

  /** Returns whether a tree was added. */
  boolean hasResults() {
    return best != null;
  }

  /** Writes the files of a run that fitted every tree. */
  void finish() {
    finishTreesAndModel();
    if (sites != null) {
      sites.finish();
    }
    outputs.commit();
  }

  /**
   * Writes what there is, and returns a sentence about it. The file of sites has no room for a
   * mark, so it is left out.
   */
  String finishEarly() {
    String mark = "UNFINISHED: the run stopped early";
    trees.addLine("[" + mark + "]");
    model.addLine("# " + mark);
    finishTreesAndModel();
    if (sites != null) {
      outputs.drop(sites.file());
    }
    outputs.commitUnfinished();
    return "the results so far are in %s and %s, marked as unfinished"
        .formatted(trees.path(), model.path());
  }

  private void finishTreesAndModel() {
    if (best == null || last == null) {
      throw new IllegalStateException("no tree was fitted");
    }
    if (last.number() > 1) {
      listModel(last);
      model.addLine("# The model of tree " + best.number() + ", which has the lowest BIC:");
    }
    if (!best.converged()) {
      model.addLine("# " + best.status());
    }
    model.addLine(best.fit().model().toString().replace("; ", "\n"));
  }
}
