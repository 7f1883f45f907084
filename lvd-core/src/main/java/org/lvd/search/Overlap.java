package org.lvd.search;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.model.Partition;

/** Finds the groups of sequences that are joined by having data at the same sites. */
final class Overlap {
  private Overlap() {}

  /** Returns for each row a number of its group, or NONE if it has no data. */
  static int[] groups(List<Partition> parts) {
    int[] links = IntStream.range(0, parts.get(0).alignment().rowCount()).toArray();
    boolean[] hasData = new boolean[links.length];
    for (Partition part : parts) {
      Alignment rows = part.alignment();
      int[] lastWithData = new int[rows.siteCount()];
      Arrays.fill(lastWithData, NONE);
      for (int row = 0; row < links.length; row++) {
        int joined = NONE;
        for (int site = 0; site < lastWithData.length; site++) {
          if (rows.code(row, site) != rows.alphabet().unknown()) {
            hasData[row] = true;
            if (lastWithData[site] != NONE && lastWithData[site] != joined) {
              joined = lastWithData[site];
              links[groupOf(links, joined)] = groupOf(links, row);
            }
            lastWithData[site] = row;
          }
        }
      }
    }
    return IntStream.range(0, links.length)
        .map(row -> hasData[row] ? groupOf(links, row) : NONE)
        .toArray();
  }

  private static int groupOf(int[] links, int row) {
    int at = row;
    while (links[at] != at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }
}
