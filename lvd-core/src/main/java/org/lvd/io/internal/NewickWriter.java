package org.lvd.io.internal;

import org.lvd.InputException;
import org.lvd.io.internal.NodeTexts.Place;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.internal.BranchMarks;

/** Writes Newick that reads back as the same tree, to the last bit of each length. */
public final class NewickWriter {
  private static final String PUNCTUATION = "()[]',:;\"";

  private NewickWriter() {}

  /** Returns a tree's text, up to its semicolon. */
  public static String text(WrittenTree source) {
    StringBuilder out = new StringBuilder();
    Phylogeny tree = source.phylogeny();
    NodeTexts texts = source.texts();
    int[] written = new int[tree.nodeCount()];
    int node = tree.root();
    while (node != Phylogeny.NONE) {
      if (written[node] < tree.childCount(node)) {
        out.append(written[node] == 0 ? '(' : ',');
        node = tree.child(node, written[node]++);
      } else {
        if (tree.isTip(node)) {
          out.append(label(tree.taxon(node), source.bareNames().get(node)));
        } else {
          out.append(')').append(label(texts.at(node, Place.LABEL), true));
        }
        out.append(texts.at(node, Place.MARK)).append(texts.at(node, Place.NODE));
        boolean hasLength = node != tree.root() && !source.missing().get(node);
        out.append(hasLength ? ":" : "").append(texts.at(node, Place.BEFORE_LENGTH));
        out.append(hasLength ? Double.toString(tree.branchLength(node)) : "");
        out.append(texts.at(node, Place.AFTER_LENGTH)).append(node == tree.root() ? ";" : "");
        node = tree.parent(node);
      }
    }
    return out.toString();
  }

  private static String label(String name, boolean mayHaveMark) {
    // PAML would not see a mark within quotes.
    int stem = (mayHaveMark ? BranchMarks.strip(name) : name).length();
    boolean bare = true;
    for (int at = 0; at < name.length(); at++) {
      char symbol = name.charAt(at);
      if (symbol == '\n' || symbol == '\r') {
        throw new InputException(
            "the name " + Names.show(name) + " holds a line break, which Newick cannot; rename it");
      }
      bare &=
          (symbol > ' ' || (symbol == ' ' && at >= stem && at > 0))
              && symbol < 127
              && PUNCTUATION.indexOf(symbol) < 0;
    }
    return bare ? name : "'" + name.replace("'", "''") + "'";
  }
}
