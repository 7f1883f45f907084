package org.lvd.io.internal;

import java.util.stream.LongStream;

/**
 * Reads decimal numbers to the nearest double. A tree file is mostly numbers of 16 or 17 digits, on
 * which {@link Double#parseDouble} would double the time of reading.
 */
final class Decimals {
  /** Up to here, a power of ten is exact as a double. */
  private static final int MOST_PLACES = 22;

  private static final long[] POWERS_OF_FIVE =
      LongStream.iterate(1, power -> 5 * power).limit(MOST_PLACES + 1).toArray();

  private static final int FRACTION_BITS = 52;
  private static final long LEADING_BIT = 1L << FRACTION_BITS;

  private Decimals() {}

  /** Returns NaN for all but decimal numbers: Java alone would also take "1f" and "0x1p3". */
  static double parse(String number) {
    double plain = plain(number, 0, number.length());
    if (!Double.isNaN(plain)) {
      return plain;
    }
    char last = number.isEmpty() ? ' ' : number.charAt(number.length() - 1);
    if (last > '9' || number.indexOf('x') >= 0 || number.indexOf('X') >= 0) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(number) + 0.0; // Adding zero turns -0.0 into 0.0.
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }

  /** Reads the usual forms, such as 0.25 and 2.5E-4, and returns NaN if it takes {@link #parse}. */
  static double plain(String text, int from, int to) {
    long digits = 0;
    int point = -1;
    int at = from;
    for (; at < to; at++) {
      char symbol = text.charAt(at);
      if (symbol >= '0' && symbol <= '9' && digits < Long.MAX_VALUE / 10) {
        digits = 10 * digits + (symbol - '0');
      } else if (symbol == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    boolean hasDigit = at - from > (point < 0 ? 0 : 1);
    int places = (point < 0 ? 0 : at - point - 1) + (at < to ? placesOfExponent(text, at, to) : 0);
    return hasDigit && places <= MOST_PLACES ? quotient(digits, places) : Double.NaN;
  }

  /** Returns 4 for "E-4" or "e-04", and too many places for any other form. */
  private static int placesOfExponent(String text, int from, int to) {
    int count = to - from - 2;
    if (count < 1 || count > 2 || !(text.startsWith("E-", from) || text.startsWith("e-", from))) {
      return MOST_PLACES + 1;
    }
    int places = 0;
    for (int at = from + 2; at < to; at++) {
      char symbol = text.charAt(at);
      places = symbol >= '0' && symbol <= '9' ? 10 * places + (symbol - '0') : MOST_PLACES + 1;
    }
    return places;
  }

  /** Returns the double nearest to digits / 10^places, or NaN in the few cases that take more. */
  private static double quotient(long digits, int places) {
    long five = POWERS_OF_FIVE[places];
    double estimate = (double) digits / ((double) five * (double) (1L << places));
    if (digits <= 2 * LEADING_BIT) {
      return estimate; // Both operands are exact, so it was rounded only once.
    }
    // The true significand is digits * 2^shift / five, which the estimate's misses by 2 at most.
    // So the remainder fits in a long, though its two terms overflow. As five is odd, there is no
    // tie.
    long bits = Double.doubleToRawLongBits(estimate);
    long significand = (bits & (LEADING_BIT - 1)) | LEADING_BIT;
    int shift = FRACTION_BITS - Math.getExponent(estimate) - places;
    long remainder = (digits << shift) - significand * five;
    long correction = Math.floorDiv(remainder + five / 2, five);
    long nearest = significand + correction;
    return shift >= 0 && nearest > LEADING_BIT && nearest < 2 * LEADING_BIT
        ? Double.longBitsToDouble(bits + correction)
        : Double.NaN;
  }
}
