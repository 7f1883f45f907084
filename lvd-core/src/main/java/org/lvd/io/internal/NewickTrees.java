package org.lvd.io.internal;

import java.util.Iterator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Newick trees, one after the other. */
final class NewickTrees implements Iterator<WrittenTree> {
  private static final Pattern TREE_START = Pattern.compile("\\([^)]*?[,(]");
  private static final int BYTES_TESTED = 1024;

  private final Text text;
  private final boolean keepsComments;

  /** After so many more trees, notes may follow. */
  private long announced;

  private boolean ended;

  private NewickTrees(Text text, long announced, boolean keepsComments) {
    this.text = text;
    this.keepsComments = keepsComments;
    this.announced = announced;
  }

  /** Reads a Newick file. The last count on a first line of PAML or PHYLIP is that of the trees. */
  static NewickTrees ofFile(Text text, boolean keepsComments) {
    String count = text.peek() == '(' ? "" : text.until(Stops.LINE_END).replaceFirst(".*\\D", "");
    return new NewickTrees(
        text, count.matches("\\d{1,18}") ? Long.parseLong(count) : Long.MAX_VALUE, keepsComments);
  }

  /** Reads the trees after the sequences of a FASTA or PHYLIP file. The first starts a line. */
  static NewickTrees afterSequences(Text text, boolean keepsComments) {
    // Room for as many sites as the heap could hold, at two to a byte.
    text.earn(2 * Math.min(Runtime.getRuntime().maxMemory(), Long.MAX_VALUE / 4));
    while (text.skipBlanks() != Text.END) {
      if (text.peek() == '[' && text.lineAhead(4).matches("(?i)\\[&[RU]]")) {
        Tokens.skipComment(text);
      } else if (text.peek() == '(' && startsTree(text)) {
        break;
      } else {
        text.skipLine();
      }
    }
    return new NewickTrees(text, 1, keepsComments);
  }

  private static boolean startsTree(Text text) {
    text.earn(-BYTES_TESTED);
    return TREE_START.matcher(text.ahead(BYTES_TESTED)).lookingAt();
  }

  @Override
  public boolean hasNext() {
    while (!ended && Tokens.skip(text) != '(') {
      if (text.peek() == ';') {
        text.next();
      } else if (text.peek() == Text.END || announced <= 0 || atEndMark()) {
        ended = true;
      } else if (text.peek() == '/') {
        text.skipLine(); // A remark, as PAML's users write them.
      } else {
        throw text.refusal(
            "found %s where a tree should start with '('; remove what is not a tree",
            new Symbol(text.peek()));
      }
    }
    return !ended;
  }

  /** PAML's users end their trees with "//", whatever count they gave. */
  private boolean atEndMark() {
    text.earn(-BYTES_TESTED);
    return text.lineAhead(20).matches("(?i)//\\s*+(?:end.*)?");
  }

  @Override
  public WrittenTree next() {
    announced--;
    return Newick.read(text, UnaryOperator.identity(), () -> false, keepsComments);
  }
}
