package org.lvd.io.internal;

import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** Reads FASTA. A sequence's name is its whole header, description included. */
final class Fasta {
  private Fasta() {}

  static Alignment read(Text text, @Nullable Alphabet alphabet) {
    Rows rows = new Rows(text, alphabet, "");
    while (text.accept('>')) {
      int sites = rows.count() == 0 ? 0 : rows.get(0).length();
      Row row = rows.add(text.until(Stops.LINE_END), text.line(), sites);
      row.reserve(sites);
      readSequence(text, rows, row);
      rows.checkLength(row);
      row.reserve(row.length());
      rows.complete(row);
      text.heap().checkForecast();
    }
    return rows.build();
  }

  private static void readSequence(Text text, Rows rows, Row row) {
    for (int next = text.skipBlanks(); next != '>' && next != Text.END; next = text.skipBlanks()) {
      int before = row.length();
      if (next == ';') {
        text.skipLine();
        continue;
      }
      text.feed(row);
      if (row.length() == before) {
        throw rows.stray(row, text.line(), before, next);
      }
    }
  }
}
