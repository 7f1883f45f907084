package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Writes sets of sites as partition files list them. */
public final class SiteLists {
  private static final int LONGEST_STEP = 6;

  private SiteLists() {}

  /** Returns few ranges such as 1-298\3 for sites that are ascending and counted from 0. */
  public static List<String> ranges(int[] sites) {
    return IntStream.rangeClosed(1, LONGEST_STEP)
        .mapToObj(step -> ranges(sites, step))
        .min(Comparator.comparingInt(List::size))
        .orElseThrow();
  }

  private static List<String> ranges(int[] sites, int step) {
    BitSet left = new BitSet();
    IntStream.of(sites).forEach(site -> left.set(site - sites[0]));
    List<String> ranges = new ArrayList<>();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first + 1)) {
      int last = first;
      while (left.get(last + step)) {
        last += step;
        left.clear(last);
      }
      String rest = "-" + (sites[0] + last + 1) + (step > 1 ? "\\" + step : "");
      ranges.add((sites[0] + first + 1) + (last > first ? rest : ""));
    }
    return ranges;
  }
}
