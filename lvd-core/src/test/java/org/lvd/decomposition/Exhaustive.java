package org.lvd.decomposition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.alignment.internal.Patterns;
import org.lvd.decomposition.internal.tour.Tour;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * Costs by their definition, on sets of edges, and the least over all decompositions of a small
 * binary tree. It knows nothing of paths or chains.
 */
final class Exhaustive {
  private final EdgeSets sets;
  private final Prices prices;

  /** The pendant edges that each step changes. */
  private final List<BitSet> steps = new ArrayList<>();

  Exhaustive(Phylogeny tree, Alignment rows, Model model) {
    Alignment alignment = TaxonMatch.of(tree.taxa(), rows).alignment();
    sets = new EdgeSets(tree);
    prices = Prices.of(model.partitions(alignment).get(0).siteModel());
    Patterns patterns = Patterns.of(alignment);
    Tour tour = Tour.of(patterns);
    for (int step = 0; step < tour.length(); step++) {
      BitSet changed = new BitSet();
      for (int row = 0; row < alignment.rowCount(); row++) {
        if (step == 0
            || patterns.code(row, tour.pattern(step))
                != patterns.code(row, tour.pattern(step - 1))) {
          changed.set(tree.taxa().indexOf(alignment.names().get(row)));
        }
      }
      steps.add(changed);
    }
  }

  long cost(Decomposition decomposition) {
    List<BitSet> components = sets.of(decomposition);
    long cost = 0;
    for (int merged = sets.tree().edgeCount(); merged < components.size(); merged++) {
      cost +=
          cost(
              components.get(decomposition.first(merged)),
              components.get(decomposition.second(merged)));
    }
    return cost;
  }

  /** Makes every component in every way, by rising number of edges. */
  long leastCost() {
    int edges = sets.tree().edgeCount();
    List<Map<BitSet, Long>> bySize = new ArrayList<>(List.of(Map.of(), new HashMap<>()));
    for (int edge = 0; edge < edges; edge++) {
      BitSet single = new BitSet();
      single.set(edge);
      bySize.get(1).put(single, 0L);
    }
    for (int size = 2; size <= edges; size++) {
      Map<BitSet, Long> least = new HashMap<>();
      for (int part = 1; part <= size / 2; part++) {
        Map<BitSet, Long> others = bySize.get(size - part);
        bySize
            .get(part)
            .forEach(
                (one, ofOne) ->
                    others.forEach((other, ofOther) -> merge(one, other, ofOne + ofOther, least)));
      }
      bySize.add(least);
    }
    return bySize.get(edges).values().iterator().next();
  }

  private void merge(BitSet one, BitSet other, long parts, Map<BitSet, Long> least) {
    BitSet union = EdgeSets.union(one, other);
    if (!one.intersects(other) && sets.isConnected(union) && sets.boundaries(union).length <= 2) {
      least.merge(union, parts + cost(one, other), Math::min);
    }
  }

  private long cost(BitSet one, BitSet other) {
    BitSet union = EdgeSets.union(one, other);
    return prices.of(merger(one, other)) * steps.stream().filter(union::intersects).count();
  }

  private Merger merger(BitSet one, BitSet other) {
    int[] ofOne = sets.boundaries(one);
    int[] ofOther = sets.boundaries(other);
    if (ofOne.length == ofOther.length) {
      return ofOne.length == 1 ? Merger.I : Merger.V;
    }
    if (sets.boundaries(EdgeSets.union(one, other)).length == 1) {
      return Merger.IV;
    }
    return ofOne[ofOne.length - 1] == ofOther[ofOther.length - 1] ? Merger.II : Merger.III;
  }
}
