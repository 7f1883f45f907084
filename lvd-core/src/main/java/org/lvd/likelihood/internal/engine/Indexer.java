package org.lvd.likelihood.internal.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Patterns;

/**
 * Finds the distinct sub-patterns of each component, at a cost that follows the differences in the
 * alignment and not its size.
 *
 * <p>Each pattern has a common code. Wherever all of a component's tips show that code, the entry
 * depends on the code alone, so only the other patterns are listed and looked up.
 */
final class Indexer {
  /** Three entry numbers must fit into one key. */
  static final int MAX_PATTERNS = 1 << 20;

  private static final int ENTRY_BITS = 21;
  private static final int ENTRY_MASK = (1 << ENTRY_BITS) - 1;
  private static final int[] NO_FACTORS = {};

  /** Which entry of a component each pattern has. */
  private static final class Assignment {
    /** The entry of the patterns that are not listed, by their common code. */
    final int[] usual;

    int[] patterns = new int[16];
    int[] entries = new int[16];
    int listed;

    Assignment(int codes) {
      usual = new int[codes];
    }

    void reserve(int capacity) {
      if (patterns.length < capacity) {
        patterns = new int[capacity + capacity / 2];
        entries = new int[patterns.length];
      }
    }
  }

  private final Circuit circuit;
  private final Patterns patterns;
  private final int[] rowOfTip;
  private final Alphabet alphabet;
  private final byte[] commonCodes;
  private final int[] patternsPerCode;
  private final int[] counts;
  private final @Nullable Assignment[] pending;
  private final Deque<Assignment> spare = new ArrayDeque<>();

  // Scratch. A key is zero for every pattern outside the junction at hand.
  private final long[] keys;
  private final int[] union;
  private final byte[] codes;
  private final int[] perCode;
  private final long[] usualKeys;
  private final Distinct distinct;

  private Indexer(Circuit circuit, Patterns patterns, int[] rowOfTip) {
    this.circuit = circuit;
    this.patterns = patterns;
    this.rowOfTip = rowOfTip;
    alphabet = patterns.alignment().alphabet();
    commonCodes = new byte[patterns.count()];
    patternsPerCode = new int[alphabet.codeCount()];
    for (int pattern = 0; pattern < patterns.count(); pattern++) {
      commonCodes[pattern] = (byte) patterns.commonCode(pattern);
      patternsPerCode[commonCodes[pattern]]++;
    }
    counts = new int[circuit.size()];
    pending = new Assignment[circuit.size()];
    keys = new long[patterns.count()];
    union = new int[patterns.count() + 1];
    codes = new byte[patterns.count()];
    perCode = new int[alphabet.codeCount()];
    usualKeys = new long[alphabet.codeCount()];
    distinct = new Distinct(patterns.count() + alphabet.codeCount());
  }

  /** Returns the number of entries of each component. */
  static int[] count(Circuit circuit, Patterns patterns, int[] rowOfTip) {
    Indexer indexer = new Indexer(circuit, patterns, rowOfTip);
    for (int component = 0; component < circuit.size(); component++) {
      indexer.visit(component);
    }
    return indexer.counts;
  }

  /** Returns the sub-patterns, or null as soon as they outgrow the given number of bytes. */
  static @Nullable SubPatterns index(
      Circuit circuit, Patterns patterns, int[] rowOfTip, long bytes) {
    Indexer indexer = new Indexer(circuit, patterns, rowOfTip);
    int[][] factors = new int[circuit.size()][];
    long entries = 0;
    for (int component = 0; component < circuit.size(); component++) {
      indexer.visit(component);
      factors[component] = indexer.factors(component);
      entries += factors[component].length / 3;
      if (entries > bytes / SubPatterns.ENTRY_BYTES) {
        return null;
      }
    }
    return new SubPatterns(indexer.counts, factors, indexer.entryOfPattern());
  }

  private void visit(int component) {
    Assignment result = spare.isEmpty() ? new Assignment(alphabet.codeCount()) : spare.pop();
    if (!circuit.isEdge(component)) {
      counts[component] = join(component, result);
    } else if (circuit.isSegment(component) || circuit.nodes[component] >= rowOfTip.length) {
      boolean internal = circuit.isSegment(component);
      result.listed = 0;
      Arrays.fill(result.usual, internal ? 0 : alphabet.unknown());
      counts[component] = internal ? 1 : alphabet.unknown() + 1;
    } else {
      counts[component] = readTip(rowOfTip[circuit.nodes[component]], result);
    }
    pending[component] = result;
  }

