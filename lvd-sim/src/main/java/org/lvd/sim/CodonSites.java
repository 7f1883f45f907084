package org.lvd.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;

/** Codons evolve as bytes beyond the end of a packed row, and are spelt out at the tips. */
final class CodonSites {
  private record Codon(int firstColumn, Alphabet alphabet) {}

  private final int wordCount;
  private final List<Codon> codons = new ArrayList<>();

  /** Takes the length of a finished row. */
  CodonSites(int wordCount) {
    this.wordCount = wordCount;
  }

  /** Adds the codons of a part's columns, and returns the number of each one's byte in a row. */
  int[] add(int[] columns, Alphabet alphabet) {
    if (columns.length % 3 != 0) {
      throw new InputException(
          "a codon model has %s sites, but sites are nucleotides; give a multiple of 3, such as %s for that many codons"
              .formatted(columns.length, 3L * columns.length));
    }
    int first = Long.BYTES * wordCount + codons.size();
    for (int at = 0; at < columns.length; at += 3) {
      if (columns[at + 2] != columns[at] + 2) {
        throw new InputException(
            "the codon at site %s is split by another part; give a codon model whole codons"
                .formatted(columns[at] + 1));
      }
      codons.add(new Codon(columns[at], alphabet));
    }
    return IntStream.range(first, first + columns.length / 3).toArray();
  }

  /** Returns the length of a row that has the codons' bytes. */
  int rowWords() {
    return wordCount + (codons.size() + Long.BYTES - 1) / Long.BYTES;
  }

  /** Returns the finished row, in the alignment's alphabet. */
  long[] spelt(long[] row, Alphabet stored) {
    for (int at = 0; at < codons.size(); at++) {
      Codon codon = codons.get(at);
      int state = (int) (row[wordCount + at / Long.BYTES] >>> (at * Byte.SIZE)) & 0xFF;
      String letters = codon.alphabet.label(state);
      for (int position = 0; position < 3; position++) {
        long bit = ((long) codon.firstColumn + position) * stored.bitsPerCode();
        row[(int) (bit >>> 6)] |= (long) stored.code(letters.charAt(position)) << bit;
      }
    }
    return codons.isEmpty() ? row : Arrays.copyOf(row, wordCount);
  }
}
