package org.lvd.decomposition.internal.updating;

import org.lvd.alignment.Alignment;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.Workload;
import org.lvd.decomposition.internal.tour.Tour;
import org.lvd.decomposition.internal.tour.Tours;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * The part of the paper's updating that ignores the tree: each partition's distinct patterns, in
 * the order of a tour. All decompositions of a tree run on the same one.
 */
public final class Updating {
  private final Tours tours;

  private Updating(Tours tours) {
    this.tours = tours;
  }

  /** Compresses and orders an alignment that has exactly one row per tip, under the tip's name. */
  public static Updating prepare(Alignment alignment, Model model) {
    return new Updating(Tours.of(alignment, model));
  }

  /** Returns the number of distinct patterns, summed over partitions. */
  public int patternCount() {
    return tours.list().stream().mapToInt(Tour::length).sum();
  }

  /** Returns the mean number of tips that differ between consecutive patterns. */
  public double meanTourStep() {
    int steps = patternCount() - tours.list().size();
    double changes =
        tours.list().stream().mapToDouble(tour -> tour.meanStep() * (tour.length() - 1)).sum();
    return steps == 0 ? 0 : changes / steps;
  }

  /** Returns what the tours change at the tips of a tree. */
  public Workload workload(Phylogeny tree) {
    return Workload.ofSteps(tree, tours.models(), tours.changedTips(tree));
  }

  /** Returns the least memory that a decomposition takes: each category has all its matrices. */
  public long bytesOn(Decomposition decomposition) {
    return tours.models().stream()
        .mapToLong(
            model ->
                Double.BYTES
                    * Program.length(decomposition, model.alphabet().stateCount())
                    * model.categoryCount())
        .sum();
  }

  /** Lays out the program and the transition matrices of one decomposition. */
  public Updater on(Decomposition decomposition) {
    return new Updater(decomposition, tours);
  }
}
