package org.lvd.beast;

import beast.base.evolution.alignment.Alignment;
import beast.base.evolution.datatype.DataType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lvd.alignment.Alphabet;

/**
 * The codes that occur in BEAST's alignment, of any data type, in an alphabet made for them. States
 * keep BEAST's numbers. Their letters mean nothing.
 */
final class TipCodes {
  /** All that an alphabet can have: printable ASCII, but for the unknown state's two. */
  private static final int[] SYMBOLS =
      IntStream.rangeClosed('!', '~').filter(symbol -> symbol != '?' && symbol != '-').toArray();

  final Alphabet alphabet;
  private final Map<Integer, Byte> codes = new HashMap<>();

  TipCodes(Alignment data, boolean useAmbiguities) throws Unsupported {
    DataType type = data.getDataType();
    int states = data.getMaxStateCount();
    Unsupported.unless(
        states >= 2 && states <= Alphabet.MOST_STATES, "the data have " + states + " states");
    Unsupported.unless(
        states == type.getStateCount(), "the sequences declare " + states + " states");
    long all = -1L >>> -states;
    List<Long> sets = new ArrayList<>();
    LongStream.range(0, states).forEach(state -> sets.add(1L << state));
    sets.add(all);
    for (int code :
        IntStream.range(0, data.getPatternCount())
            .flatMap(pattern -> IntStream.of(data.getPattern(pattern)))
            .distinct()
            .toArray()) {
      int[] allowed = type.getStatesForCode(code);
      boolean several = allowed.length > 1;
      // Without ambiguities, BEAST has one rule for the tips and another for the invariant sites.
      Unsupported.unless(
          allowed.length > 0
              && Arrays.stream(allowed).allMatch(state -> state >= 0 && state < states)
              && (useAmbiguities
                  || (several == type.isAmbiguousCode(code) && (!several || code >= states))),
          "an ambiguity code is unusual");
      long set =
          several && !useAmbiguities
              ? all
              : Arrays.stream(allowed).distinct().mapToLong(state -> 1L << state).sum();
      if (!sets.contains(set)) {
        sets.add(set);
      }
      codes.put(code, (byte) sets.indexOf(set));
    }
    Unsupported.unless(sets.size() <= SYMBOLS.length, "there are too many ambiguity codes");
    alphabet =
        Alphabet.of(
            letters(all),
            IntStream.range(states + 1, sets.size())
                .mapToObj(code -> Character.toString(SYMBOLS[code]) + "=" + letters(sets.get(code)))
                .toArray(String[]::new));
  }

  private static String letters(long set) {
    int[] symbols =
        IntStream.range(0, Long.SIZE)
            .filter(state -> (set >>> state & 1) != 0)
            .map(state -> SYMBOLS[state])
            .toArray();
    return new String(symbols, 0, symbols.length);
  }

  /** Returns the alphabet's code for one of BEAST's. */
  byte of(int code) {
    return Objects.requireNonNull(codes.get(code));
  }
}
