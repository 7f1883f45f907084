package org.lvd.search;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lvd.alignment.Alignment;
import org.lvd.model.Partition;

/** Finds the groups of sequences that are joined by having data at the same sites. */
final class Overlap {
  private Overlap() {}

  /** Returns for each row a number of its group, or NONE if it has no data. */
  static int[] groups(List<Partition> parts) {
    int[] links = new int[parts.get(0).alignment().rowCount()];
    // By its last row, the sites at which a group has data.
    Map<Integer, BitSet> groups = new HashMap<>();
    for (int row = 0; row < links.length; row++) {
      BitSet sites = sitesWithData(parts, row);
      links[row] = sites.isEmpty() ? NONE : row;
      for (Map.Entry<Integer, BitSet> group : Map.copyOf(groups).entrySet()) {
        if (group.getValue().intersects(sites)) {
          sites.or(group.getValue());
          links[group.getKey()] = row;
          groups.remove(group.getKey());
        }
      }
      if (!sites.isEmpty()) {
        groups.put(row, sites);
      }
    }
    for (int row = links.length - 1; row >= 0; row--) {
      links[row] = links[row] == NONE ? NONE : links[links[row]];
    }
    return links;
  }

  /** Packs the parts as a row is packed, with the lowest bit of each site that has data. */
  private static BitSet sitesWithData(List<Partition> parts, int row) {
    long[] flags = new long[parts.stream().mapToInt(part -> part.alignment().wordCount()).sum()];
    int next = 0;
    for (Partition part : parts) {
      Alignment rows = part.alignment();
      int bits = rows.alphabet().bitsPerCode();
      long lowest = Long.divideUnsigned(-1L, (1L << bits) - 1);
      long unknown = lowest * rows.alphabet().unknown();
      for (int word = 0, words = rows.wordCount(); word < words; word++) {
        long differing = rows.word(row, word) ^ unknown;
        for (int shift = 1; shift < bits; shift *= 2) {
          differing |= differing >>> shift;
        }
        flags[next++] = differing & lowest;
      }
      flags[next - 1] &= -1L >>> (-(long) rows.siteCount() * bits & 63);
    }
    return BitSet.valueOf(flags);
  }
}
