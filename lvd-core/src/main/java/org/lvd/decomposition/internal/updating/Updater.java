package org.lvd.decomposition.internal.updating;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.tour.Tour;
import org.lvd.decomposition.internal.tour.Tours;
import org.lvd.internal.numerics.Correction;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;

/**
 * The paper's updating on one decomposition: for each pattern of the tour, set the tips that
 * changed, mark their paths to the root, and recompute each marked component once. LvD and pruning
 * differ in the decomposition alone.
 */
public final class Updater {
  private final List<Partition> partitions;
  private final List<TourWalk> walks = new ArrayList<>();
  private final List<@Nullable CorrectionWalk> corrections = new ArrayList<>();
  private final int siteCount;
  private long mergerCount;

  Updater(Decomposition decomposition, Tours tours) {
    partitions = tours.partitions();
    siteCount = tours.alignment().siteCount();
    int[] tipOfRow = tours.tipOfRow(decomposition.tree());
    Map<Integer, Program> programs = new HashMap<>();
    for (int part = 0; part < partitions.size(); part++) {
      SiteModel model = partitions.get(part).siteModel();
      Program program =
          programs.computeIfAbsent(
              model.alphabet().stateCount(), states -> new Program(decomposition, states));
      walks.add(new TourWalk(program, tours.list().get(part), model, tipOfRow));
      Alignment rows = partitions.get(part).alignment();
      corrections.add(
          Correction.of(model, rows)
              .map(
                  own ->
                      new CorrectionWalk(
                          own, new TourWalk(program, Tour.of(own.patterns(rows)), model, tipOfRow)))
              .orElse(null));
    }
  }

  /** Walks the whole tour, starting from cold partials. This is what the experiments time. */
  public double logLikelihood() {
    double total = 0;
    mergerCount = 0;
    for (TourWalk walk : walks) {
      total += walk.walk(walk.length());
      mergerCount += walk.mergerCount();
    }
    for (CorrectionWalk correction : corrections) {
      total += correction == null ? 0 : correction.walk();
    }
    return total;
  }

  /** Returns each site's log-likelihood as of the last call of {@link #logLikelihood}. */
  public double[] siteLogLikelihoods() {
    double[] logs = new double[siteCount];
    for (int part = 0; part < partitions.size(); part++) {
      int[] sites = partitions.get(part).sites();
      CorrectionWalk correction = corrections.get(part);
      double share = correction == null ? 0 : correction.perSite();
      for (int site = 0; site < sites.length; site++) {
        logs[sites[site]] = walks.get(part).siteLog(site) + share;
      }
    }
    return logs;
  }

  /** Returns the mergers that a walk recomputes per rate category, walking once if need be. */
  public long mergerCount() {
    if (mergerCount == 0) {
      logLikelihood();
    }
    return mergerCount;
  }

  /** Evaluates the first pattern from scratch and returns its weighted log-likelihood. */
  public double evaluateFirstPattern() {
    return walks.get(0).walk(1);
  }

  /**
   * Changes one tip, given by its row, of the pattern evaluated last, and returns the site's
   * log-likelihood without any invariant term.
   */
  public double changeTip(int row, int code) {
    return walks.get(0).changeRow(row, code);
  }
}
