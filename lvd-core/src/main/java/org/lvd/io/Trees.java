package org.lvd.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.io.internal.FileFaults;
import org.lvd.io.internal.JudgedTrees;
import org.lvd.io.internal.NewickWriter;
import org.lvd.io.internal.TimeTrees.Use;
import org.lvd.io.internal.TreeFile;
import org.lvd.io.internal.WrittenTree;
import org.lvd.tree.Phylogeny;

/**
 * Reads trees in Newick and NEXUS format and from RevBayes's logs, and writes Newick.
 *
 * <p>The format, encoding and compression are told from the content, and a file may be a pipe.
 * Names are kept as written: an underscore stays an underscore. Comments and the root's length are
 * dropped.
 *
 * <p>A {@link Phylogeny} needs a length on every branch, and has no support values; an {@link
 * AnnotatedTree} keeps those and needs none. A time tree with rates is turned into substitutions
 * where it shows what its lengths are, and its {@link Phylogeny#notices notices} say so. With a
 * {@link Clock}, the alignment or the caller settles the rest. A tree whose units stay in doubt is
 * refused.
 */
public final class Trees {
  private Trees() {}

  /**
   * Reads the first tree of a file.
   *
   * @throws InputException if the file cannot be read or does not begin with a usable tree
   */
  public static Phylogeny read(Path file) {
    return first(file, null);
  }

  /**
   * Reads the first tree of a file as {@link Clock#auto} does: the alignment helps to tell times
   * from substitutions, and a time tree without rates is refused.
   *
   * @throws InputException if the file cannot be read or does not begin with a usable tree
   */
  public static Phylogeny read(Path file, Alignment alignment) {
    return first(file, alignment);
  }

  private static Phylogeny first(Path file, @Nullable Alignment alignment) {
    try (TreeFile written = TreeFile.open(file, false)) {
      Iterator<WrittenTree> trees = new JudgedTrees(written, alignment, Use.UNKNOWN);
      Phylogeny first = complete(trees.next());
      // Looking ahead refuses stray text after the tree, and has gzip verify a file of one tree.
      boolean unused = trees.hasNext();
      return first;
    }
  }

  private static Phylogeny complete(WrittenTree tree) {
    return new AnnotatedTree(tree).phylogeny();
  }

  /**
   * Streams the trees of a file, holding one at a time. Close the stream to close the file.
   *
   * @throws InputException if the file cannot be read or holds no tree; the stream throws it on
   *     reaching a tree that cannot be used
   */
  public static Stream<Phylogeny> stream(Path file) {
    TreeFile trees = TreeFile.open(file, false);
    return streamOf(new JudgedTrees(trees, null, Use.UNKNOWN))
        .map(Trees::complete)
        .onClose(trees::close);
  }

  /**
   * Streams the trees of a file with their labels, and with whatever lengths they have, as written.
   * A {@link Clock} turns times into substitutions. Close the stream to close the file.
   *
   * @throws InputException as {@link #stream} does, but not for a missing or negative length
   */
  public static Stream<AnnotatedTree> streamAnnotated(Path file) {
    return annotated(TreeFile.open(file, false));
  }

  /**
   * Streams like {@link #streamAnnotated}, and keeps the comments on nodes and branches for {@link
   * AnnotatedTree#toNewick}. They may take far more memory than the tree.
   */
  public static Stream<AnnotatedTree> streamWithComments(Path file) {
    return annotated(TreeFile.open(file, true));
  }

  private static Stream<AnnotatedTree> annotated(TreeFile trees) {
    return streamOf(trees).map(AnnotatedTree::new).onClose(trees::close);
  }

  static Stream<WrittenTree> streamOf(Iterator<WrittenTree> trees) {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(trees, traits), false);
  }

  /**
   * Reads a tree from text such as {@code (A:0.1,B:0.2);}.
   *
   * @throws InputException if the text is not exactly one usable tree
   */
  public static Phylogeny parse(String text) {
    return complete(
        new JudgedTrees(List.of(TreeFile.parse(text)).iterator(), null, Use.UNKNOWN).next());
  }

  /**
   * Returns Newick text that {@link #parse} turns into the same tree, with the same numbering.
   *
   * @throws InputException if a name holds a line break
   */
  public static String toNewick(Phylogeny tree) {
    return NewickWriter.text(WrittenTree.of(tree));
  }

  /**
   * Writes a tree as one line of Newick in UTF-8, replacing the file if it exists.
   *
   * @throws InputException if the file cannot be written or a name holds a line break
   */
  public static void write(Phylogeny tree, Path file) {
    try {
      Files.writeString(file, toNewick(tree) + '\n');
    } catch (IOException failure) {
      throw FileFaults.unwritable(file, failure);
    }
  }
}
