package org.lvd.io.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.tree.Phylogeny;

/**
 * Reads one tree in Newick notation. Nodes are numbered as they open, and the parent links are the
 * only stack, so depth costs nothing.
 */
final class Newick {
  /**
   * A bare label may hold spaces and apostrophes: the standard forbids them, and files have them.
   */
  private static final Stops LABEL_STOPS = new Stops("(),:;[]");

  private static final Stops NUMBER_STOPS = new Stops("(),:;[] \t");

  // What a node and a tip's name cost here and in the finished tree together.
  private static final int NODE_BYTES = 64;
  private static final int NAME_BYTES = 96;

  private final Text text;
  private final UnaryOperator<String> translation;
  private final long firstLine;
  private int[] parents = new int[64];
  private double[] lengths = new double[64];
  private @Nullable String[] names = new String[64];
  private int size;
  private long held;
  private String lastTip = "";

  private Newick(Text text, UnaryOperator<String> translation) {
    this.text = text;
    this.translation = translation;
    this.firstLine = text.line();
  }

  /** Reads the tree that starts here, with its semicolon. Tip labels are translated to names. */
  static Phylogeny read(Text text, UnaryOperator<String> translation) {
    Newick newick = new Newick(text, translation);
    newick.readNodes();
    newick.readEnd();
    Phylogeny tree = newick.build();
    text.heap().release(newick.held);
    return tree;
  }

  private void readNodes() {
    int open = Phylogeny.NONE;
    do {
      while (Tokens.accept(text, '(')) {
        open = add(open);
      }
      readTip(add(open));
      while (open != Phylogeny.NONE && Tokens.accept(text, ')')) {
        Tokens.word(text, LABEL_STOPS); // A support value or a clade's name.
        readLength(open);
        open = parents[open];
      }
    } while (open != Phylogeny.NONE && Tokens.accept(text, ','));
    if (open != Phylogeny.NONE) {
      throw unexpected("',' or ')'");
    }
  }

  /** The file's last semicolon may be left out. */
  private void readEnd() {
    if (!Tokens.accept(text, ';') && text.peek() != Text.END) {
      throw unexpected("';'");
    }
  }

  private int add(int parent) {
    if (size == parents.length) {
      if (size == Limits.NODES) {
        throw text.refusal("the tree passes the limit of %s nodes; split it", Limits.NODES);
      }
      resize(Math.min(size + size / 2, Limits.NODES));
    }
    hold(NODE_BYTES);
    text.earn(Limits.FILLER_PER_NAME);
    parents[size] = parent;
    return size++;
  }

  private void hold(long bytes) {
    held += bytes;
    text.heap().hold(bytes);
  }

  private void resize(int nodes) {
    parents = Arrays.copyOf(parents, nodes);
    lengths = Arrays.copyOf(lengths, nodes);
    names = Arrays.copyOf(names, nodes);
  }

  private void readTip(int tip) {
    String label = Tokens.word(text, LABEL_STOPS);
    if (label.isEmpty()) {
      throw unexpected("a tip's name or '('");
    }
    lastTip = translation.apply(label);
    hold(NAME_BYTES + lastTip.length());
    names[tip] = lastTip;
    readLength(tip);
  }

  private void readLength(int node) {
    boolean root = parents[node] == Phylogeny.NONE;
    if (!Tokens.accept(text, ':')) {
      if (root) {
        return;
      }
      throw text.peek() == ',' || text.peek() == ')' ? noLength(node) : unexpected("':'");
    }
    Tokens.skip(text);
    String number = text.until(NUMBER_STOPS);
    if (root) {
      return; // It plays no part, and programs write NaN or nothing there.
    }
    if (text.peek() == Text.END) {
      throw unexpected("',' or ')'");
    }
    lengths[node] = parse(number);
    if (lengths[node] < 0) {
      throw branchRefusal(node, "has the negative length %s; set it to zero or more", number);
    } else if (!Double.isFinite(lengths[node])) {
      throw branchRefusal(node, "has the length %s; write a finite number such as 0.05", number);
    }
  }

  /** Returns NaN for all but decimal numbers: Java alone would also take "1f" and "0x1p3". */
  private static double parse(String number) {
    char last = number.isEmpty() ? ' ' : number.charAt(number.length() - 1);
    if (last > '9' || number.indexOf('x') >= 0 || number.indexOf('X') >= 0) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(number) + 0.0; // Adding zero turns -0.0 into 0.0.
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }

  private InputException noLength(int node) {
    boolean decimalComma = names[node] != null && node > 1 && lastTip.matches("\\d+");
    return branchRefusal(
        node,
        "has no length; give a tree with a length on every branch, as in %s"
            + (decimalComma ? ", with decimal points and not commas" : ""),
        "(A:0.1,B:0.2);");
  }

  private InputException branchRefusal(int node, String fault, String value) {
    String above = names[node] == null ? "the clade that ends with %s " : "%s ";
    return text.refusal("the branch above " + above + fault, lastTip, value);
  }

  private InputException unexpected(String expected) {
    if (text.peek() == Text.END) {
      return text.refusalAt(
          firstLine,
          "the file ends inside this tree, before a closing parenthesis; complete the tree, or"
              + " remove it if a run was cut off while writing it");
    }
    return text.refusal(
        "found %s where "
            + expected
            + " should be"
            + (lastTip.isEmpty() ? "" : ", after tip %s")
            + "; check that each parenthesis has its partner, and quote names with punctuation",
        new Symbol(text.peek()),
        lastTip);
  }

  private Phylogeny build() {
    resize(size);
    try {
      return Phylogeny.of(parents, lengths, names);
    } catch (InputException fault) {
      throw new InputException(
          text.file() + ", line " + firstLine + ": " + fault.getMessage(), fault);
    }
  }
}
