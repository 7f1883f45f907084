package org.lvd.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.bench.output.Outputs;
import org.lvd.bench.simulation.Shapes;
import org.lvd.bench.simulation.SimulatedFiles;
import org.lvd.model.Model;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Write a random tree and an alignment evolved on it.",
      "The same options give the same files on every JVM. The settings and seed of a row of"
          + " sweep.csv give that row's data."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd simulate --shape yule --taxa 100 --sites 1000 --height 0.1 --out sim",
      "  lvd simulate --shape caterpillar --taxa 1000 --sites 10000 --height 0.001 \\",
      "      --branch-lengths clock --seed 7 --out ladder",
      "  lvd simulate --model 'LG+G4{0.5}' --out protein",
      "  lvd simulate --model 'GY{2}+FQ+M1a{0.8/0.1}' --sites 900 --out codons"
    })
final class SimulateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ExtensionOption extensions;

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description =
          "yule, beta-critical, uniform, caterpillar or that of an --extension (default: ${DEFAULT-VALUE}).")
  private String shape = Shape.YULE.label();

  @Option(
      names = "--taxa",
      paramLabel = "N",
      description = "The number of tips, 2 or more (default: ${DEFAULT-VALUE}).")
  private int taxa = 100;

  @Option(
      names = "--sites",
      paramLabel = "N",
      description =
          "The length of the sequences; a codon is 3 sites (default: 1000, or 999 with codons).")
  private @Nullable Integer sites;

  @Option(
      names = "--height",
      paramLabel = "H",
      description =
          "Expected substitutions per site, or per codon, from root to tip (default: ${DEFAULT-VALUE}).")
  private double height = 0.1;

  @Option(
      names = "--branch-lengths",
      paramLabel = "paper|clock",
      description =
          "With paper, the default, just one tip of a uniform tree or a caterpillar lies at the"
              + " height. With clock, all do.")
  private String branchLengths = BranchLengths.PAPER.label();

  @Option(
      names = "--model",
      paramLabel = "STRING|FILE",
      description =
          "A model with all its values, frequencies included, or a model or partition file"
              + " (default: ${DEFAULT-VALUE}).")
  private String model = "JC";

  @Mixin private CodeOption code;

  @Mixin private DefinitionsOption definitions;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Any whole number (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PREFIX",
      description = "Write PREFIX.nwk and PREFIX.fasta.")
  private String prefix = "";

  @Option(names = "--force", description = "Replace those files if they exist.")
  private boolean force;

  @Override
  public Integer call() {
    List<Path> extensionFiles = spec.findOption("--extension").getValue();
    try (Outputs outputs = new Outputs(force, extensionFiles)) {
      Model evolution = definitions.addTo(code.reader()).model(model);
      SimulatedFiles files = new SimulatedFiles(outputs, prefix);
      Shapes shapes = Shapes.with(extensions.value());
      Phylogeny tree =
          shapes.sample(
              shapes.parse(shape), taxa, height, BranchLengths.parse(branchLengths), seed);
      boolean codons =
          evolution.alphabets().stream().anyMatch(each -> each.geneticCode().isPresent());
      int length = Objects.requireNonNullElse(sites, codons ? 999 : 1000);
      Alignment alignment = RandomAlignments.evolve(tree, evolution, length, seed);
      files.write(tree, alignment, spec.commandLine().getErr());
      outputs.commit();
      files.paths().forEach(spec.commandLine().getOut()::println);
    }
    return 0;
  }
}
