package org.lvd.bench.experiment;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.util.List;
import org.lvd.alignment.Alignment;
import org.lvd.bench.timing.PairedTimer;
import org.lvd.bench.timing.PairedTimer.Round;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.updating.Updater;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * The paper's measurement: one tour, one updating code, pruning's decomposition against a rival.
 */
final class Comparison {

  private final UpdatingContender contender;
  private final Rehearsal rehearsal;

  Comparison(UpdatingContender contender) {
    this(contender, new Rehearsal());
  }

  Comparison(UpdatingContender contender, Rehearsal rehearsal) {
    this.rehearsal = rehearsal;
    this.contender = contender;
  }

  /** Returns the values of the columns from {@code patterns} to {@code lvd_lnl}. */
  List<Object> measure(Subject subject, boolean pruningLeads) {
    Phylogeny tree = subject.tree();
    Alignment alignment = subject.alignment();
    Model model = subject.model();
    rehearsal.prepareFor(subject, List.of());
    long start = System.nanoTime();
    Updating updating = Updating.prepare(alignment, model);
    double orderSeconds = (double) (System.nanoTime() - start) / 1e9;

    Decomposition pruning = Decomposition.pruning(tree);
    Decomposition rival = contender.decomposer().apply(updating, tree);
    Updater byPruning = updating.on(pruning);
    Updater byRival = updating.on(rival);
    Round round =
        PairedTimer.create().time(byPruning::logLikelihood, byRival::logLikelihood, pruningLeads);

    double pruningSeconds = measured(round.first().seconds());
    double rivalSeconds = measured(round.second().seconds());
    return List.of(
        updating.patternCount(),
        updating.meanTourStep(),
        measured(orderSeconds),
        pruning.height(),
        rival.height(),
        byPruning.mergerCount(),
        byRival.mergerCount(),
        pruningSeconds,
        rivalSeconds,
        pruningSeconds / rivalSeconds,
        round.first().logLikelihood(),
        round.second().logLikelihood());
  }
}
