package org.lvd.io.internal;

import java.util.Iterator;
import java.util.function.UnaryOperator;

/** The trees in a log of RevBayes: a table with a header, and a tree among each row's numbers. */
final class TreeLog implements Iterator<WrittenTree> {
  private static final Stops TREE_START = new Stops("(");

  private final Text text;
  private final boolean keepsComments;
  private boolean atTree;

  TreeLog(Text text, boolean keepsComments) {
    this.text = text;
    this.keepsComments = keepsComments;
  }

  @Override
  public boolean hasNext() {
    while (!atTree && text.skipBlanks() != Text.END) {
      // The logs of several runs may be joined, each with its header.
      if (!PhylipLine.isDigit(text.peek())) {
        text.skipLine();
        continue;
      }
      text.feed(TREE_START);
      if (text.atLineEnd()) {
        throw text.refusal(
            "this row holds no tree; give the log of trees and not of parameters, or remove the row if a run was cut off while writing it");
      }
      atTree = true;
    }
    return atTree;
  }

  @Override
  public WrittenTree next() {
    atTree = false;
    long line = text.line();
    WrittenTree tree = Newick.read(text, UnaryOperator.identity(), () -> true, keepsComments);
    if (text.line() == line) {
      text.feed(TREE_START);
      if (!text.atLineEnd()) {
        throw text.refusal("this row holds more than one tree; keep one column of trees");
      }
    }
    return tree;
  }
}
