package org.lvd.likelihood.internal.gradient;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Some entries of the centre with all that they are made of, numbered afresh in their old order.
 * Edges keep their entries.
 */
final class Excerpt {
  /** The old numbers of the centre's entries. */
  final int[] centre;

  private final SubPatterns subPatterns;

  /** By junction. Empty if nothing is left out. */
  private final int[][] factors;

  /** Takes everything. */
  Excerpt(SubPatterns subPatterns) {
    this.subPatterns = subPatterns;
    centre = IntStream.range(0, subPatterns.patterns().count()).toArray();
    factors = new int[0][];
  }

  /** Takes the given entries, which ascend. */
  Excerpt(SubPatterns subPatterns, int[] centre) {
    this.subPatterns = subPatterns;
    this.centre = centre;
    JunctionTree junctions = subPatterns.junctions();
    factors = new int[junctions.size()][];
    factors[junctions.root()] = factorsOf(junctions.root(), centre, centre.length);
    int[] numbers = new int[subPatterns.patterns().count()];
    int[] kept = new int[numbers.length];
    IntList order = junctions.order();
    for (int at = order.size() - 1; at >= 0; at--) {
      for (int role = 0; role < 3 && !junctions.isEdge(order.get(at)); role++) {
        int part = junctions.child(order.get(at), role);
        if (!junctions.isEdge(part)) {
          int count =
              renumber(factors[order.get(at)], role, subPatterns.count(part), numbers, kept);
          factors[part] = factorsOf(part, kept, count);
        }
      }
    }
  }

  /** Gives the factors of one role new numbers, lists their old ones, and returns how many. */
  private static int renumber(int[] own, int role, int entries, int[] numbers, int[] kept) {
    Arrays.fill(numbers, 0, entries, 0);
    for (int at = role; at < own.length; at += 3) {
      numbers[own[at]] = 1;
    }
    int count = 0;
    for (int entry = 0; entry < entries; entry++) {
      int used = numbers[entry];
      kept[count] = entry;
      numbers[entry] = count;
      count += used;
    }
    for (int at = role; at < own.length; at += 3) {
      own[at] = numbers[own[at]];
    }
    return count;
  }

  private int[] factorsOf(int junction, int[] entries, int count) {
    int[] all = subPatterns.factors(junction);
    int[] some = new int[3 * count];
    for (int at = 0; at < count; at++) {
      some[3 * at] = all[3 * entries[at]];
      some[3 * at + 1] = all[3 * entries[at] + 1];
      some[3 * at + 2] = all[3 * entries[at] + 2];
    }
    return some;
  }

  /** Returns a junction's factors. */
  int[] factors(int junction) {
    return factors.length == 0 ? subPatterns.factors(junction) : factors[junction];
  }

  /** Returns the values in a component's table, given how many it has with all entries. */
  int size(int component, int whole) {
    return factors.length == 0 || subPatterns.junctions().isEdge(component)
        ? whole
        : whole / subPatterns.count(component) * (factors[component].length / 3);
  }
}
