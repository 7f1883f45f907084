package org.lvd.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.lvd.InputException;
import org.lvd.io.internal.FileFaults;
import org.lvd.io.internal.NewickWriter;
import org.lvd.io.internal.TreeFile;
import org.lvd.tree.Phylogeny;

/**
 * Reads trees in Newick and NEXUS format, and writes Newick.
 *
 * <p>The format, encoding and compression are told from the content, and a file may be a pipe.
 * Every branch needs a length. Names are kept as written: an underscore stays an underscore.
 * Support values, comments and the root's length are dropped.
 */
public final class Trees {
  private Trees() {}

  /**
   * Reads the first tree of a file.
   *
   * @throws InputException if the file cannot be read or does not begin with a usable tree
   */
  public static Phylogeny read(Path file) {
    try (TreeFile trees = TreeFile.open(file)) {
      Phylogeny first = trees.next();
      // Looking ahead refuses stray text after the tree, and has gzip verify a file of one tree.
      boolean unused = trees.hasNext();
      return first;
    }
  }

  /**
   * Streams the trees of a file, holding one at a time. Close the stream to close the file.
   *
   * @throws InputException if the file cannot be read or holds no tree; the stream throws it on
   *     reaching a tree that cannot be used
   */
  public static Stream<Phylogeny> stream(Path file) {
    TreeFile trees = TreeFile.open(file);
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(trees, traits), false)
        .onClose(trees::close);
  }

  /**
   * Reads a tree from text such as {@code (A:0.1,B:0.2);}.
   *
   * @throws InputException if the text is not exactly one usable tree
   */
  public static Phylogeny parse(String text) {
    return TreeFile.parse(text);
  }

  /**
   * Returns Newick text that {@link #parse} turns into the same tree, with the same numbering.
   *
   * @throws InputException if a name holds a line break
   */
  public static String toNewick(Phylogeny tree) {
    StringBuilder text = new StringBuilder();
    try {
      NewickWriter.write(tree, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /**
   * Writes a tree as one line of Newick in UTF-8, replacing the file if it exists.
   *
   * @throws InputException if the file cannot be written or a name holds a line break
   */
  public static void write(Phylogeny tree, Path file) {
    try (Writer out = Files.newBufferedWriter(file)) {
      NewickWriter.write(tree, out);
      out.write('\n');
    } catch (IOException failure) {
      throw FileFaults.unwritable(file, failure);
    }
  }
}
