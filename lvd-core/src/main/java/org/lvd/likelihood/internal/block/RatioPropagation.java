package org.lvd.likelihood.internal.block;

import static org.lvd.likelihood.internal.store.Table.FLOOR;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.CategoryGroup;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.Kernel;
import org.lvd.likelihood.internal.kernel.KernelScratch;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Carries the change of one twig up to the centre, and recomputes an entry only while the change
 * can still be seen in the proportions of its values.
 *
 * <p>A few nodes above a short branch, an entry's new values are its old ones times one ratio per
 * lane, to rounding. Every entry made from it then changes by the same ratios, and only their
 * number is passed on. So the tables stay right up to a factor per entry and lane, which cancels
 * between the old and the new values of the next edit.
 */
final class RatioPropagation {
  /** Twice the rounding error that can part two computations of an entry. */
  private static final double TOLERANCE = 0x1p-48;

  /** With this bound on old values, and new ones below one, no product of three overflows. */
  private static final double CEILING = 0x1p300;

  /** The old and the new values of the entries that are recomputed at one component. */
  private record Pair(Table before, Table after) {}

  private final JunctionTree junctions;
  private final SubPatterns subPatterns;
  private final Kernel kernel;
  private final int lanes;
  private final int[] factors;
  private final int[] entries;
  private final KernelScratch scratch;
  private final Store store;
  private final double[] sums;
  private Pair below;
  private Pair here;

  /** For each entry, the number of its ratios, or the complement of its place in the pair. */
  private int[] marksBelow;

  private int[] marks;
  private double[] ratios = new double[1024];
  private int ratioCount;
  private long recomputedValues;

  /** Prepares for components of at most the given number of values per lane. */
  RatioPropagation(SubPatterns subPatterns, int mostValues, Kernel kernel, Workers workers) {
    junctions = subPatterns.junctions();
    this.subPatterns = subPatterns;
    this.kernel = kernel;
    lanes = kernel.lanes;
    store = workers.store;
    scratch = workers.scratch;
    below = new Pair(store.take(mostValues * lanes), store.take(mostValues * lanes));
    here = new Pair(store.take(mostValues * lanes), store.take(mostValues * lanes));
    entries = new int[mostValues / kernel.states];
    sums = new double[8 * entries.length];
    factors = new int[3 * entries.length];
    marks = new int[entries.length];
    marksBelow = new int[entries.length];
  }

  /** Gives the tables back. */
  void close() {
    Stream.of(below.before, below.after, here.before, here.after).forEach(store::give);
  }

  /**
   * Follows one change.
   *
   * @param recomputation brings the twig's own tables up to date
   * @return false if the values left the safe range, which spoils the tables
   */
  boolean climb(int twig, Runnable recomputation, IntFunction<Table> tables, CategoryGroup group) {
    ratioCount = 0;
    recomputedValues = 0;
    int count = subPatterns.count(twig);
    boolean safe = copy(tables.apply(twig), here.before, count * size(twig));
    recomputation.run();
    safe &= copy(tables.apply(twig), here.after, count * size(twig));
    for (int entry = 0; entry < count && safe; entry++) {
      marks[entry] = mark(entry, size(twig));
    }
    for (int child = twig; child != junctions.root() && safe; child = junctions.parent(child)) {
      safe = step(child, tables, group);
    }
    return safe;
  }

  private static boolean copy(Table from, Table to, int count) {
    System.arraycopy(from.values, from.origin, to.values, to.origin, count);
    return !from.isScaled() && !from.isWide();
  }

  private int size(int component) {
    return kernel.cladeSize() * (junctions.isSegment(component) ? kernel.states : 1);
  }

  private boolean step(int child, IntFunction<Table> tables, CategoryGroup group) {
    Pair pair = below;
    below = here;
    here = pair;
    int[] free = marksBelow;
    marksBelow = marks;
    marks = free;
    int parent = junctions.parent(child);
    int role = junctions.roleOf(child);
    int count = passOn(subPatterns.factors(parent), role);
    int size = size(parent);
    recomputedValues += (long) count * size / lanes;
    Junction before = junction(parent, tables, role, below.before, here.before);
    Junction after = junction(parent, tables, role, below.after, here.after);
    if (parent == junctions.root()) {
      join(before, after, count, group.rootWeights);
      return true;
    }
    kernel.merge(before, 0, count, scratch);
    kernel.merge(after, 0, count, scratch);
    for (int place = 0; place < count; place++) {
      int mark = mark(place, size);
      marks[entries[place]] = mark;
      if (mark < 0 && !keep(place, size, tables.apply(parent))) {
        return false;
      }
    }
    return true;
  }

