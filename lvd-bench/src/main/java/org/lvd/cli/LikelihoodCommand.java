package org.lvd.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.output.Outputs;
import org.lvd.cli.score.Inputs;
import org.lvd.cli.score.ScoreFormat;
import org.lvd.cli.score.Scoring;
import org.lvd.cli.score.SiteLikelihoodFile;
import org.lvd.cli.score.TreeModels;
import org.lvd.io.internal.ReadLog;
import org.lvd.likelihood.Algorithm;
import org.lvd.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "likelihood",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Score each tree of a file on an alignment.",
      "Nothing is fitted: branch lengths and the model's values come from the input. Formats,"
          + " encodings and gzip are told from the content."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd likelihood --tree flu.nwk --msa flu.fasta --model 'HKY{4}+F+G4{0.5}'",
      "  lvd likelihood --tree x.bestTree --msa x.phy --model x.bestModel",
      "  lvd likelihood --tree run1.t --msa data.nex --json --site-lh run1.sitelh"
    })
final class LikelihoodCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private InputOptions files;

  @Option(
      names = "--model",
      paramLabel = "STRING|FILE",
      description =
          "A model in RAxML-NG's or IQ-TREE's notation, a partition file, a PAML matrix or a"
              + " report of IQ-TREE, RAxML or PhyML"
              + " (default: JC).")
  private String model = "JC";

  @Mixin private ModelOptions modelOptions;

  @Option(
      names = "--algorithm",
      paramLabel = "auto|lvd|pruning|planned",
      description =
          "auto is the fastest way known, and the default. lvd and pruning are the paper's"
              + " updating on those decompositions, and planned on one chosen by its cost.")
  private Algorithm algorithm = Algorithm.AUTO;

  @Mixin private ThreadsOption threads;

  @Option(
      names = "--site-lh",
      paramLabel = "FILE",
      description = "Write each site's log-likelihood, as RAxML-NG does and CONSEL reads.")
  private @Nullable Path siteFile;

  @Option(names = "--force", description = "Replace the file of --site-lh if it exists.")
  private boolean force;

  @Option(names = "--json", description = "Print one JSON object per tree, one per line.")
  private boolean json;

  @Override
  public void run() {
    Inputs inputs = files.inputs(modelOptions);
    try (Outputs outputs = new Outputs(force, inputs.files())) {
      Scoring scoring =
          new Scoring(
              job(inputs),
              json ? ScoreFormat.JSON : ScoreFormat.TEXT,
              spec.commandLine().getOut(),
              spec.commandLine().getErr());
      if (siteFile == null) {
        scoring.run(score -> {});
        return;
      }
      SiteLikelihoodFile sites = new SiteLikelihoodFile(outputs.file(siteFile));
      scoring.run(sites::add);
      sites.finish();
      outputs.commit();
    }
  }

  private Scoring.Job job(Inputs inputs) {
    try (ReadLog log = new ReadLog()) {
      Supplier<String> text = log.textOf(model);
      Model parsed = modelOptions.model(model);
      TreeModels own = new TreeModels(model, text.get());
      if (!own.isEmpty() && inputs.partsApart()) {
        throw new InputException(
            model + ": has a model for each of several trees; leave out --partitions");
      }
      return new Scoring.Job(inputs, parsed, own, algorithm, threads.count());
    }
  }
}
