package org.lvd.io.internal;

import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alphabet;

/**
 * How the symbols of a file are stored in a {@link Row}: as the codes of an alphabet, or as the
 * letters themselves while the alphabet is not known.
 */
final class Coding {
  private final long[] codes = new long[256];
  private final int bits;

  /** Takes the alphabet if it is known, and symbols that the format gives a meaning of its own. */
  Coding(@Nullable Alphabet alphabet, String reserved) {
    bits = alphabet == null ? Byte.SIZE : alphabet.bitsPerCode();
    for (int symbol = 0; symbol < codes.length; symbol++) {
      if (alphabet != null) {
        codes[symbol] = alphabet.code(symbol);
      } else {
        codes[symbol] = isLetter(symbol) ? symbol : Alphabet.INVALID;
      }
    }
    for (char symbol : reserved.toCharArray()) {
      codes[symbol] = Alphabet.INVALID;
    }
  }

  /** Returns whether any alphabet has the symbol. That of proteins includes that of DNA. */
  static boolean isLetter(int symbol) {
    return Alphabet.PROTEIN.code(symbol) != Alphabet.INVALID;
  }

  int bits() {
    return bits;
  }

  /** Returns the code of a byte, or -1. */
  long code(int symbol) {
    return codes[symbol & 0xFF];
  }

  /** Returns the codes of eight bytes, packed, or a negative number if one has no code. */
  long codesOfEight(byte[] bytes, int at) {
    return code(bytes[at])
        | code(bytes[at + 1]) << bits
        | code(bytes[at + 2]) << 2 * bits
        | code(bytes[at + 3]) << 3 * bits
        | code(bytes[at + 4]) << 4 * bits
        | code(bytes[at + 5]) << 5 * bits
        | code(bytes[at + 6]) << 6 * bits
        | code(bytes[at + 7]) << 7 * bits;
  }
}
