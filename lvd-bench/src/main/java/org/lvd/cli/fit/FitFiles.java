package org.lvd.cli.fit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.bench.output.OutputFile;
import org.lvd.bench.output.Outputs;
import org.lvd.cli.fit.FittedTree.Ending;
import org.lvd.cli.score.TreeModels;
import org.lvd.io.AnnotatedTree;
import org.lvd.io.ModelFiles;
import org.lvd.io.internal.FileFaults;
import org.lvd.likelihood.Fit;

/**
 * The files of {@code --out}: every fitted tree, and the model of the best for RAxML-NG and for
 * IQ-TREE. Whatever is unfinished is marked in them.
 */
public final class FitFiles {
  /** It labels the root, because RAxML-NG and FastTree read no comment in a tree. */
  private static final String NOT_CONVERGED = "NOT_CONVERGED";

  private static final String UNFINISHED = "UNFINISHED: the run stopped early";

  private record Best(FittedTree tree, ModelFiles model) {}

  private final Outputs outputs;
  private final OutputFile trees;
  private final OutputFile forRaxmlNg;
  private final OutputFile forIqTree;
  private final List<String> modelsOfTrees = new ArrayList<>();
  private @Nullable Best best;

  /** Checks that the files can be written, before any work is done. */
  public FitFiles(Outputs outputs, String prefix) {
    this.outputs = outputs;
    trees = outputs.file(Outputs.named(prefix, ".nwk"));
    forRaxmlNg = outputs.file(Outputs.named(prefix, ".model"));
    forIqTree = outputs.file(Outputs.named(prefix, ".nex"));
    refuseOtherNexus(forIqTree.path());
  }

  /** An alignment often has this name, and its owner does not mean it by {@code --force}. */
  private static void refuseOtherNexus(Path file) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(100), UTF_8);
      if (start.toLowerCase(Locale.ROOT).contains("#nexus") && !start.contains(ModelFiles.MARK)) {
        throw new InputException(
            file
                + ": is a NEXUS file that LvD did not write; move it, or give --out another prefix");
      }
    } catch (IOException failure) {
      throw FileFaults.unwritable(file, failure);
    }
  }

  /**
   * Adds the next tree, with its names, labels, comments and root as they were given.
   *
   * @param rows the sequences of its taxa
   */
  void add(AnnotatedTree given, FittedTree tree, Alignment rows) {
    addFitted(given.withBranchLengths(tree.fit().tree().branchLengths()), tree, rows);
  }

  /** Adds the tree of a search, which may be rooted elsewhere than the fit's. */
  public void addFound(AnnotatedTree found, Fit fit, Alignment rows) {
    Ending ending =
        switch (fit.outcome()) {
          case CONVERGED -> Ending.CONVERGED;
          case STALLED -> Ending.STALLED;
          case CANCELLED -> Ending.INTERRUPTED;
        };
    addFitted(found, new FittedTree(1, "", fit, ending, 0), rows);
  }

  private void addFitted(AnnotatedTree fitted, FittedTree tree, Alignment rows) {
    trees.addLine(fitted.withRootLabel(rootLabel(fitted, tree)).toNewick());
    ModelFiles model = ModelFiles.of(tree.fit().model(), rows);
    modelsOfTrees.add(TreeModels.entry(tree.number(), tree.fit().tree(), model.forRaxmlNg()));
    if (best == null
        || (tree.fit().bic() < best.tree.fit().bic() && haveSameTaxa(tree, best.tree))) {
      best = new Best(tree, model);
    }
  }

  private static String rootLabel(AnnotatedTree given, FittedTree tree) {
    String own = given.label(given.phylogeny().root()).replaceFirst("_?" + NOT_CONVERGED + "$", "");
    return tree.converged() ? own : own + (own.isEmpty() ? "" : "_") + NOT_CONVERGED;
  }

  /** BIC cannot rank fits to different sequences. */
  private static boolean haveSameTaxa(FittedTree one, FittedTree other) {
    return Set.copyOf(one.fit().score().unusedSequences())
        .equals(Set.copyOf(other.fit().score().unusedSequences()));
  }

  /** Writes the files of a run that fitted every tree, and returns what to know about them. */
  public List<Notice> finish() {
    ModelFiles model = writeModels(new ArrayList<>());
    outputs.commit();
    List<Notice> notes = new ArrayList<>();
    model
        .limitsInRaxmlNg()
        .forEach(limit -> notes.add(Notice.note(forRaxmlNg.path() + " " + limit)));
    model.limitsInIqTree().forEach(limit -> notes.add(Notice.note(forIqTree.path() + " " + limit)));
    return notes;
  }

  /** Writes what there is, and returns a sentence about it. */
  String finishEarly() {
    return finishEarly(outputs::commitUnfinished);
  }

  /** Does the same, but leaves the proper names to the run that resumes this one. */
  public String finishAside() {
    return finishEarly(outputs::commitAside);
  }

  private String finishEarly(Runnable commit) {
    trees.addLine("[" + UNFINISHED + "]");
    writeModels(new ArrayList<>(List.of("# " + UNFINISHED)));
    commit.run();
    return "the results so far are in %s, %s and %s, marked as unfinished"
        .formatted(trees.path(), forRaxmlNg.path(), forIqTree.path());
  }

  private ModelFiles writeModels(List<String> remarks) {
    if (best == null) {
      throw new IllegalStateException("no tree was fitted");
    }
    if (!best.tree.converged()) {
      remarks.add("# " + best.tree.status());
    }
    if (modelsOfTrees.size() > 1) {
      remarks.add("# This is the model of tree " + best.tree.number() + ". Each tree has its own:");
      remarks.addAll(modelsOfTrees);
    }
    addWithRemarks(best.model.forRaxmlNg(), remarks);
    best.model.forIqTree().forEach(forIqTree::addLine);
    if (!remarks.isEmpty()) {
      forIqTree.addLine("[");
      remarks.forEach(forIqTree::addLine);
      forIqTree.addLine("]");
    }
    return best.model;
  }

  /**
   * RAxML-NG 1 knows no comments, but takes a part's name and sites from around the last '=' of its
   * line. So remarks follow the last part, and end by repeating those.
   */
  private void addWithRemarks(List<String> parts, List<String> remarks) {
    parts.subList(0, parts.size() - 1).forEach(forRaxmlNg::addLine);
    String last = parts.get(parts.size() - 1);
    String again = " # part =" + last.substring(last.indexOf(',') + 1);
    forRaxmlNg.addLine(remarks.isEmpty() ? last : last + " " + String.join(" ", remarks) + again);
  }
}
