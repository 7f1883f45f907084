package org.lvd.cli.fit;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.bench.output.Outputs;
import org.lvd.cli.score.SiteLikelihoodFile;
import org.lvd.io.AnnotatedTree;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Options;

/** All the files that a run of fits was asked for, which may be none. */
public final class FitOutput {
  private final Outputs outputs;
  private final @Nullable FitFiles files;
  private final @Nullable SiteLikelihoodFile sites;
  private final SiteTables.Files tables;
  private final Options options;
  private boolean hasTrees;

  /** Checks that the files can be written, before any work is done. */
  public FitOutput(
      Outputs outputs,
      @Nullable String prefix,
      @Nullable Path siteFile,
      SiteTables tables,
      Candidates candidates,
      Options options) {
    this.outputs = outputs;
    files = prefix == null ? null : new FitFiles(outputs, prefix);
    sites = siteFile == null ? null : new SiteLikelihoodFile(outputs.file(siteFile));
    this.tables = tables.open(outputs, prefix, candidates);
    this.options = options;
  }

  /** Adds the next tree, given the sequences of its taxa. */
  void add(AnnotatedTree given, FittedTree tree, Alignment rows) {
    Fit fit = tree.fit();
    if (files != null) {
      files.add(given, tree, rows);
    }
    if (sites != null) {
      sites.add(fit.score());
    }
    if (tree.ending() != FittedTree.Ending.INTERRUPTED) {
      tables.write(tree.number(), fit.tree(), fit.model(), rows, options);
    }
    hasTrees = true;
  }

  /** Adds a tree's classes of sites under one model, and returns what to print of them. */
  Selection addClasses(FittedTree tree, Alignment alignment) {
    tables.classes().add(tree.number(), tree.candidate(), tree.fit(), alignment, options);
    return new Selection(tree.candidate(), tree.fit(), alignment, options);
  }

  /** Writes the files of a run that fitted every tree, and returns what to know about them. */
  List<Notice> finish() {
    tables.classes().finish();
    if (sites != null) {
      sites.finish();
    }
    if (files != null) {
      return files.finish();
    }
    outputs.commit();
    return List.of();
  }

  /**
   * Writes what there is, and returns a clause about it, or nothing. The files of sites have no
   * room for a mark, so they are left out.
   */
  String finishEarly() {
    if (files == null || !hasTrees) {
      return "";
    }
    if (sites != null) {
      outputs.drop(sites.file());
    }
    tables.drop();
    return "; " + files.finishEarly();
  }
}
