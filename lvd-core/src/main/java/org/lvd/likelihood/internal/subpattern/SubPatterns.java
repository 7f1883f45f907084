package org.lvd.likelihood.internal.subpattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.internal.store.Account;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.topology.Journaled;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * The entries of every component of a decomposition, for some patterns.
 *
 * <p>A pendant edge has an entry per state, one for the unknown state, and one per ambiguity code
 * that its tip shows. An inner edge has one entry. The root has one per pattern.
 */
public final class SubPatterns extends Journaled {
  static final int[] NO_FACTORS = {};

  /** An array's header, and a component's places in other arrays. */
  private static final int COMPONENT_BYTES = 24;

  private final JunctionTree junctions;
  private final Patterns patterns;
  private final int states;
  private final Account account;
  private int[][] factors;

  /** The factors that the open proposal has replaced, in the order of their recording. */
  private final List<int[]> replaced = new ArrayList<>();

  private long bytes;

  /** Each pattern's entry in the root. Rearrangements keep these. */
  private final int[] entryOfPattern;

  /** For each common code, the pattern in which the fewest tips differ from it. */
  final int[] plainestPatterns;

  SubPatterns(
      JunctionTree junctions,
      Patterns patterns,
      Account account,
      int[][] factors,
      int[] entryOfPattern,
      int[] plainestPatterns) {
    super(junctions.journal(), factors.length);
    this.junctions = junctions;
    this.patterns = patterns;
    this.account = account;
    this.factors = factors;
    this.entryOfPattern = entryOfPattern;
    this.plainestPatterns = plainestPatterns;
    states = Table.statesFor(patterns.alignment().alphabet());
    charge(Arrays.stream(factors).mapToLong(SubPatterns::bytesOf).sum());
  }

  static long bytesOf(int[] factors) {
    return factors.length == 0 ? 0 : COMPONENT_BYTES + (long) factors.length * Integer.BYTES;
  }

  private void charge(long more) {
    bytes += more;
    account.addSubPatterns(more);
  }

  void replace(int junction, int[] next) {
    if (record(junction)) {
      replaced.add(factors[junction]);
    } else {
      charge(-bytesOf(factors[junction]));
    }
    factors[junction] = next;
    charge(bytesOf(next));
  }

  @Override
  protected void settle(int junction, boolean keep) {
    int[] before = replaced.remove(replaced.size() - 1);
    charge(-bytesOf(keep ? before : factors[junction]));
    factors[junction] = keep ? factors[junction] : before;
  }

  /** Returns the memory that it has charged to the account. */
  public long bytes() {
    return bytes;
  }

  /** Gives its memory back for good. */
  public void close() {
    charge(-bytes);
    factors = new int[0][];
    replaced.clear();
    withdraw();
  }

  /** Returns the decomposition. */
  public JunctionTree junctions() {
    return junctions;
  }

  /** Returns the patterns of the whole tree. */
  public Patterns patterns() {
    return patterns;
  }

  /** Returns the number of states in its tables. */
  public int states() {
    return states;
  }

  /**
   * Returns a junction's factors, three to an entry, or a pendant edge's ambiguity codes. The array
   * must not be changed.
   */
  public int[] factors(int component) {
    return factors[component];
  }

  /** Returns the number of a component's entries. */
  public int count(int component) {
    if (!junctions.isEdge(component)) {
      return factors(component).length / 3;
    }
    return junctions.isSegment(component) ? 1 : states + 1 + factors(component).length;
  }

  /** Returns the number of values in a component's table, per rate category. */
  public int values(int component) {
    return count(component) * states * (junctions.isSegment(component) ? states : 1);
  }

  /** Returns a pattern's entry in the root. */
  public int entryOf(int pattern) {
    return entryOfPattern[pattern];
  }
}
