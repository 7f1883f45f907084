package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lvd.alignment.Alignment;
import org.lvd.bench.experiment.Grid.Cell;
import org.lvd.bench.results.Layout;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.sim.RandomTrees;
import org.lvd.tree.Phylogeny;

/** Pruning against LvD on simulated data. One model both evolves and scores the alignments. */
public record Sweep(Grid grid, BranchLengths branchLengths, Model model) {
  static final String NAME = "sweep";
  static final String CONTROL = "control";

  private static final String COLUMNS =
      Naming.CELL.header() + ",seed," + Comparison.MEASURES + ",branch_lengths,model";

  /** Checks that the model can evolve alignments of each length. */
  public Sweep {
    grid.sites().forEach(model::partOfSite);
  }

  /** Plans one run for each replicate of each cell. */
  public Experiment plan() {
    return plan(NAME, Comparison.withLvd());
  }

  /** Plans the same runs with a second pruning in LvD's place, which shows the timer's bias. */
  public Experiment planControl() {
    return plan(CONTROL, Comparison.withPruning());
  }

  private Experiment plan(String name, Comparison comparison) {
    List<SiteModel> parts = model.siteModels(grid.sites().get(0));
    List<Run> runs =
        grid.cells().stream()
            .map(
                cell ->
                    new Run(
                        cell.key(),
                        CostModel.ofCell(cell, branchLengths, parts),
                        () -> List.of(row(cell, comparison))))
            .toList();
    Map<String, Object> settings = grid.settings();
    settings.put("branch_lengths", branchLengths.label());
    settings.put("model", model.toString());
    Layout layout = Layout.of(name, COLUMNS, Naming.CELL.header());
    return new Experiment(name, List.of(layout), settings, Naming.CELL, runs);
  }

  private List<Object> row(Cell cell, Comparison comparison) {
    long seed = grid.seedOf(cell);
    Phylogeny tree =
        RandomTrees.sample(cell.shape(), cell.taxa(), cell.height(), branchLengths, seed);
    Alignment alignment = RandomAlignments.evolve(tree, model, cell.sites(), seed);
    boolean pruningLeads = (cell.replicate() + grid.heights().indexOf(cell.height())) % 2 == 0;
    List<Object> row = new ArrayList<>(cell.key());
    row.add(seed);
    row.addAll(comparison.measure(tree, alignment, model, pruningLeads));
    row.addAll(List.of(branchLengths.label(), model));
    return row;
  }
}
