package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lvd.InputException;
import org.lvd.bench.experiment.Grid.Cell;
import org.lvd.bench.simulation.Shapes;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.tree.Phylogeny;

/** Pruning against LvD on simulated data. One model both evolves and scores the alignments. */
public record Sweep(
    Grid grid, Shapes shapes, BranchLengths branchLengths, Model model, Methods methods) {
  /** The name of the experiment and of its table. */
  public static final String NAME = "sweep";

  static final String CONTROL = "control";

  /** Checks that the model can evolve alignments of each length. */
  public Sweep {
    grid.sites().forEach(model::partOfSite);
    if (hasCodons(model) && model.alphabets().size() == 1) {
      Ranges.checkList("--sites", grid.sites(), sites -> sites % 3 == 0, "whole codons of 3 sites");
    }
  }

  /** Tells whether some part reads its sites in threes. */
  public static boolean hasCodons(Model model) {
    return model.alphabets().stream().anyMatch(each -> each.geneticCode().isPresent());
  }

  /** Plans one run for each replicate of each cell. */
  public Experiment plan() {
    return plan(NAME, new Comparison(UpdatingContender.LVD));
  }

  /** Plans the same runs with a second pruning in LvD's place, which shows the timer's bias. */
  public Experiment planControl() {
    if (!methods.chosen().isEmpty()) {
      throw new InputException("--against-itself times pruning alone; leave out --methods");
    }
    return plan(CONTROL, new Comparison(UpdatingContender.PRUNING));
  }

  private Experiment plan(String name, Comparison comparison) {
    List<SiteModel> parts = model.siteModels(grid.sites().get(0));
    List<Run> runs = new ArrayList<>();
    for (Cell cell : grid.cells()) {
      Estimate estimate = CostModel.ofCell(cell, branchLengths, parts);
      Run run = new Run(cell.key(), estimate, () -> List.of(row(cell, comparison)));
      runs.add(run.with(methods.on(cell.replicate()), methods.baseline(), () -> simulate(cell)));
    }
    Layout layout = name.equals(CONTROL) ? Schema.CONTROL : Schema.SWEEP;
    return new Experiment(name, methods.tables(layout), settings(), Naming.CELL, runs);
  }

  private Map<String, Object> settings() {
    Map<String, Object> settings = grid.settings();
    settings.put("branch_lengths", branchLengths.label());
    settings.put("model", model.toString());
    if (!methods.chosen().isEmpty()) {
      settings.putAll(methods.settings());
      settings.put(
          Methods.REPLICATES_SETTING, Math.min(methods.replicates(), grid.trees().replicates()));
    }
    return settings;
  }

  private Subject simulate(Cell cell) {
    long seed = grid.seedOf(cell);
    Phylogeny tree = shapes.sample(cell.shape(), cell.taxa(), cell.height(), branchLengths, seed);
    return new Subject(tree, RandomAlignments.evolve(tree, model, cell.sites(), seed), model);
  }

  private List<Object> row(Cell cell, Comparison comparison) {
    boolean pruningLeads = (cell.replicate() + grid.heights().indexOf(cell.height())) % 2 == 0;
    List<Object> row = new ArrayList<>(cell.key());
    row.add(grid.seedOf(cell));
    row.addAll(comparison.measure(simulate(cell), pruningLeads));
    row.addAll(List.of(branchLengths.label(), model));
    return row;
  }
}
