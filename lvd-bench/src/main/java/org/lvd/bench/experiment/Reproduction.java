package org.lvd.bench.experiment;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lvd.bench.edits.Edits;
import org.lvd.bench.micro.Micro;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.simulation.Shapes;
import org.lvd.model.Model;
import org.lvd.sim.BranchLengths;

/** All of the paper's evaluation, at the size of a preset. */
public final class Reproduction {
  /** The paper times pairs "with more than 100 taxa". */
  private static final int MIN_TAXA = 101;

  /** The paper names JC69 alone, though HOGENOM is protein. */
  private static final String PROTEIN_MODEL = "LG";

  private final Preset preset;
  private final long seed;
  private final List<Experiment> experiments = new ArrayList<>();

  /** Plans it, with the experiments on real data only if folders of them are given. */
  public Reproduction(Preset preset, List<Path> data, long seed, Methods methods) {
    this.preset = preset;
    this.seed = seed;
    Model model = Model.parse("JC");
    Shapes shapes = Shapes.BUILT_IN;
    experiments.add(Heights.of(preset.heights(seed), shapes));
    experiments.add(Updates.of(preset.updates(seed), shapes));
    if (!data.isEmpty()) {
      int most = preset.pairsPerCollection();
      RealData pairs = RealData.pairsIn(data).sample(most, MIN_TAXA, seed);
      Optional<Model> protein = Optional.of(Model.parse(PROTEIN_MODEL));
      experiments.add(Heights.of(RealData.treesIn(data).sample(most, 0, seed)));
      experiments.add(
          new Empirical(pairs, Optional.of(model), protein, MIN_TAXA, seed, methods).plan());
    }
    experiments.add(
        new Sweep(preset.grid(seed), shapes, BranchLengths.PAPER, model, methods).plan());
    // After the sweep, whose compiled code its other kernels would change.
    experiments.add(preset.states(seed).plan(shapes));
  }

  /** Returns the time of it all and the memory of the largest run. */
  public Estimate estimate() {
    return experiments.stream().map(Experiment::estimate).reduce(benchmarks(), Estimate::then);
  }

  /** Prints every run, and then what each experiment and the whole will take. */
  public void list(PrintWriter out) {
    experiments.forEach(experiment -> experiment.list(out));
    experiments.forEach(experiment -> out.println(experiment.forecast()));
    out.println("micro and edits: " + benchmarks().inWords());
    out.println("preset %s in all: %s".formatted(preset, estimate().inWords()));
  }

  /** Returns a line for each experiment whose forecast the folder changes. */
  public List<String> preview(Path folder) {
    return experiments.stream()
        .flatMap(experiment -> Backlog.preview(experiment, Optional.of(folder), List.of()).stream())
        .distinct()
        .toList();
  }

  /**
   * Does what the folder lacks, and returns what is still undone. A folder that would refuse a
   * later part refuses at once.
   */
  public List<String> complete(ResultFolder folder, PrintWriter err) {
    experiments.forEach(experiment -> folder.checkFits(experiment.description()));
    Optional<Preset> held = folder.preset().map(Preset::parse);
    if (held.isEmpty() || held.get().compareTo(preset) < 0) {
      folder.claimFor(preset.toString());
    }
    if (held.filter(Preset::hasBriefBenchmarks).isPresent() && !preset.hasBriefBenchmarks()) {
      err.println(
          "lvd: the rows that %s timed briefly are kept; delete micro.csv and edits.csv to time them in full"
              .formatted(held.get()));
    }
    List<String> undone = new ArrayList<>();
    experiments.forEach(
        experiment -> undone.addAll(Runner.complete(experiment, folder, err).undone()));
    Edits.run(folder, preset.hasBriefBenchmarks(), seed, err);
    Micro.run(folder, preset.hasBriefBenchmarks(), err);
    return undone;
  }

  private Estimate benchmarks() {
    return CostModel.ofBenchmarks(preset.hasBriefBenchmarks());
  }
}
