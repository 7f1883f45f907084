package org.lvd.likelihood.internal.edge;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Which entry of a component each pattern has, traced down from the centre and kept for a while.
 */
final class PatternMaps {
  private static final int MOST_KEPT = 64;

  /** By block, the centre's own: each pattern has its number. */
  final int[][] identity;

  private final List<SubPatterns> blocks;
  private final JunctionTree junctions;
  private final Store store;
  private final long bytes;
  private final Map<Integer, int[][]> kept = new LinkedHashMap<>(2 * MOST_KEPT, 1, true);
  private final IntList path = new IntList();

  PatternMaps(List<SubPatterns> blocks, Store store) {
    this.blocks = blocks;
    this.store = store;
    junctions = blocks.get(0).junctions();
    identity =
        blocks.stream()
            .map(block -> IntStream.range(0, block.patterns().count()).toArray())
            .toArray(int[][]::new);
    bytes = Arrays.stream(identity).mapToLong(map -> (long) map.length * Integer.BYTES).sum();
  }

  /** Returns a component's maps, by block. */
  int[][] of(int component) {
    int[][] maps = null;
    for (int each = component; maps == null; each = junctions.parent(each)) {
      maps = each == junctions.root() ? identity : kept.get(each);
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

  private static int[] trace(int[] above, int[] factors, int role) {
    int[] map = new int[above.length];
    for (int pattern = 0; pattern < map.length; pattern++) {
      map[pattern] = factors[3 * above[pattern] + role];
    }
    return map;
  }

  private void keep(int component, int[][] maps) {
    if (kept.size() == MOST_KEPT || (!kept.isEmpty() && store.isTight())) {
      kept.remove(kept.keySet().iterator().next());
    } else {
      store.account().addTables(bytes);
    }
    kept.put(component, maps);
  }

  void clear() {
    store.account().addTables(-bytes * kept.size());
    kept.clear();
  }
}
