package org.lvd.likelihood.internal.subpattern;

import static org.lvd.likelihood.internal.topology.JunctionTree.UPPER;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.internal.store.Account;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Finds the sub-patterns of a whole decomposition, at a cost that follows the differences in the
 * alignment and not its size.
 */
public final class SubPatternIndexer {
  /** Three entry numbers must fit into one key. */
  public static final int MOST_PATTERNS = 1 << 20;

  private final JunctionTree junctions;
  private final Patterns patterns;
  private final int[] rowOfTip;
  private final Alphabet alphabet;
  private final EntryJoiner joiner;
  private final int[] counts;
  private final @Nullable PatternEntries[] pending;
  private final PatternEntries[] children = new PatternEntries[3];

  /** The number of tips that differ from each pattern's common code. */
  private final int[] differences;

  private final int[] tipPatterns;
  private final byte[] tipCodes;
  private final int[] entryOfCode;
  private final boolean[] isShown;
  private final int states;
  private int[] ambiguities = SubPatterns.NO_FACTORS;

  /** Prepares one search, given each tip's row in the patterns. */
  public SubPatternIndexer(JunctionTree junctions, Patterns patterns, int[] rowOfTip) {
    this.junctions = junctions;
    this.patterns = patterns;
    this.rowOfTip = rowOfTip;
    alphabet = patterns.alignment().alphabet();
    joiner = new EntryJoiner(patterns);
    counts = new int[junctions.size()];
    pending = new PatternEntries[junctions.size()];
    differences = new int[patterns.count()];
    tipPatterns = new int[patterns.count()];
    tipCodes = new byte[patterns.count()];
    entryOfCode = new int[alphabet.codeCount()];
    Arrays.setAll(entryOfCode, code -> code);
    isShown = new boolean[alphabet.codeCount()];
    states = Table.statesFor(alphabet);
    entryOfCode[alphabet.unknown()] = states;
  }

  /** Returns the number of entries of each component. */
  public int[] count() {
    junctions.order().forEach(this::visit);
    return counts;
  }

  /**
   * Returns the sub-patterns, and charges them to an account.
   *
   * @throws Account.Full as soon as they outgrow it
   */
  public SubPatterns index(Account account) {
    int[][] factors = new int[junctions.size()][];
    Arrays.fill(factors, SubPatterns.NO_FACTORS);
    IntList order = junctions.order();
    long bytes = 0;
    for (int at = 0; at < order.size(); at++) {
      int component = order.get(at);
      visit(component);
      factors[component] = junctions.isEdge(component) ? ambiguities : joiner.factors();
      bytes += SubPatterns.bytesOf(factors[component]);
      account.require(bytes);
    }
    orderByUse(order, factors);
    return new SubPatterns(
        junctions, patterns, account, factors, entryOfPattern(), plainestPatterns());
  }

  /**
   * From the root down, numbers entries as their parent first reads them, which the cache foresees.
   */
  private void orderByUse(IntList childrenFirst, int[][] factors) {
    for (int at = childrenFirst.size() - 2; at >= 0; at--) {
      int component = childrenFirst.get(at);
      if (!junctions.isEdge(component)
          && !joiner.ordersByUpper(counts[junctions.child(component, UPPER)])) {
        int[] users = factors[junctions.parent(component)];
        factors[component] = inOrderOfUse(factors[component], users, junctions.roleOf(component));
      }
    }
  }

  private static int[] inOrderOfUse(int[] factors, int[] parentFactors, int role) {
    int[] numbers = new int[factors.length / 3];
    int[] ordered = new int[factors.length];
    int count = 0;
    for (int at = role; at < parentFactors.length; at += 3) {
      int entry = parentFactors[at];
      if (numbers[entry] == 0) {
        ordered[3 * count] = factors[3 * entry];
        ordered[3 * count + 1] = factors[3 * entry + 1];
        ordered[3 * count + 2] = factors[3 * entry + 2];
        numbers[entry] = ++count;
      }
      parentFactors[at] = numbers[entry] - 1;
    }
    return ordered;
  }

  private void visit(int component) {
    ambiguities = SubPatterns.NO_FACTORS;
    if (!junctions.isEdge(component)) {
      for (int role = 0; role < 3; role++) {
        children[role] = take(junctions.child(component, role));
      }
      int upper = component == junctions.root() ? 1 : counts[junctions.child(component, UPPER)];
      pending[component] = joiner.join(children, upper);
      counts[component] = joiner.count();
    } else if (junctions.isSegment(component)) {
      pending[component] = joiner.constant(0);
      counts[component] = 1;
    } else {
      pending[component] =
          component < rowOfTip.length ? readTip(rowOfTip[component]) : joiner.constant(states);
      counts[component] = states + 1 + ambiguities.length;
    }
  }

  /** Leaves the tip's ambiguity codes in {@link #ambiguities}. */
  private PatternEntries readTip(int row) {
    int listed = patterns.differences(row, tipPatterns, tipCodes);
    Arrays.fill(isShown, false);
    for (int code : joiner.codes) {
      isShown[code] = true;
    }
    for (int at = 0; at < listed; at++) {
      isShown[tipCodes[at] & 0xFF] = true;
      differences[tipPatterns[at]]++;
    }
    for (int code = alphabet.unknown() + 1; code < isShown.length; code++) {
      if (isShown[code]) {
        entryOfCode[code] = states + 1 + ambiguities.length;
        ambiguities = Arrays.copyOf(ambiguities, ambiguities.length + 1);
        ambiguities[ambiguities.length - 1] = code;
      }
    }
    PatternEntries list = joiner.blank(listed);
    list.listed = listed;
    Arrays.setAll(list.usual, group -> entryOfCode[joiner.codes[group]]);
    System.arraycopy(tipPatterns, 0, list.patterns, 0, listed);
    for (int at = 0; at < listed; at++) {
      list.entries[at] = entryOfCode[tipCodes[at] & 0xFF];
    }
    return list;
  }

  private PatternEntries take(int component) {
    PatternEntries list = Objects.requireNonNull(pending[component]);
    pending[component] = null;
    return list;
  }

  private int[] entryOfPattern() {
    PatternEntries root = take(junctions.root());
    int[] entries = new int[patterns.count()];
    Arrays.setAll(entries, pattern -> root.usual[joiner.groupOfPattern[pattern]]);
    for (int at = 0; at < root.listed; at++) {
      entries[root.patterns[at]] = root.entries[at];
    }
    return entries;
  }

  private int[] plainestPatterns() {
    int[] plainest = new int[joiner.codes.length];
    Arrays.fill(plainest, -1);
    for (int pattern = 0; pattern < differences.length; pattern++) {
      int group = joiner.groupOfPattern[pattern];
      if (plainest[group] < 0 || differences[pattern] < differences[plainest[group]]) {
        plainest[group] = pattern;
      }
    }
    return plainest;
  }
}