  /** Hands each entry the mark of its factor, and lists those that must be recomputed. */
  private int passOn(int[] all, int role) {
    int[] from = marksBelow;
    int[] to = marks;
    int count = 0;
    for (int entry = 0; entry < all.length / 3; entry++) {
      int mark = from[all[3 * entry + role]];
      to[entry] = mark;
      if (mark < 0) {
        entries[count++] = entry;
      }
    }
    for (int place = 0; place < count; place++) {
      for (int other = 0; other < 3; other++) {
        factors[3 * place + other] = all[3 * entries[place] + other];
      }
      factors[3 * place + role] = ~to[entries[place]];
    }
    return count;
  }

  private Junction junction(
      int parent, IntFunction<Table> tables, int role, Table changed, Table result) {
    return new Junction(
        result,
        role == JunctionTree.UPPER
            ? changed
            : tables.apply(junctions.child(parent, JunctionTree.UPPER)),
        role == JunctionTree.SIDE
            ? changed
            : tables.apply(junctions.child(parent, JunctionTree.SIDE)),
        role == JunctionTree.LOWER
            ? changed
            : tables.apply(junctions.child(parent, JunctionTree.LOWER)),
        factors,
        factors.length / 3,
        size(parent) / kernel.cladeSize(),
        subPatterns.count(junctions.child(parent, JunctionTree.UPPER)) == 1);
  }

  /** Returns the number of an entry's ratios if it has kept its proportions. */
  private int mark(int place, int size) {
    double[] before = here.before.values;
    double[] after = here.after.values;
    int old = here.before.origin + place * size;
    int now = here.after.origin + place * size;
    for (int lane = 0; lane < lanes; lane++) {
      double ratio = ratio(laneSum(before, old + lane, size), laneSum(after, now + lane, size));
      for (int at = lane; at < size; at += lanes) {
        if (!(Math.abs(after[now + at] - ratio * before[old + at]) <= TOLERANCE * after[now + at])
            || ratio == 0) {
          return ~place;
        }
      }
      setRatio(lane, ratio);
    }
    return ratioCount++;
  }

  private double laneSum(double[] values, int first, int size) {
    double sum = 0;
    for (int at = 0; at < size; at += lanes) {
      sum += values[first + at];
    }
    return sum;
  }

  private static double ratio(double before, double after) {
    return before == after ? 1 : after / before;
  }

  private void setRatio(int lane, double ratio) {
    if (ratios.length < (ratioCount + 1) * lanes) {
      ratios = Arrays.copyOf(ratios, 2 * ratios.length);
    }
    ratios[ratioCount * lanes + lane] = ratio;
  }

  /** Rescales an entry's old and new values alike, and writes the new ones to its table. */
  private boolean keep(int place, int size, Table table) {
    double[] before = here.before.values;
    double[] after = here.after.values;
    int old = here.before.origin + place * size;
    int now = here.after.origin + place * size;
    boolean safe = true;
    for (int lane = 0; lane < lanes; lane++) {
      double sum = laneSum(after, now + lane, size);
      double scale = sum == 0 ? 1 : WideSum.powerOfTwo(-1 - Math.getExponent(sum));
      for (int at = lane; at < size; at += lanes) {
        before[old + at] *= scale;
        after[now + at] *= scale;
        safe &= isSafe(before[old + at]) && isSafe(after[now + at]);
      }
    }
    System.arraycopy(after, now, table.values, table.origin + entries[place] * size, size);
    return safe;
  }

  private static boolean isSafe(double value) {
    return value == 0 || (value >= FLOOR && value <= CEILING);
  }

  private void join(Junction before, Junction after, int count, double[] rootWeights) {
    double[] weights = Arrays.stream(rootWeights).map(weight -> CEILING * weight).toArray();
    kernel.sumStates(before, weights, 0, count, sums);
    System.arraycopy(sums, 0, sums, 4 * count, count * lanes);
    kernel.sumStates(after, weights, 0, count, sums);
    for (int place = 0; place < count; place++) {
      for (int lane = 0, at = place * lanes; lane < lanes; lane++, at++) {
        setRatio(lane, ratio(sums[4 * count + at], sums[at]));
      }
      marks[entries[place]] = ratioCount++;
    }
  }

  /** Multiplies each entry of the centre by its ratio in one lane, and tells if all stay safe. */
  boolean scale(double[] values, int lane) {
    int[] numbers = marks;
    double[] all = ratios;
    int stride = lanes;
    boolean safe = true;
    for (int entry = 0; entry < values.length; entry++) {
      double value = values[entry] * all[numbers[entry] * stride + lane];
      values[entry] = value;
      if (!(value >= FLOOR && value <= CEILING)) {
        safe = false;
      }
    }
    return safe;
  }

  /** Returns the values per lane that the last climb recomputed above the twig. */
  long recomputedValues() {
    return recomputedValues;
  }
}
