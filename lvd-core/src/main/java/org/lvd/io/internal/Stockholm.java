package org.lvd.io.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** Reads Stockholm: named lines among lines of markup, which start with '#', up to "//". */
final class Stockholm {
  private Stockholm() {}

  static Alignment read(Text text, @Nullable Alphabet alphabet) {
    NamedLines lines = new NamedLines(text, alphabet);
    while (text.skipBlanks() != Text.END && !(text.peek() == '/' && text.ahead(2).equals("//"))) {
      if (text.peek() == '#') {
        text.skipLine();
      } else {
        lines.readSites(lines.nextRow(lines.readName()));
      }
    }
    if (text.peek() == Text.END) {
      throw text.refusal(
          "the closing '//' is missing, so the file may be cut short; copy it again, or add that line if it is whole");
    }
    for (text.skipLine(); text.skipBlanks() != Text.END; text.skipLine()) {
      if (text.peek() == '#' && text.ahead(11).toUpperCase(Locale.ROOT).contains("STOCKHOLM")) {
        throw text.refusal("a second alignment starts here; keep one alignment to a file");
      }
    }
    return lines.rows().completeAll();
  }
}
