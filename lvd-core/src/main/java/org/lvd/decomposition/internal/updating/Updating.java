package org.lvd.decomposition.internal.updating;

import java.util.List;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.tour.Tour;
import org.lvd.model.Model;
import org.lvd.model.Partition;

/**
 * The part of the paper's updating that ignores the tree: each partition's distinct patterns, in
 * the order of a tour. Both decompositions of a tree run on the same one.
 */
public final class Updating {
  private final Alignment alignment;
  private final List<Partition> partitions;
  private final List<Tour> tours;

  private Updating(Alignment alignment, List<Partition> partitions) {
    this.alignment = alignment;
    this.partitions = partitions;
    tours = partitions.stream().map(part -> Tour.of(Patterns.of(part.alignment()))).toList();
  }

  /** Compresses and orders an alignment that has exactly one row per tip, under the tip's name. */
  public static Updating prepare(Alignment alignment, Model model) {
    return new Updating(alignment, model.partitions(alignment));
  }

  /** Returns the number of distinct patterns, summed over partitions. */
  public int patternCount() {
    return tours.stream().mapToInt(Tour::length).sum();
  }

  /** Returns the mean number of tips that differ between consecutive patterns. */
  public double meanTourStep() {
    int steps = patternCount() - tours.size();
    double changes =
        tours.stream().mapToDouble(tour -> tour.meanStep() * (tour.length() - 1)).sum();
    return steps == 0 ? 0 : changes / steps;
  }

  /** Lays out the program and the transition matrices of one decomposition. */
  public Updater on(Decomposition decomposition) {
    return new Updater(decomposition, alignment, partitions, tours);
  }
}
