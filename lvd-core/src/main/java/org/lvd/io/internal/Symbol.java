package org.lvd.io.internal;

import java.util.Locale;

/** One byte of a file, or {@link Text#END}, as a message names it. */
record Symbol(int value) {
  @Override
  public String toString() {
    if (value == Text.END) {
      return "the end of the file";
    }
    return value >= ' ' && value < 127
        ? "'" + (char) value + "'"
        : String.format(Locale.ROOT, "the byte 0x%02X", value);
  }
}
