package org.lvd.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.output.Outputs;
import org.lvd.cli.fit.Candidates;
import org.lvd.cli.fit.FitFormat;
import org.lvd.cli.fit.FitOutput;
import org.lvd.cli.fit.Fitting;
import org.lvd.cli.fit.SiteTables;
import org.lvd.cli.fit.TreeTests;
import org.lvd.cli.score.Inputs;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.Options;
import org.lvd.model.FreeModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "fit",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Fit branch lengths and a model by maximum likelihood, on each tree of a file.",
      "Values in braces are held and the rest are fitted. The trees need no lengths, and their"
          + " topologies stay as they are. The exit status is 1 if a fit did not converge."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd fit --tree flu.nwk --msa flu.fasta --model GTR+FO+G4 --out fitted",
      "  lvd fit --tree x.nwk --msa x.phy --model auto",
      "  lvd fit --tree x.nwk --msa x.phy --model HKY+G --model GTR+R3 --out best",
      "  lvd fit --tree years.nwk --msa x.phy --model HKY --branches scale --out clock",
      "  lvd fit --tree x.nwk --msa gene.phy --model GY+F3X4+M1a --model GY+F3X4+M2a"
    })
final class FitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private InputOptions files;

  @Option(
      names = "--model",
      required = true,
      paramLabel = "STRING|FILE",
      description =
          "A model such as GTR+FO+G4, HKY+F+I+G, LG+R4 or GTR+G4{0.5}, a partition file, or auto"
              + " to choose among the usual ones. Several are ranked by BIC, "
              + "nested ones are tested, and the best is written.")
  private List<String> models = List.of();

  @Mixin private ModelOptions modelOptions;

  @Option(
      names = "--out",
      paramLabel = "PREFIX",
      description =
          "Write the trees to PREFIX.nwk and the model to PREFIX.model for RAxML-NG and PREFIX.nex for IQ-TREE.")
  private @Nullable String prefix;

  @Option(
      names = "--branches",
      paramLabel = "fit|scale|hold",
      description = "Fit each length (the default), fit one factor on them all, or hold them.")
  private Fitter.Lengths branches = Fitter.Lengths.FIT;

  @Mixin private PartLengthsOption partLengths;

  @Option(
      names = "--min-length",
      paramLabel = "LENGTH",
      description =
          "The lower bound on lengths (default: 1e-6, or 0.01/(sites*branches) if that is less).")
  private @Nullable Double shortest;

  @Option(
      names = "--tolerance",
      paramLabel = "GAIN",
      description = "Stop once the last steps together gain less lnL (default: 0.01).")
  private @Nullable Double tolerance;

  @Option(
      names = "--max-evaluations",
      paramLabel = "N",
      description = "Give up a fit after this many likelihoods (default: no limit).")
  private int mostEvaluations = Integer.MAX_VALUE;

  @Mixin private ThreadsOption threads;

  @Option(
      names = "--site-lh",
      paramLabel = "FILE",
      description = "Write each site's log-likelihood, as RAxML-NG does and CONSEL reads.")
  private @Nullable Path siteFile;

  @Mixin private SiteTables tables;

  @Option(
      names = "--tests",
      negatable = true,
      description =
          "Test several trees against each other by KH, SH and AU (default: unless --json).")
  private @Nullable Boolean tests;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the tests (default: 1).")
  private long seed = 1;

  @Option(names = "--force", description = "Replace output files that exist.")
  private boolean force;

  @Option(names = "--json", description = "Print one JSON object per fit, one per line.")
  private boolean json;

  @Override
  public Integer call() {
    if (mostEvaluations < 1) {
      throw new InputException("--max-evaluations is " + mostEvaluations + "; give 1 or more");
    }
    Inputs inputs = files.inputs(modelOptions);
    try (Outputs outputs = new Outputs(force, inputs.files())) {
      Options options = Options.defaults().withThreads(threads.count());
      Candidates candidates = Candidates.of(models, this::model);
      Fitting fitting = fitting(inputs, candidates, options);
      FitOutput output = new FitOutput(outputs, prefix, siteFile, tables, candidates, options);
      return fitting.run(output, new TreeTests(wish(), seed)) ? 0 : Failures.CHECK_FAILED;
    }
  }

  /** The tests add a line of another kind, which readers of the JSON must ask for. */
  private TreeTests.Wish wish() {
    if (tests == null) {
      return json ? TreeTests.Wish.NO : TreeTests.Wish.IF_POSSIBLE;
    }
    return tests ? TreeTests.Wish.YES : TreeTests.Wish.NO;
  }

  private Fitting fitting(Inputs inputs, Candidates candidates, Options options) {
    return new Fitting(
        new Fitting.Job(
            inputs,
            candidates,
            branches,
            fitter -> configured(fitter.withOptions(options)),
            mostEvaluations),
        json ? FitFormat.JSON : FitFormat.TEXT,
        spec.commandLine().getOut(),
        spec.commandLine().getErr());
  }

  private FreeModel model(String name) {
    FreeModel model = modelOptions.freeModel(name);
    return partLengths.apply(model);
  }

  private Fitter configured(Fitter fitter) {
    Fitter bounded = shortest == null ? fitter : fitter.withShortestLength(shortest);
    return tolerance == null ? bounded : bounded.withTolerance(tolerance);
  }
}
