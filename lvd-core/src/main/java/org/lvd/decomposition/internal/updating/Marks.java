package org.lvd.decomposition.internal.updating;

import org.lvd.decomposition.Decomposition;

/**
 * The operations that must be recomputed, one bit each. A path to the root is marked a group of
 * operations at a time, and a second level of bits lists the groups in use, so the cost follows the
 * marked paths and not the size of the tree.
 */
final class Marks {
  private static final int GROUP_WORDS = 8;

  /** The number of operations in a group. */
  static final int GROUP = GROUP_WORDS * Long.SIZE;

  private final long[] words;
  private final long[] groupsInUse;
  private final int[] list = new int[GROUP + 8];

  /** For each operation, the words of its group with its own bit and its ancestors' bits. */
  private final long[] paths;

  /** Each operation's first ancestor in a later group. */
  private final int[] exits;

  Marks(int[] consumers) {
    words = new long[(consumers.length + GROUP - 1) / GROUP * GROUP_WORDS];
    groupsInUse = new long[(words.length / GROUP_WORDS + 63) >>> 6];
    paths = new long[consumers.length * GROUP_WORDS];

    exits = consumers.clone();
    for (int operation = consumers.length - 1; operation >= 0; operation--) {
      int consumer = consumers[operation];
      if (consumer != Decomposition.NONE && consumer / GROUP == operation / GROUP) {
        System.arraycopy(
            paths, consumer * GROUP_WORDS, paths, operation * GROUP_WORDS, GROUP_WORDS);

        exits[operation] = exits[consumer];
      }
      paths[operation * GROUP_WORDS + operation % GROUP / Long.SIZE] |= 1L << operation;
    }
  }

  private Marks(Marks layout) {
    words = new long[layout.words.length];
    groupsInUse = new long[layout.groupsInUse.length];
    paths = layout.paths;

    exits = layout.exits;
  }

  /** Returns empty marks for the same program, which share this one's tables. */
  Marks another() {
    return new Marks(this);
  }

  /**
   * Marks the given operations and all that depends on them. Neighbouring tips mostly share a
   * group, whose words then stay in registers.
   */
  void markPaths(int[] starts, int count) {
    int at = 0;
    while (at < count) {
      int group = starts[at] / GROUP;
      long word0 = 0;
      long word1 = 0;
      long word2 = 0;
      long word3 = 0;
      long word4 = 0;
      long word5 = 0;
      long word6 = 0;
      long word7 = 0;
      for (; at < count && starts[at] / GROUP == group; at++) {
        int path = starts[at] * GROUP_WORDS;
        word7 |= paths[path + 7];
        word0 |= paths[path];
        word1 |= paths[path + 1];
        word2 |= paths[path + 2];
        word3 |= paths[path + 3];
        word4 |= paths[path + 4];
        word5 |= paths[path + 5];
        word6 |= paths[path + 6];
      }
      int first = group * GROUP_WORDS;
      words[first] |= word0;
      words[first + 1] |= word1;
      words[first + 2] |= word2;
      words[first + 3] |= word3;
      words[first + 4] |= word4;
      words[first + 5] |= word5;
      words[first + 6] |= word6;
      words[first + 7] |= word7;
      groupsInUse[group >>> 6] |= 1L << group;
    }
    for (at = 0; at < count && words.length > GROUP_WORDS; at++) {
      markAbove(starts[at]);
    }
  }

  /** Marks an operation's ancestors in later groups. */
  private void markAbove(int start) {
    for (int operation = exits[start];
        operation != Decomposition.NONE && !isMarked(operation);
        operation = exits[operation]) {
      int group = operation / GROUP;
      for (int word = 0; word < GROUP_WORDS; word++) {
        words[group * GROUP_WORDS + word] |= paths[operation * GROUP_WORDS + word];
      }
      groupsInUse[group >>> 6] |= 1L << group;
    }
  }

  /** Whatever marks an operation also sees to its ancestors. */
  private boolean isMarked(int operation) {
    return (words[operation >>> 6] >>> operation & 1) != 0;
  }

  /** Has the kernel recompute the marked operations in order, clears them, and counts them. */
  int drainTo(Kernel kernel) {
    int total = 0;
    for (int index = 0; index < groupsInUse.length; index++) {
      for (long inUse = groupsInUse[index]; inUse != 0; inUse &= inUse - 1) {
        int count = takeGroup(index << 6 | Long.numberOfTrailingZeros(inUse));
        kernel.recompute(list, count);
        total += count;
      }
      groupsInUse[index] = 0;
    }
    return total;
  }

  private int takeGroup(int group) {
    int count = 0;
    for (int word = group * GROUP_WORDS; word < (group + 1) * GROUP_WORDS; word++) {
      long marked = words[word];
      words[word] = 0;
      int base = word << 6;
      int end = count + Long.bitCount(marked);
      // Eight at a time, past the end if need be: a loop per bit ends where no predictor expects.
      for (; count < end; count += 8) {
        list[count] = base + Long.numberOfTrailingZeros(marked);
        marked &= marked - 1;
        list[count + 1] = base + Long.numberOfTrailingZeros(marked);
        marked &= marked - 1;
        list[count + 2] = base + Long.numberOfTrailingZeros(marked);
        marked &= marked - 1;
        list[count + 3] = base + Long.numberOfTrailingZeros(marked);
        marked &= marked - 1;
        list[count + 4] = base + Long.numberOfTrailingZeros(marked);
        marked &= marked - 1;
        list[count + 5] = base + Long.numberOfTrailingZeros(marked);
        marked &= marked - 1;
        list[count + 6] = base + Long.numberOfTrailingZeros(marked);
        marked &= marked - 1;
        list[count + 7] = base + Long.numberOfTrailingZeros(marked);
        marked &= marked - 1;
      }
      count = end;
    }
    return count;
  }
}
