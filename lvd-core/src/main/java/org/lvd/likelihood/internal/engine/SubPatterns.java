package org.lvd.likelihood.internal.engine;

/**
 * The distinct sub-patterns of every component of a circuit. Each is one <em>entry</em> of the
 * component's table.
 *
 * <p>A pendant edge has an entry per state, one for the unknown state, and one per ambiguity code
 * that its tip shows. An internal edge has one entry.
 *
 * @param counts the number of entries of each component
 * @param factors for a junction, three numbers per entry: the entries of its upper, side and lower
 *     components; for a pendant edge, the state sets of its ambiguity codes
 * @param entryOfPattern each pattern's entry in the last component
 */
@SuppressWarnings("ArrayRecordComponent") // Flat arrays are the point, and it is never compared.
record SubPatterns(int[] counts, int[][] factors, int[] entryOfPattern) {
  /** The memory that one entry of a junction takes. */
  static final int ENTRY_BYTES = 3 * Integer.BYTES;
}
