package org.lvd.io.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.io.internal.NodeTexts.Place;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.internal.BranchMarks;

/**
 * Reads one tree in Newick notation. Nodes are numbered as they open, and the parent links are the
 * only stack, so depth costs nothing.
 */
final class Newick {
  /**
   * A bare label may hold spaces and apostrophes: the standard forbids them, and files have them.
   */
  private static final Stops LABEL_STOPS = new Stops("(),:;[]");

  private static final Stops NUMBER_STOPS = new Stops("(),:;[] \t#${'");

  /** What ASTRAL, R and others write for a length that they could not estimate. */
  private static final Pattern NO_NUMBER = Pattern.compile("(?i)[-+]?(?:nan?|inf(?:inity)?)");

  private static final String EXAMPLE = "(A:0.1,B:0.2);";

  // What a node and a tip's name cost here and in the finished tree together.
  private static final int NODE_BYTES = 68;
  private static final int NAME_BYTES = 96;

  private final Text text;
  private final UnaryOperator<String> translation;
  private final BooleanSupplier atOtherText;
  private final boolean keepsComments;
  private final long firstLine;
  private final RateComments rates;
  private final NodeTexts texts = new NodeTexts();
  private final BitSet bareNames = new BitSet();
  private final BitSet missing = new BitSet();
  private int[] parents = new int[64];
  private double[] lengths = new double[64];
  private @Nullable String[] names = new String[64];

  /** Tips count up from 0 as they are read, and clades down from -1 as they close. */
  private int[] numbers = new int[64];

  private int size;
  private int tipCount;
  private int cladeCount;
  private long lastLine;
  private boolean lastLengthWasZero;
  private String lengthFault = "";
  private long held;
  private String lastTip = "";

  private Newick(
      Text text,
      UnaryOperator<String> translation,
      BooleanSupplier atOtherText,
      boolean keepsComments) {
    this.keepsComments = keepsComments;
    this.text = text;
    this.translation = translation;
    this.atOtherText = atOtherText;
    this.firstLine = text.line();
    this.rates = new RateComments(text.heap());
  }

