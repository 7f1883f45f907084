package org.lvd.likelihood.internal.edge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Which entry of a component each pattern has, traced down from the centre. Components whose
 * numbers differ by the size of the cache take each other's place in it.
 */
final class PatternMaps {
  /** The cache takes at most this many bytes, or this share of the limit. */
  private static final long MOST_BYTES = 64 << 20;

  private static final int SHARE = 8;

  /** A component's maps, by block. A move that gives it other entries gives it other factors. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Maps(int component, int[] factors, int[][] byBlock) {}

  /** By block, the centre's own: each pattern has its number. */
  final int[][] identity;

  private final List<SubPatterns> blocks;
  private final JunctionTree junctions;
  private final Store store;
  private final long bytes;
  private final @Nullable Maps[] kept;
  private final IntList path = new IntList();

  PatternMaps(List<SubPatterns> blocks, Store store) {
    this.blocks = blocks;
    this.store = store;
    junctions = blocks.get(0).junctions();
    identity =
        blocks.stream()
            .map(block -> IntStream.range(0, block.patterns().count()).toArray())
            .toArray(int[][]::new);
    bytes = Arrays.stream(identity).mapToLong(map -> (map.length + 16L) * Integer.BYTES).sum();
    long room = Math.min(MOST_BYTES, store.account().limit() / SHARE);
    kept = new Maps[(int) Math.min(junctions.size(), room / bytes + 1)];
  }

  /** Returns a component's maps, by block. */
  int[][] of(int component) {
    int[][] maps = null;
    for (int each = component; maps == null; each = junctions.parent(each)) {
      maps = each == junctions.root() ? identity : find(each);
      if (maps == null) {
        path.add(each);
      }
    }
    while (path.size() > 0) {
      int child = path.pop();
      int[][] above = maps;
      maps = new int[above.length][];
      for (int block = 0; block < maps.length; block++) {
        maps[block] =
            trace(
                above[block],
                blocks.get(block).factors(junctions.parent(child)),
                junctions.roleOf(child));
      }
      keep(child, maps);
    }
    return maps;
  }

  @SuppressWarnings("ReferenceEquality") // An array of factors never changes.
  private int @Nullable [][] find(int component) {
    Maps maps = kept[component % kept.length];
    return maps != null
            && maps.component == component
            && maps.factors == blocks.get(0).factors(component)
        ? maps.byBlock
        : null;
  }

  private static int[] trace(int[] above, int[] factors, int role) {
    int[] map = new int[above.length];
    for (int pattern = 0; pattern < map.length; pattern++) {
      map[pattern] = factors[3 * above[pattern] + role];
    }
    return map;
  }

  private void keep(int component, int[][] maps) {
    if (kept[component % kept.length] == null) {
      if (store.isTight()) {
        return;
      }
      store.account().addTables(bytes);
    }
    kept[component % kept.length] = new Maps(component, blocks.get(0).factors(component), maps);
  }

  /** Gives its memory back for good. */
  void close() {
    store.account().addTables(-bytes * Arrays.stream(kept).filter(maps -> maps != null).count());
  }
}
