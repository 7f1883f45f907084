package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lvd.alignment.Alphabet;
import org.lvd.bench.experiment.Grid.Cell;
import org.lvd.bench.results.Settings;
import org.lvd.bench.simulation.Shapes;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.tree.Phylogeny;

/**
 * Algorithm 1 and the plan against pruning, by the number of states. Every number has the sweep's
 * trees, and equal rates and frequencies as in JC69, so that nothing else differs.
 */
public record States(Grid grid, List<Integer> counts) {

  private static final String SYMBOLS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz@#";

  private static final List<UpdatingContender> RIVALS =
      List.of(UpdatingContender.LVD, UpdatingContender.PLANNED);

  /** One timing against pruning. */
  record Trial(Cell cell, int states, UpdatingContender rival) {
    List<Object> key() {
      List<Object> key = new ArrayList<>(cell.key());
      key.addAll(List.of(states, rival.name()));
      return key;
    }
  }

  /** Checks the range. */
  public States {
    Ranges.checkList(
        "--states", counts, n -> n >= 2 && n <= Alphabet.MOST_STATES, "2 to 64 states");
  }

  static States from(Settings settings) {
    return new States(
        Grid.from(settings), settings.values("states").stream().map(Integer::valueOf).toList());
  }

  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (Cell cell : grid.cells()) {
      counts.forEach(states -> RIVALS.forEach(rival -> trials.add(new Trial(cell, states, rival))));
    }
    return trials;
  }

  /** Plans one run for each replicate of a cell, number of states and decomposition. */
  public Experiment plan(Shapes shapes) {
    Rehearsal rehearsal = new Rehearsal();
    List<Run> runs = new ArrayList<>();
    for (Trial trial : trials()) {
      Comparison comparison = new Comparison(trial.rival, rehearsal);
      Estimate estimate =
          CostModel.ofCell(trial.cell, BranchLengths.PAPER, CostModel.width(trial.states, 1));
      runs.add(new Run(trial.key(), estimate, () -> List.of(row(trial, shapes, comparison))));
    }
    Map<String, Object> settings = grid.settings();
    settings.put("states", counts);
    return new Experiment(
        Schema.STATES.name(), List.of(Schema.STATES), settings, Naming.STATES, runs);
  }

  private List<Object> row(Trial trial, Shapes shapes, Comparison comparison) {
    Cell cell = trial.cell;
    long seed = grid.seedOf(cell);
    Model model = equalRates(trial.states);
    Phylogeny tree =
        shapes.sample(cell.shape(), cell.taxa(), cell.height(), BranchLengths.PAPER, seed);
    Subject subject =
        new Subject(tree, RandomAlignments.evolve(tree, model, cell.sites(), seed), model);
    List<Object> row = trial.key();
    row.add(seed);
    row.addAll(comparison.measure(subject, cell.replicate() % 2 == 0));
    return row;
  }

  private static Model equalRates(int states) {
    double[] ones = new double[states * states];
    Arrays.fill(ones, 1);
    return Model.of(
        SiteModel.of(
            SubstitutionModel.gtr(
                Alphabet.of(SYMBOLS.substring(0, states)),
                Arrays.copyOf(ones, states * (states - 1) / 2),
                Arrays.copyOf(ones, states))));
  }
}
