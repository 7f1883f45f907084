package org.lvd.search.internal.score;

/** What a tile knows of all that lies beyond a cut branch, which a region takes for one tip. */
final class Beyond {
  /** By category, state and pattern, the likelihood at the branch's far end. */
  final float[][][] values;

  /** By pattern, the states that parsimony allows there. */
  final long[] masks;

  Beyond(int categories, int states, int patterns) {
    values = new float[categories][states][patterns];
    masks = new long[patterns];
  }
}
