package org.lvd.likelihood.internal.engine;

import static org.lvd.likelihood.internal.engine.Table.FLOOR;

import java.util.Arrays;
import org.lvd.likelihood.internal.numerics.WideSum;

/**
 * Carries the change of one twig up to the centre, and recomputes an entry only while the change
 * can still be seen in the proportions of its values.
 *
 * <p>A few nodes above a short branch, an entry's new values are its old ones times one ratio per
 * lane, to rounding. Every entry made from it then changes by the same ratios, and only their
 * number is passed on. So the tables stay right up to a factor per entry and lane, which cancels
 * between the old and the new values of the next ripple.
 */
final class Ripple {
  /** Twice the rounding error that can part two computations of an entry. */
  private static final double TOLERANCE = 0x1p-48;

  /** With this bound on old values, and new ones below one, no product of three overflows. */
  private static final double CEILING = 0x1p300;

  /** The old and the new values of the entries that are recomputed at one component. */
  private record Pair(Table before, Table after) {}

  private final Circuit circuit;
  private final SubPatterns subPatterns;
  private final Kernel kernel;
  private final int lanes;
  private final int[] factors;
  private final int[] entries;
  private final double[] scratch = new double[Worker.SCRATCH];
  private Pair below;
  private Pair here;

  /** For each entry, the number of its ratios, or the complement of its place in the pair. */
  private int[] marksBelow;

  private int[] marks;
  private double[] ratios = new double[1024];
  private int ratioCount;
  private long recomputedValues;

  Ripple(Footprint footprint, SubPatterns subPatterns, Kernel kernel, Arena arena) {
    circuit = footprint.circuit();
    this.subPatterns = subPatterns;
    this.kernel = kernel;
    lanes = kernel.lanes;
    int values = footprint.workload().mostValues() * lanes;
    below = new Pair(arena.table(values), arena.table(values));
    here = new Pair(arena.table(values), arena.table(values));
    entries = new int[Arrays.stream(subPatterns.counts()).max().orElseThrow()];
    factors = new int[3 * entries.length];
    marks = new int[entries.length];
    marksBelow = new int[entries.length];
  }

  /**
   * Follows one change.
   *
   * @param recomputation brings the twig's own tables up to date
   * @return false if the values left the safe range, which spoils the tables
   */
  boolean climb(int twig, Runnable recomputation, Table[] tables, Layer layer) {
    ratioCount = 0;
    recomputedValues = 0;
    int count = subPatterns.counts()[twig];
    boolean safe = copy(tables[twig], here.before, count * size(twig));
    recomputation.run();
    safe &= copy(tables[twig], here.after, count * size(twig));
    for (int entry = 0; entry < count && safe; entry++) {
      marks[entry] = mark(entry, size(twig));
    }
    for (int child = twig; child != circuit.root() && safe; child = circuit.parents[child]) {
      safe = step(child, tables, layer);
    }
    return safe;
  }

  private static boolean copy(Table from, Table to, int count) {
    System.arraycopy(from.values, from.origin, to.values, to.origin, count);
    return !from.isScaled() && !from.isWide();
  }

  private int size(int component) {
    return kernel.cladeSize() * (circuit.isSegment(component) ? kernel.states : 1);
  }

  private boolean step(int child, Table[] tables, Layer layer) {
    Pair pair = below;
    below = here;
    here = pair;
    int[] free = marksBelow;
    marksBelow = marks;
    marks = free;
    int parent = circuit.parents[child];
    int role = circuit.roleOf(child);
    int count = passOn(subPatterns.factors()[parent], role);
    int size = size(parent);
    recomputedValues += (long) count * size / lanes;
    Junction before = junction(parent, tables, role, below.before, here.before);
    Junction after = junction(parent, tables, role, below.after, here.after);
    if (parent == circuit.root()) {
      close(before, after, count, layer.rootWeights);
      return true;
    }
    kernel.merge(before, 0, count, entries, scratch);
    kernel.merge(after, 0, count, entries, scratch);
    for (int place = 0; place < count; place++) {
      int mark = mark(place, size);
      marks[entries[place]] = mark;
      if (mark < 0 && !keep(place, size, tables[parent])) {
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

  private Junction junction(int parent, Table[] tables, int role, Table changed, Table result) {
    return new Junction(
        result,
        role == Circuit.UPPER ? changed : tables[circuit.child(parent, Circuit.UPPER)],
        role == Circuit.SIDE ? changed : tables[circuit.child(parent, Circuit.SIDE)],
        role == Circuit.LOWER ? changed : tables[circuit.child(parent, Circuit.LOWER)],
        factors,
        size(parent) / kernel.cladeSize(),
        circuit.isEdge(circuit.child(parent, Circuit.UPPER)),
        false);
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

  private void close(Junction before, Junction after, int count, double[] weights) {
    for (int place = 0; place < count; place++) {
      for (int lane = 0; lane < lanes; lane++) {
        setRatio(
            lane, ratio(join(before, place, lane, weights), join(after, place, lane, weights)));
      }
      marks[entries[place]] = ratioCount++;
    }
  }

  private double join(Junction centre, int place, int lane, double[] weights) {
    int size = kernel.cladeSize();
    int a = centre.upper().origin + size * factors[3 * place];
    int b = centre.side().origin + size * factors[3 * place + 1];
    int c = centre.lower().origin + size * factors[3 * place + 2];
    double sum = 0;
    for (int at = lane; at < size; at += lanes) {
      sum +=
          CEILING
              * weights[at]
              * centre.upper().values[a + at]
              * centre.side().values[b + at]
              * centre.lower().values[c + at];
    }
    return sum;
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