  /**
   * Reads the tree that starts here, with its semicolon. Tip labels are translated to names.
   *
   * @param atOtherText tells whether the line that starts here is sure to be no part of a tree
   */
  static WrittenTree read(
      Text text,
      UnaryOperator<String> translation,
      BooleanSupplier atOtherText,
      boolean keepsComments) {
    Newick newick = new Newick(text, translation, atOtherText, keepsComments);
    newick.readNodes();
    newick.readEnd();
    WrittenTree tree = newick.build();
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
        readClade(open);
        open = parents[open];
      }
    } while (open != Phylogeny.NONE && Tokens.accept(text, ','));
    if (open != Phylogeny.NONE) {
      throw unexpected("',' or ')'");
    }
  }

  private void readEnd() {
    if (!Tokens.accept(text, ';') && !endsWithoutSemicolon()) {
      throw unexpected("';'");
    }
  }

  private boolean endsWithoutSemicolon() {
    return text.peek() == Text.END || (text.line() > lastLine && atOtherText.getAsBoolean());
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
    numbers = Arrays.copyOf(numbers, nodes);
  }

  private void readTip(int tip) {
    boolean quoted = Tokens.isQuote(text.peek());
    String label = Tokens.word(text, LABEL_STOPS);
    if (label.isEmpty()) {
      throw unexpected("a tip's name or '('");
    }
    lastTip = translation.apply(label);
    hold(NAME_BYTES + lastTip.length());
    names[tip] = lastTip;
    if (!quoted && label.indexOf(' ') >= 0) {
      bareNames.set(tipCount);
    }
    numbers[tip] = tipCount++;
    readBranch(tip);
  }

  /**
   * Reads what follows a closing parenthesis: a support value or a clade's name, and the branch.
   */
  private void readClade(int node) {
    numbers[node] = ~cladeCount++;
    lastLine = text.line();
    readComments(node, Place.NODE);
    if (parents[node] == Phylogeny.NONE && endsWithoutSemicolon()) {
      return;
    }
    keep(node, Place.LABEL, Tokens.word(text, LABEL_STOPS));
    readBranch(node);
  }

  private void keep(int node, Place place, String words) {
    if (texts.at(node, place).length() + words.length() > Limits.NAME_BYTES) {
      throw text.refusal(
          "a node's comments pass the limit of %s bytes; shorten them", Limits.NAME_BYTES);
    } else if (!words.isEmpty()) {
      hold(NAME_BYTES + 2L * words.length());
      texts.append(node, place, words);
    }
  }

  private int readComments(int node, Place place) {
    while (text.skipBlanks() == '[') {
      String comment = Tokens.comment(text);
      rates.read(comment, node);
      if (keepsComments) {
        keep(node, place, "[" + Decoding.text(comment) + "]");
      }
    }
    return text.peek();
  }

  /** Reads comments, and the marks of PAML and HyPhy that stand apart from the node's label. */
  private void readMarks(int node, Place place) {
    int next = readComments(node, place);
    if (next == '#' || next == '$' || next == '{' || next == '\'') {
      String mark = text.until(LABEL_STOPS);
      if (!BranchMarks.strip(mark).isEmpty()) {
        throw branchRefusal(node, "is followed by %s, which is no branch mark; remove it", mark);
      }
      keep(node, Place.MARK, next == '{' ? mark : " " + mark);
      readComments(node, place);
    }
  }

  private void readBranch(int node) {
    boolean root = parents[node] == Phylogeny.NONE;
    readMarks(node, Place.NODE);
    if (!text.accept(':')) {
      if (!root && text.peek() != ',' && text.peek() != ')') {
        throw unexpected("':'");
      } else if (!root) {
        noLength(node);
      }
      return;
    }
    readComments(node, Place.BEFORE_LENGTH);
    String number = text.until(NUMBER_STOPS);
    // The root's length plays no part, and programs write NaN or nothing there.
    if (!root) {
      setLength(node, number);
    }
    readMarks(node, Place.AFTER_LENGTH);
  }

  private void setLength(int node, String number) {
    if (text.peek() == Text.END) {
      throw unexpected("',' or ')'");
    }
    double length = Decimals.parse(number);
    lastLengthWasZero = number.equals("0");
    if (!Double.isFinite(length) && NO_NUMBER.matcher(number).matches()) {
      miss(
          node,
          "has the length %s; write a finite number such as 0.05, or estimate the lengths with lvd fit",
          number);
    } else if (!Double.isFinite(length)) {
      throw branchRefusal(node, "has the length %s; write a finite number such as 0.05", number);
    } else if (length < 0) {
      miss(node, "has the negative length %s; set it to zero or more", number);
    } else {
      lengths[node] = length;
    }
  }

  private void noLength(int node) {
    if (lastLengthWasZero && names[node] != null && lastTip.matches("\\d++")) {
      throw branchRefusal(
          node, "has no length; write decimal points and not commas, as in %s", EXAMPLE);
    }
    miss(
        node,
        "has no length; give a tree with a length on every branch, as in %s, or estimate them with lvd fit",
        EXAMPLE);
  }

  private void miss(int node, String fault, String value) {
    if (missing.isEmpty()) {
      lengthFault = String.valueOf(branchRefusal(node, fault, value).getMessage());
    }
    missing.set(node);
    lastLengthWasZero = false;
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

  private WrittenTree build() {
    resize(size);
    Phylogeny tree;
    try {
      tree = Phylogeny.of(parents, lengths, names);
    } catch (InputException fault) {
      throw new InputException(text.place(firstLine) + ": " + fault.getMessage(), fault);
    }
    for (int node = 0; node < size; node++) {
      numbers[node] = numbers[node] < 0 ? tipCount + ~numbers[node] : numbers[node];
    }
    texts.renumber(numbers);
    BitSet edges = new BitSet();
    missing.stream().forEach(node -> edges.set(numbers[node]));
    return new WrittenTree(
        tree, edges, lengthFault, texts, bareNames, rates.finish(tree, numbers), text.file());
  }
}
