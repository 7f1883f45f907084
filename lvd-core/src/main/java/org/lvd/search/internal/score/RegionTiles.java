package org.lvd.search.internal.score;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The data of one region: the patterns at which its ends differ, and an even sample of the others.
 * Those say little but how long the branches are, and among close sequences they are nearly all.
 */
public final class RegionTiles {
  /** The most patterns of a part that stand for those at which the ends agree. */
  private static final int SAMPLE = 96;

  /** A pattern of a tile, with the states that all ends allow. */
  private record Pick(Frozen source, int at, long shared, float weight) {}

  private RegionTiles() {}

  /** Returns tiles whose tips are the given ends. */
  public static List<Tile> of(List<Frozen> sources, int[] ends) {
    List<Tile> tiles = new ArrayList<>();
    for (List<Frozen> part :
        sources.stream()
            .collect(groupingBy(each -> each.tile.part, TreeMap::new, toList()))
            .values()) {
      List<Pick> picks = new ArrayList<>();
      List<Pick> quiet = new ArrayList<>();
      for (Frozen source : part) {
        if (source.tile.correction != null) {
          tiles.add(
              gather(
                  IntStream.range(0, source.tile.size)
                      .mapToObj(at -> new Pick(source, at, 0, source.tile.weights[at]))
                      .toList(),
                  ends));
          continue;
        }
        long[] shared = shared(source, ends);
        for (int at = 0; at < shared.length; at++) {
          (shared[at] == 0 ? picks : quiet)
              .add(new Pick(source, at, shared[at], source.tile.weights[at]));
        }
      }
      picks.addAll(quiet.size() > SAMPLE ? sample(quiet) : quiet);
      picks.sort(Comparator.comparingDouble(Pick::weight));
      int size = Tile.sizeFor(picks.size());
      for (int from = 0; from < picks.size(); from += size) {
        tiles.add(gather(picks.subList(from, Math.min(from + size, picks.size())), ends));
      }
    }
    return tiles;
  }

  private static long[] shared(Frozen source, int[] ends) {
    long[] shared = new long[source.tile.size];
    Arrays.fill(shared, -1);
    for (int end : ends) {
      long[] masks = source.masks(end);
      for (int at = 0; at < shared.length; at++) {
        shared[at] &= masks[at];
      }
    }
    return shared;
  }

  /** Takes patterns at equal steps of weight, in the order of their states and rates. */
  private static List<Pick> sample(List<Pick> quiet) {
    quiet.sort(
        Comparator.comparingLong(Pick::shared)
            .thenComparingDouble(pick -> pick.source.speeds[pick.at]));
    double step = quiet.stream().mapToDouble(Pick::weight).sum() / SAMPLE;
    List<Pick> taken = new ArrayList<>();
    double passed = 0;
    for (Pick pick : quiet) {
      long steps = Math.round((passed + pick.weight) / step) - Math.round(passed / step);
      passed += pick.weight;
      if (steps > 0) {
        taken.add(new Pick(pick.source, pick.at, pick.shared, (float) ((double) steps * step)));
      }
    }
    return taken;
  }

  private static Tile gather(List<Pick> picks, int[] ends) {
    Frozen first = picks.get(0).source;
    float[] weights = new float[picks.size()];
    byte[][] codes = new byte[ends.length][weights.length];
    @Nullable Beyond[] beyond = new Beyond[ends.length];
    for (int at = 0; at < weights.length; at++) {
      weights[at] = picks.get(at).weight;
    }
    for (int tip = 0; tip < ends.length; tip++) {
      if (first.isTip(ends[tip])) {
        for (int at = 0; at < weights.length; at++) {
          codes[tip][at] = picks.get(at).source.tile.code(ends[tip], picks.get(at).at);
        }
      } else {
        beyond[tip] = beyond(picks, ends[tip]);
      }
    }
    return first.tile.with(weights, codes, beyond);
  }

  private static Beyond beyond(List<Pick> picks, int end) {
    float[][][] shape = picks.get(0).source.beyond(end).values;
    Beyond beyond = new Beyond(shape.length, shape[0].length, picks.size());
    for (int at = 0; at < picks.size(); at++) {
      Pick pick = picks.get(at);
      float[][][] values = pick.source.beyond(end).values;
      for (int category = 0; category < values.length; category++) {
        for (int state = 0; state < values[category].length; state++) {
          beyond.values[category][state][at] = values[category][state][pick.at];
        }
      }
      beyond.masks[at] = pick.source.masks(end)[pick.at];
    }
    return beyond;
  }
}
