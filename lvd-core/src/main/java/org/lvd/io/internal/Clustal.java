package org.lvd.io.internal;

import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/**
 * Reads Clustal's format: a title, then blocks of lines with a name, symbols and perhaps a count.
 * An indented line of conservation marks may follow a block.
 */
final class Clustal {
  private static final String MARKS = "*:.";

  private final Text text;
  private final Rows rows;
  private long rowLines;

  private Clustal(Text text, @Nullable Alphabet alphabet) {
    this.text = text;
    this.rows = new Rows(text, alphabet, "");
  }

  static Alignment read(Text text, @Nullable Alphabet alphabet) {
    Clustal clustal = new Clustal(text, alphabet);
    text.skipLine();
    while (text.skipBlanks() != Text.END) {
      clustal.readLine();
    }
    return clustal.rows.completeAll();
  }

  private void readLine() {
    if (MARKS.indexOf(text.peek()) >= 0) {
      text.skipLine();
      return;
    }
    Row row = row(text.until(Stops.BLANK));
    for (text.skipSpaces(); !text.atLineEnd(); text.skipSpaces()) {
      int before = row.length();
      int next = text.peek();
      text.feed(row);
      if (row.length() == before && !text.until(Stops.LINE_END).matches("\\d+")) {
        throw rows.stray(row, text.line(), before, next);
      }
    }
  }

  /** The first block ends where its first name returns, and each later one repeats its order. */
  private Row row(String name) {
    long index = rowLines++;
    if (index == rows.count() && (index < 2 || !name.equals(rows.get(0).name()))) {
      return rows.add(name, text.line(), 0);
    }
    Row row = rows.get((int) (index % rows.count()));
    if (!row.name().equals(name)) {
      throw text.refusal(
          "found %s where sequence %s should go on; every block needs the same distinct names in"
              + " the same order",
          name, row.name());
    }
    return row;
  }
}
