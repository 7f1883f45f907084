package org.lvd.likelihood.internal.subpattern;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.lvd.alignment.internal.Patterns;

/**
 * Passes {@link PatternEntries} up and down through a junction, at a cost that follows the lists.
 */
final class EntryJoiner {
  private static final int ENTRY_BITS = 21;
  private static final int ENTRY_MASK = (1 << ENTRY_BITS) - 1;

  /** The common code of each group. */
  final int[] codes;

  final short[] groupOfPattern;
  private final int[] patternsPerGroup;
  private final boolean hasLargeMatrices;
  private final Deque<PatternEntries> spare = new ArrayDeque<>();

  // Scratch. A key holds three factors, and is zero for every pattern outside the junction at hand.
  private final long[] keys;
  private final int[] union;
  private final int[] listedPerGroup;
  private final long[] usualKeys;
  private final DistinctKeys distinct;

  EntryJoiner(Patterns patterns) {
    int count = patterns.count();
    codes = IntStream.range(0, count).map(patterns::commonCode).distinct().sorted().toArray();
    hasLargeMatrices = patterns.alignment().alphabet().stateCount() > 4;
    groupOfPattern = new short[count];
    patternsPerGroup = new int[codes.length];
    for (int pattern = 0; pattern < count; pattern++) {
      groupOfPattern[pattern] = (short) Arrays.binarySearch(codes, patterns.commonCode(pattern));
      patternsPerGroup[groupOfPattern[pattern]]++;
    }
    keys = new long[count];
    union = new int[count + 1];
    listedPerGroup = new int[codes.length];
    usualKeys = new long[codes.length];
    distinct = new DistinctKeys(count + codes.length);
  }

  /** Returns a list with the given room and no particular contents. */
  PatternEntries blank(int capacity) {
    PatternEntries list = spare.isEmpty() ? new PatternEntries(codes.length) : spare.pop();
    list.reserve(capacity);
    return list;
  }

  /** Returns the list that gives every pattern the same entry. */
  PatternEntries constant(int entry) {
    PatternEntries list = blank(0);
    list.listed = 0;
    Arrays.fill(list.usual, entry);
    return list;
  }

  void recycle(PatternEntries list) {
    spare.push(list);
  }

  /** Returns the list of one of a junction's components, given the junction's. */
  PatternEntries split(PatternEntries junction, int[] factors, int role) {
    PatternEntries child = blank(junction.listed + 1);
    int[] usual = child.usual;
    for (int group = 0; group < usual.length; group++) {
      usual[group] = factors[3 * junction.usual[group] + role];
    }
    int listed = 0;
    for (int at = 0; at < junction.listed; at++) {
      int pattern = junction.patterns[at];
      int entry = factors[3 * junction.entries[at] + role];
      child.patterns[listed] = pattern;
      child.entries[listed] = entry;
      listed += -(entry ^ usual[groupOfPattern[pattern]]) >>> 31;
    }
    child.listed = listed;
    return child;
  }

  /**
   * Numbers the entries of a junction, and recycles the lists of its three components.
   *
   * @param upperCount the number of entries of the upper component
   */
  PatternEntries join(PatternEntries[] children, int upperCount) {
    int listed = gather(children);
    PatternEntries result = blank(listed);
    result.listed = listed;
    distinct.clear(listed + codes.length);
    Arrays.fill(listedPerGroup, 0);
    for (int at = 0; at < listed; at++) {
      int pattern = union[at];
      listedPerGroup[groupOfPattern[pattern]]++;
      result.patterns[at] = pattern;
      result.entries[at] = distinct.number(takeKey(pattern));
    }
    for (int group = 0; group < codes.length; group++) {
      result.usual[group] =
          listedPerGroup[group] < patternsPerGroup[group] ? distinct.number(usualKeys[group]) : 0;
    }
    if (ordersByUpper(upperCount)) {
      int[] numbers = distinct.sortBy(ENTRY_MASK, upperCount);
      for (int at = 0; at < listed; at++) {
        result.entries[at] = numbers[result.entries[at]];
      }
      Arrays.setAll(result.usual, group -> numbers[result.usual[group]]);
    }
    return result;
  }

  /** A matrix of many states outweighs all else that an entry reads, so its users come together. */
  boolean ordersByUpper(int upperCount) {
    return upperCount > 1 && hasLargeMatrices;
  }

  /** Returns the number of entries of the junction joined last. */
  int count() {
    return distinct.size();
  }

  /** Returns the factors of the junction joined last. */
  int[] factors() {
    int[] factors = new int[3 * count()];
    for (int entry = 0; entry < count(); entry++) {
      unpack(distinct.key(entry), factors, entry);
    }
    return factors;
  }

  /** Returns the factors of a junction whose entries have their numbers already. */
  int[] factorsFor(PatternEntries junction, int count, PatternEntries[] children) {
    gather(children);
    int[] factors = new int[3 * count];
    for (int at = 0; at < junction.listed; at++) {
      unpack(takeKey(junction.patterns[at]), factors, junction.entries[at]);
    }
    for (int group = 0; group < codes.length; group++) {
      unpack(usualKeys[group], factors, junction.usual[group]);
    }
    return factors;
  }

  private static void unpack(long key, int[] factors, int entry) {
    factors[3 * entry] = (int) key & ENTRY_MASK;
    factors[3 * entry + 1] = (int) (key >>> ENTRY_BITS) & ENTRY_MASK;
    factors[3 * entry + 2] = (int) (key >>> (2 * ENTRY_BITS));
  }

  private long takeKey(int pattern) {
    long key = (keys[pattern] & Long.MAX_VALUE) ^ usualKeys[groupOfPattern[pattern]];
    keys[pattern] = 0;
    return key;
  }

  /** Fills the keys and their union, and returns its size. */
  private int gather(PatternEntries[] children) {
    Arrays.fill(usualKeys, 0);
    // The longest list goes first, so that the result reads the largest table nearly in order.
    int first = children[1].listed > children[0].listed ? 1 : 0;
    first = children[2].listed > children[first].listed ? 2 : first;
    int listed = 0;
    for (int turn = first; turn < first + 3; turn++) {
      listed = gather(children[turn % 3], turn % 3 * ENTRY_BITS, listed);
    }
    return listed;
  }

  /** Adds a child to the keys, as a difference from the usual key; the sign bit means "listed". */
  private int gather(PatternEntries child, int shift, int known) {
    for (int group = 0; group < usualKeys.length; group++) {
      usualKeys[group] |= (long) child.usual[group] << shift;
    }
    int listed = known;
    for (int at = 0; at < child.listed; at++) {
      int pattern = child.patterns[at];
      long key = keys[pattern];
      long difference = child.entries[at] ^ child.usual[groupOfPattern[pattern]];
      keys[pattern] = key | difference << shift | Long.MIN_VALUE;
      union[listed] = pattern;
      listed += (int) (~key >>> 63);
    }
    recycle(child);
    return listed;
  }
}
