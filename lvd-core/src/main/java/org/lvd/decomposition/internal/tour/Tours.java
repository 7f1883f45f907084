package org.lvd.decomposition.internal.tour;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;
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

  /** Returns each partition's model. */
  public List<SiteModel> models() {
    return partitions.stream().map(Partition::siteModel).toList();
  }

  /** Returns a view, for one thread, of the tips that each step of each tour changes. */
  public List<List<int[]>> changedTips(Phylogeny tree) {
    int[] tipOfRow = tipOfRow(tree.binary());
    int[] changes = new int[tipOfRow.length];
    return list.stream().map(tour -> changedTips(tour, tipOfRow, changes)).toList();
  }

  private static List<int[]> changedTips(Tour tour, int[] tipOfRow, int[] changes) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return tour.length();
      }

      @Override
      public int[] get(int step) {
        int[] tips = new int[tour.changes(step, changes)];
        for (int at = 0; at < tips.length; at++) {
          tips[at] = tipOfRow[changes[at] >>> Tour.CODE_BITS];
        }
        return tips;
      }
    };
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