  /** Leaves each code's entry in {@link #perCode}, 0 for an ambiguity code that is not used. */
  private int readTip(int row, Assignment result) {
    int listed = patterns.differences(row, union, codes);
    int used = 0;
    for (int code = 0; code < perCode.length; code++) {
      used |= patternsPerCode[code] > 0 ? 1 << code : 0;
    }
    for (int at = 0; at < listed; at++) {
      used |= 1 << codes[at];
    }
    int count = 0;
    for (int code = 0; code < perCode.length; code++) {
      perCode[code] = code <= alphabet.unknown() || (used >>> code & 1) != 0 ? count++ : 0;
    }
    System.arraycopy(perCode, 0, result.usual, 0, perCode.length);
    result.reserve(listed);
    result.listed = listed;
    System.arraycopy(union, 0, result.patterns, 0, listed);
    for (int at = 0; at < listed; at++) {
      result.entries[at] = perCode[codes[at]];
    }
    return count;
  }

  private int join(int component, Assignment result) {
    Arrays.fill(usualKeys, 0);
    // The largest table goes first, so that the result reads it nearly in order.
    int first = Circuit.UPPER;
    for (int role = 1; role < 3; role++) {
      first =
          counts[circuit.child(component, role)] > counts[circuit.child(component, first)]
              ? role
              : first;
    }
    int listed = 0;
    for (int turn = 0; turn < 3; turn++) {
      int role = (first + turn) % 3;
      listed = gather(take(circuit.child(component, role)), role * ENTRY_BITS, listed);
    }
    result.reserve(listed);
    result.listed = listed;
    distinct.clear(listed + perCode.length);
    Arrays.fill(perCode, 0);
    for (int at = 0; at < listed; at++) {
      int pattern = union[at];
      int code = commonCodes[pattern];
      perCode[code]++;
      result.patterns[at] = pattern;
      result.entries[at] = distinct.number((keys[pattern] & Long.MAX_VALUE) ^ usualKeys[code]);
      keys[pattern] = 0;
    }
    for (int code = 0; code < perCode.length; code++) {
      result.usual[code] =
          perCode[code] < patternsPerCode[code] ? distinct.number(usualKeys[code]) : 0;
    }
    if (counts[circuit.child(component, Circuit.UPPER)] > 1 && component != circuit.root()) {
      sortByUpper(component, result);
    }
    return distinct.size();
  }

  /** A segment's entries are the largest, so they are the ones to read in order. */
  private void sortByUpper(int component, Assignment result) {
    int[] numbers = distinct.sortBy(ENTRY_MASK, counts[circuit.child(component, Circuit.UPPER)]);
    for (int at = 0; at < result.listed; at++) {
      result.entries[at] = numbers[result.entries[at]];
    }
    for (int code = 0; code < result.usual.length; code++) {
      result.usual[code] = numbers[result.usual[code]];
    }
  }

  /** Adds a child to the keys, as a difference from the usual key; the sign bit means "listed". */
  private int gather(Assignment child, int shift, int known) {
    for (int code = 0; code < usualKeys.length; code++) {
      usualKeys[code] |= (long) child.usual[code] << shift;
    }
    int listed = known;
    for (int at = 0; at < child.listed; at++) {
      int pattern = child.patterns[at];
      long key = keys[pattern];
      long difference = child.entries[at] ^ child.usual[commonCodes[pattern]];
      keys[pattern] = key | difference << shift | Long.MIN_VALUE;
      union[listed] = pattern;
      listed += (int) (~key >>> 63);
    }
    spare.push(child);
    return listed;
  }

  private Assignment take(int component) {
    Assignment assignment = Objects.requireNonNull(pending[component]);
    pending[component] = null;
    return assignment;
  }

  /** Returns the factors of the component visited last. */
  private int[] factors(int component) {
    if (circuit.isEdge(component)) {
      int plain = alphabet.unknown() + 1;
      int[] stateSets =
          counts[component] <= plain ? NO_FACTORS : new int[counts[component] - plain];
      for (int code = plain; code < perCode.length && stateSets.length > 0; code++) {
        if (perCode[code] > 0) {
          stateSets[perCode[code] - plain] = alphabet.stateSet(code);
        }
      }
      return stateSets;
    }
    int[] factors = new int[3 * distinct.size()];
    for (int at = 0; at < factors.length; at++) {
      factors[at] = (int) (distinct.key(at / 3) >>> (at % 3 * ENTRY_BITS)) & ENTRY_MASK;
    }
    return factors;
  }

  private int[] entryOfPattern() {
    Assignment root = take(circuit.root());
    int[] entries = new int[patterns.count()];
    Arrays.setAll(entries, pattern -> root.usual[commonCodes[pattern]]);
    for (int at = 0; at < root.listed; at++) {
      entries[root.patterns[at]] = root.entries[at];
    }
    return entries;
  }
}
