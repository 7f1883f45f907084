package org.lvd.io.internal;

import java.io.IOException;
import org.lvd.InputException;
import org.lvd.tree.Phylogeny;

/** Writes Newick that reads back as the same tree, to the last bit of each length. */
public final class NewickWriter {
  private static final String PUNCTUATION = "()[]',:;\"";

  private NewickWriter() {}

  /** Writes a tree up to its semicolon. */
  public static void write(Phylogeny tree, Appendable out) throws IOException {
    int[] written = new int[tree.nodeCount()];
    int node = tree.root();
    while (node != Phylogeny.NONE) {
      if (written[node] < tree.childCount(node)) {
        out.append(written[node] == 0 ? '(' : ',');
        node = tree.child(node, written[node]++);
      } else {
        out.append(tree.isTip(node) ? label(tree.taxon(node)) : ")");
        out.append(node == tree.root() ? ";" : ":" + tree.branchLength(node));
        node = tree.parent(node);
      }
    }
  }

  private static String label(String name) {
    boolean bare = true;
    for (int at = 0; at < name.length(); at++) {
      char symbol = name.charAt(at);
      if (symbol == '\n' || symbol == '\r') {
        throw new InputException(
            "the name " + Names.show(name) + " holds a line break, which Newick cannot; rename it");
      }
      bare &= symbol > ' ' && symbol < 127 && PUNCTUATION.indexOf(symbol) < 0;
    }
    return bare ? name : "'" + name.replace("'", "''") + "'";
  }
}
