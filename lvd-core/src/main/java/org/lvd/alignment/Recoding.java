package org.lvd.alignment;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.lvd.InputException;

/** Reads sites in another alphabet, which gains a code for each set of states that it lacks. */
final class Recoding {
  private Recoding() {}

  /** Reads each symbol as that of the target. A set of symbols allows what any of them does. */
  static Alignment bySymbol(Alignment source, int[] sites, Alphabet target) {
    Alphabet from = source.alphabet();
    long[] masks = new long[from.codeCount()];
    Arrays.setAll(masks, code -> maskIn(target, from, code));
    return of(
        source,
        sites.length,
        target,
        masks,
        (row, at) -> {
          int code = source.code(row, sites[at]);
          if (masks[code] == 0) {
            throw stray(source.names().get(row), from.label(code), sites[at], target);
          }
          return code;
        });
  }

  /** Returns 0 if the target lacks a symbol. */
  private static long maskIn(Alphabet target, Alphabet from, int code) {
    if (code < from.withoutSets().codeCount()) {
      int same = code == from.unknown() ? target.unknown() : target.code(from.symbol(code));
      return same == Alphabet.INVALID ? 0 : target.stateMask(same);
    }
    long[] members = from.states(code).mapToLong(state -> maskIn(target, from, state)).toArray();
    return Arrays.stream(members).reduce((a, b) -> a == 0 || b == 0 ? 0 : a | b).orElse(0);
  }

  static InputException stray(String name, String symbol, int site, Alphabet alphabet) {
    String wanted =
        alphabet.equals(Alphabet.DNA)
            ? "DNA symbol"
            : alphabet.equals(Alphabet.PROTEIN) ? "protein symbol" : "symbol of the " + alphabet;
    if (alphabet.hasCharacters()) {
      wanted = "state from 0 to " + alphabet.symbol(alphabet.stateCount() - 1);
    }
    return new InputException(
        "sequence '%s' has '%s' at site %s, which is no %s; check the data and the model"
            .formatted(name, symbol, site + 1, wanted));
  }

  /**
   * Builds an alignment of the source's names.
   *
   * @param keys gives, for a row and a new site, the index of its states in the masks
   */
  static Alignment of(
      Alignment source, int siteCount, Alphabet target, long[] masks, IntBinaryOperator keys) {
    boolean[] seen = new boolean[masks.length];
    for (int row = 0; row < source.rowCount(); row++) {
      for (int site = 0; site < siteCount; site++) {
        seen[keys.applyAsInt(row, site)] = true;
      }
    }
    int[] used = IntStream.range(0, masks.length).filter(key -> seen[key]).toArray();
    Alphabet alphabet = target.withSets(Arrays.stream(used).mapToLong(key -> masks[key]).toArray());
    byte[] codeOfKey = new byte[masks.length];
    for (int key : used) {
      codeOfKey[key] = (byte) alphabet.codeOfSet(masks[key]);
    }
    Alignment.Builder builder = new Alignment.Builder(alphabet, siteCount);
    byte[] codes = new byte[siteCount];
    for (int row = 0; row < source.rowCount(); row++) {
      for (int site = 0; site < siteCount; site++) {
        codes[site] = codeOfKey[keys.applyAsInt(row, site)];
      }
      builder.add(source.names().get(row), codes);
    }
    return builder.build();
  }
}
