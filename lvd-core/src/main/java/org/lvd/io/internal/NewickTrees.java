package org.lvd.io.internal;

import java.util.Iterator;
import java.util.function.UnaryOperator;
import org.lvd.tree.Phylogeny;

/** The trees of a Newick file, one after the other. */
final class NewickTrees implements Iterator<Phylogeny> {
  private final Text text;

  NewickTrees(Text text) {
    this.text = text;
  }

  @Override
  public boolean hasNext() {
    while (Tokens.skip(text) == ';') {
      text.next();
    }
    if (text.peek() != '(' && text.peek() != Text.END) {
      throw text.refusal(
          "found %s where a tree should start with '('; remove what is not a tree",
          new Symbol(text.peek()));
    }
    return text.peek() == '(';
  }

  @Override
  public Phylogeny next() {
    return Newick.read(text, UnaryOperator.identity());
  }
}
