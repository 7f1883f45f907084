package org.lvd.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;

/** Writes FASTA with each sequence on one line. */
public final class FastaWriter {
  private FastaWriter() {}

  /** Writes the alignment. An unknown state is N in DNA and X in protein. */
  public static void write(Alignment alignment, OutputStream out) throws IOException {
    for (int row = 0; row < alignment.rowCount(); row++) {
      out.write(header(alignment.names().get(row)));
      out.write(alignment.sequence(row).getBytes(UTF_8));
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
