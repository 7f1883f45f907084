package org.lvd.bench.experiment;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.lvd.bench.timing.PairedTimer;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.Workload;
import org.lvd.decomposition.internal.updating.Updater;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.tree.Phylogeny;

/** The paper's updating on one decomposition. An evaluation is a walk along the tour. */
record UpdatingContender(String name, BiFunction<Updating, Phylogeny, Decomposition> decomposer)
    implements Contender {
  static final UpdatingContender PRUNING =
      new UpdatingContender("pruning", (updating, tree) -> Decomposition.pruning(tree));
  static final UpdatingContender LVD =
      new UpdatingContender("lvd", (updating, tree) -> Decomposition.balanced(tree));
  static final UpdatingContender PLANNED =
      new UpdatingContender("lvd-planned", (updating, tree) -> updating.workload(tree).plan());
  static final List<UpdatingContender> ALL = List.of(PLANNED, LVD, PRUNING);

  @Override
  public Ready prepare(Subject subject) {
    Phylogeny tree = subject.tree();
    Updating updating = Updating.prepare(subject.alignment(), subject.model());
    Decomposition decomposition = decomposer.apply(updating, tree);
    Updater updater = updating.on(decomposition);
    return new Ready() {
      @Override
      public double evaluate() {
        return updater.logLikelihood();
      }

      @Override
      @SuppressWarnings("ReturnValueIgnored") // It plans to be timed.
      public Map<String, Object> describe() {
        double planning = PairedTimer.create().timeAlone(() -> decomposer.apply(updating, tree));
        Workload workload = updating.workload(tree);
        return Map.of(
            "method_height", decomposition.height(),
            "method_mergers", updater.mergerCount(),
            "plan_seconds", measured(planning),
            "method_cost", workload.cost(decomposition),
            "pruning_cost", workload.cost(Decomposition.pruning(tree)),
            "lvd_cost", workload.cost(Decomposition.balanced(tree)));
      }
    };
  }
}
