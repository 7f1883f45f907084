package org.lvd.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** Writes FASTA with each sequence on one line. */
public final class FastaWriter {
  private FastaWriter() {}

  /** Writes the alignment. An unknown state is N in DNA and X in protein. */
  public static void write(Alignment alignment, OutputStream out) throws IOException {
    Alphabet alphabet = alignment.alphabet();
    byte[] letters = new byte[alphabet.codeCount()];
    for (int code = 0; code < letters.length; code++) {
      letters[code] = (byte) alphabet.symbol(code);
    }
    byte[] chunk = new byte[1 << 13];
    for (int row = 0; row < alignment.rowCount(); row++) {
      out.write(header(alignment.names().get(row)));
      for (int site = 0; site < alignment.siteCount(); ) {
        int count = Math.min(chunk.length, alignment.siteCount() - site);
        for (int at = 0; at < count; at++) {
          chunk[at] = letters[alignment.code(row, site++)];
        }
        out.write(chunk, 0, count);
      }
      out.write('\n');
    }
  }

  private static byte[] header(String name) {
    if (name.lines().count() != 1 || !name.equals(Names.trim(name))) {
      throw new InputException(
          "the name %s is empty, or has a line break or outer blanks, which FASTA loses; rename it"
              .formatted(Names.show(name)));
    }
    return (">" + name + "\n").getBytes(UTF_8);
  }
}
