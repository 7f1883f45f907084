package org.lvd.likelihood.internal.updating;

import org.lvd.decomposition.Decomposition;

/**
 * The operations that must be recomputed, one bit each. A path to the root is marked a word at a
 * time, and a second level of bits lists the words in use, so the cost follows the marked paths and
 * not the size of the tree.
 */
final class Marks {
  private final long[] words;
  private final long[] wordsInUse;

  /** Each operation's bit, with those of its ancestors in the same word. */
  private final long[] paths;

  /** Each operation's first ancestor in a later word. */
  private final int[] exits;

  Marks(int[] consumers) {
    words = new long[(consumers.length + 63) >>> 6];
    wordsInUse = new long[(words.length + 63) >>> 6];
    paths = new long[consumers.length];
    exits = new int[consumers.length];
    for (int operation = consumers.length - 1; operation >= 0; operation--) {
      int consumer = consumers[operation];
      boolean sameWord = consumer != Decomposition.NONE && consumer >>> 6 == operation >>> 6;
      paths[operation] = 1L << operation | (sameWord ? paths[consumer] : 0);
      exits[operation] = sameWord ? exits[consumer] : consumer;
    }
  }

  /** Marks an operation and all that depends on it. */
  void markPath(int start) {
    int operation = start;
    do {
      int word = operation >>> 6;
      long before = words[word];
      long path = paths[operation];
      words[word] = before | path;
      if ((before & path) != 0) {
        return;
      }
      wordsInUse[word >>> 6] |= 1L << word;
      operation = exits[operation];
    } while (operation != Decomposition.NONE);
  }

  /** Has the kernel recompute the marked operations in order, clears them, and counts them. */
  int drainTo(Kernel kernel) {
    int count = 0;
    for (int group = 0; group < wordsInUse.length; group++) {
      for (long inUse = wordsInUse[group]; inUse != 0; inUse &= inUse - 1) {
        int word = group << 6 | Long.numberOfTrailingZeros(inUse);
        long marked = words[word];
        words[word] = 0;
        count += Long.bitCount(marked);
        kernel.recompute(word << 6, marked);
      }
      wordsInUse[group] = 0;
    }
    return count;
  }
}
