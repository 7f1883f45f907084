package org.lvd.alignment.internal;

import java.util.Arrays;
import org.lvd.alignment.Alignment;

/**
 * Finds equal columns by partition refinement. Sites start in one group per consensus code, and
 * each row splits off the sites at which it differs from the consensus. A site that is alone in its
 * group is not looked at again, so saturated data is as quick as sparse data.
 */
final class Refinement {
  private static final int NONE = -1;

  private final Alignment alignment;
  private final Consensus consensus;
  private final long[] undecided;
  private final int[] groupOfSite;
  private final int[] sizes;

  /** Chains a group to the groups split off it in the current row, one for each code. */
  private final int[] nextSplit;

  private final byte[] splitCodes;

  /** The groups split in the current row. */
  private final int[] splitGroups;

  private int splitCount;

  /** Heads the list of emptied groups, which is linked through {@link #nextSplit}. */
  private int spare = NONE;

  private int groupCount;

  private Refinement(Alignment alignment, Consensus consensus) {
    this.alignment = alignment;
    this.consensus = consensus;
    int sites = alignment.siteCount();
    groupCount = alignment.alphabet().codeCount();
    undecided = consensus.allSites();
    groupOfSite = new int[sites];
    // Every group in use has a site, or lost at least two in the current row.
    int capacity = Math.addExact(sites, sites / 2 + groupCount);
    sizes = new int[capacity];
    nextSplit = new int[capacity];
    splitCodes = new byte[capacity];
    splitGroups = new int[sites / 2];
    Arrays.fill(nextSplit, NONE);
    for (int site = 0; site < sites; site++) {
      groupOfSite[site] = consensus.code(site);
      sizes[groupOfSite[site]]++;
    }
  }

  /** Returns each site's pattern. Patterns are numbered in order of first appearance. */
  static int[] patternOfSite(Alignment alignment, Consensus consensus) {
    Refinement refinement = new Refinement(alignment, consensus);
    for (int row = 0; row < alignment.rowCount(); row++) {
      refinement.splitBy(row);
      refinement.endRow();
    }
    return refinement.numbered();
  }

  private void splitBy(int row) {
    for (int index = 0; index < undecided.length; index++) {
      if (undecided[index] == 0) {
        continue;
      }
      long word = alignment.word(row, index);
      long differing = consensus.differences(word, index) & undecided[index];
      for (; differing != 0; differing &= differing - 1) {
        int shift = Long.numberOfTrailingZeros(differing);
        int site = consensus.site(index, shift);
        int group = groupOfSite[site];
        if (sizes[group] == 1 && nextSplit[group] == NONE) {
          undecided[index] ^= 1L << shift;
        } else {
          int split = splitOff(group, consensus.codeAt(word, shift));
          sizes[group]--;
          sizes[split]++;
          groupOfSite[site] = split;
        }
      }
    }
  }

  private int splitOff(int group, int code) {
    for (int split = nextSplit[group]; split != NONE; split = nextSplit[split]) {
      if (splitCodes[split] == (byte) code) {
        return split;
      }
    }
    if (nextSplit[group] == NONE) {
      splitGroups[splitCount++] = group;
    }
    int split = spare == NONE ? groupCount++ : spare;
    spare = nextSplit[split];
    splitCodes[split] = (byte) code;
    nextSplit[split] = nextSplit[group];
    nextSplit[group] = split;
    return split;
  }

  private void endRow() {
    while (splitCount > 0) {
      int group = splitGroups[--splitCount];
      for (int link = group; link != NONE; ) {
        int next = nextSplit[link];
        nextSplit[link] = NONE;
        link = next;
      }
      if (sizes[group] == 0) {
        nextSplit[group] = spare;
        spare = group;
      }
    }
  }

  private int[] numbered() {
    int[] patternOfGroup = new int[groupCount];
    Arrays.fill(patternOfGroup, NONE);
    int patterns = 0;
    for (int site = 0; site < groupOfSite.length; site++) {
      int group = groupOfSite[site];
      if (patternOfGroup[group] == NONE) {
        patternOfGroup[group] = patterns++;
      }
      groupOfSite[site] = patternOfGroup[group];
    }
    return groupOfSite;
  }
}
