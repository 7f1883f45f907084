package org.lvd.io.internal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;

/** The trees of a file, in any format, each read when it is asked for. There is at least one. */
public final class TreeFile implements Iterator<WrittenTree>, AutoCloseable {
  private static final Set<Format> FORMATS = Set.of(Format.NEWICK, Format.NEXUS, Format.TREE_LOG);

  private static final String WANTED = "a tree in Newick or NEXUS format";

  private final Source source;
  private final Iterator<WrittenTree> trees;

  private TreeFile(Source source, boolean keepsComments) {
    this.source = source;
    this.trees = source.heap().guard(() -> trees(source.select(FORMATS), keepsComments));
  }

  /** Opens a file, and refuses it if it holds no tree. */
  public static TreeFile open(Path file, boolean keepsComments) {
    Source source = Source.open(file);
    try {
      return new TreeFile(source, keepsComments);
    } catch (RuntimeException refusal) {
      source.close();
      throw refusal;
    }
  }

  /** Reads the one tree of a string. */
  public static WrittenTree parse(String written) {
    Text text = Text.of(written, "the tree's text");
    Iterator<WrittenTree> trees = trees(new Content(text, Format.detect(text)), false);
    WrittenTree tree = text.heap().guard(trees::next);
    if (trees.hasNext()) {
      throw text.refusal("a second tree starts here; give one tree");
    }
    return tree;
  }

  private static Iterator<WrittenTree> trees(Content content, boolean keepsComments) {
    Iterator<WrittenTree> trees =
        switch (content.format()) {
          case NEWICK -> NewickTrees.ofFile(content.text(), keepsComments);
          case FASTA, PHYLIP -> NewickTrees.afterSequences(content.text(), keepsComments);
          case TREE_LOG -> new TreeLog(content.text(), keepsComments);
          case NEXUS -> new NexusTrees(content.text(), keepsComments);
          default -> throw content.refusal(WANTED);
        };
    if (!trees.hasNext()) {
      throw !FORMATS.contains(content.format())
          ? content.refusal(WANTED)
          : content
              .text()
              .refusal(
                  "the file ends without a tree (are the tree and the alignment swapped?); give a Newick"
                      + " file, or a NEXUS file with a TREES block");
    }
    return trees;
  }

  @Override
  public boolean hasNext() {
    boolean more = source.heap().guard(trees::hasNext);
    if (!more) {
      source.finish(FORMATS);
    }
    return more;
  }

  @Override
  public WrittenTree next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return source.heap().guard(trees::next);
  }

  @Override
  public void close() {
    source.close();
  }
}
