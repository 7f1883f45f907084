package org.lvd.io.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.Notice;
import org.lvd.alignment.Alphabet;

/** Tells notes or a tree after the last sequence from sites that should not be there. */
final class Notes {
  /** So much of a line is enough to tell. */
  static final int BYTES_TESTED = 200;

  private Notes() {}

  /**
   * Returns whether a line may be sites: nearly all symbols, and in blocks of one width if it has
   * blanks. Digits count for nothing, except among characters.
   */
  static boolean looksLikeSites(String line, @Nullable Alphabet known) {
    Alphabet alphabet = known == null ? Alphabet.PROTEIN : known;
    List<String> blocks =
        Stream.of(line.split(alphabet.hasCharacters() ? "\\s++" : "[\\s\\d]++", -1))
            .filter(block -> !block.isEmpty())
            .toList();
    String symbols = String.join("", blocks);
    long valid =
        symbols.chars().filter(symbol -> alphabet.code(symbol) != Alphabet.INVALID).count();
    if (blocks.isEmpty() || valid < 0.9 * symbols.length() || line.strip().startsWith("(")) {
      return false;
    }
    // Any word is a peptide, so for protein it takes capitals or an even layout.
    int width = blocks.get(0).length();
    return alphabet.equals(Alphabet.DNA)
        || symbols.equals(symbols.toUpperCase(Locale.ROOT))
        || (!blocks.get(0).matches("[A-Z][a-z]++\\p{Punct}?")
            && blocks.stream().allMatch(block -> block.length() <= width)
            && blocks.stream()
                .limit(blocks.size() - 1L)
                .allMatch(block -> block.length() == width));
  }

  static Notice passedOver(Text text, long line) {
    return Notice.note(
        text.place(line) + ": the text after the last sequence is no part of the alignment");
  }
}
