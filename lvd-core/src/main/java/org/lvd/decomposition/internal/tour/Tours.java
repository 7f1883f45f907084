package org.lvd.decomposition.internal.tour;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.tree.Phylogeny;

/** An alignment's partitions, and the tour of each. */
public record Tours(Alignment alignment, List<Partition> partitions, List<Tour> list) {
  /** Compresses and orders each partition. */
  public static Tours of(Alignment alignment, Model model) {
    List<Partition> partitions = model.partitions(alignment);
    return new Tours(
        alignment,
        partitions,
        partitions.stream().map(part -> Tour.of(Patterns.of(part.alignment()))).toList());
  }

  /** Returns the tip of each row, in a tree that has exactly their names. */
  public int[] tipOfRow(Phylogeny tree) {
    Map<String, Integer> tips = new HashMap<>();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      tips.put(tree.taxon(tip), tip);
    }
    if (alignment.rowCount() != tips.size() || !tips.keySet().containsAll(alignment.names())) {
      throw new IllegalArgumentException("the rows of the alignment are not the tips of the tree");
    }
    return alignment.names().stream().mapToInt(name -> tips.getOrDefault(name, 0)).toArray();
  }
}
