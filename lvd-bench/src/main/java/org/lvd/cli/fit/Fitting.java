package org.lvd.cli.fit;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.bench.output.Interruption;
import org.lvd.cli.fit.FittedTree.Ending;
import org.lvd.cli.score.Inputs;
import org.lvd.cli.score.ReportGuard;
import org.lvd.cli.score.Warnings;
import org.lvd.io.AnnotatedTree;
import org.lvd.io.Clock;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.model.FreeModel;
import org.lvd.search.ModelChoice;
import org.lvd.search.Ranking;
import org.lvd.tree.Phylogeny;

/** Fits the trees of a file as they are read, each under every candidate model. */
public final class Fitting {
  /** What to fit, and how. */
  public record Job(
      Inputs inputs,
      Candidates candidates,
      Fitter.Lengths lengths,
      UnaryOperator<Fitter> settings,
      int mostEvaluations) {}

  /** Leaves the loop over the trees. */
  private static final class Interrupted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final long NANOS_BETWEEN_REPORTS = 5_000_000_000L;

  private final Job job;
  private final FitFormat format;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Warnings warnings;
  private final List<ReportGuard> guards;
  private final List<Fitter> fitters = new ArrayList<>();
  private List<Candidate> candidates = List.of();
  private long treeCount;
  private long lastReport = System.nanoTime();
  private int unconverged;

  /** Prepares to print results to one writer, and progress and warnings to the other. */
  public Fitting(Job job, FitFormat format, PrintWriter out, PrintWriter err) {
    this.job = job;
    this.format = format;
    this.out = out;
    this.err = err;
    warnings = new Warnings(err);
    guards =
        job.candidates.given().stream()
            .map(each -> new ReportGuard(each.model().start(), warnings))
            .toList();
  }

  /**
   * Fits, prints and writes each tree, and tests them. Returns whether every fit ran and converged.
   */
  public boolean run(FitOutput files, TreeTests tests) {
    try (Interruption interruption = new Interruption()) {
      try {
        fitAll(files, tests, interruption);
        warnings.tell(files.finish());
      } catch (Interrupted stopped) {
        err.println("lvd: interrupted" + files.finishEarly());
        return false;
      }
    }
    warnings.tell(tests.notices());
    tests.lines(format).forEach(out::println);
    if (unconverged > 0) {
      err.println(
          "lvd: "
              + (unconverged == 1 ? "1 fit" : unconverged + " fits")
              + " did not converge; the values are only the best so far");
    }
    return unconverged == 0;
  }

  private void fitAll(FitOutput files, TreeTests tests, Interruption interruption) {
    Clock clock =
        switch (job.lengths) {
          case FIT -> Clock.asWritten(); // The units of the given lengths do not matter.
          case SCALE -> job.inputs.clock().upToScale();
          case HOLD -> job.inputs.clock();
        };
    try {
      job.inputs
          .with(clock)
          .forEachTree(
              Trees::streamWithComments,
              job.candidates.firstModel(),
              alignment ->
                  (tree, number) -> fitTree(alignment, tree, number, files, tests, interruption));
      tests.end(treeCount);
    } catch (InputException refusal) {
      throw new InputException(refusal.getMessage() + files.finishEarly(), refusal);
    }
  }

  /** Settles the models on the first tree, and returns the choice if one was asked for. */
  private @Nullable Ranking prepare(
      Alignment alignment, Alignment rows, Phylogeny tree, Interruption interruption) {
    UnaryOperator<Fitter> settings = fitter -> job.settings.apply(fitter.withLengths(job.lengths));
    FreeModel parts = job.candidates.partsToChoose();
    Fitter.Monitor monitor =
        (evaluations, logLikelihood) -> {
          report(1, Candidates.AUTO, evaluations, logLikelihood);
          return !interruption.isRequested();
        };
    Ranking choice =
        parts == null
            ? null
            : located(
                1,
                () ->
                    ModelChoice.of(rows)
                        .withPartitions(parts)
                        .withFitters(settings)
                        .rank(tree, monitor));
    candidates = located(1, () -> job.candidates.with(choice, rows));
    candidates.forEach(each -> fitters.add(settings.apply(Fitter.of(alignment, each.model()))));
    return choice;
  }

  private <T> T located(long number, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException misfit) {
      throw job.inputs.located(misfit, number);
    }
  }

  private void fitTree(
      Alignment alignment,
      AnnotatedTree given,
      long number,
      FitOutput files,
      TreeTests tests,
      Interruption interruption) {
    treeCount = number;
    Phylogeny tree = phylogeny(given, number);
    Alignment rows = located(number, () -> TaxonMatch.of(tree.taxa(), alignment).alignment());
    Ranking choice = number == 1 ? prepare(alignment, rows, tree, interruption) : null;
    guards.forEach(guard -> guard.check(tree, alignment));
    interruption.defer();
    List<FittedTree> fits = new ArrayList<>();
    while (fits.size() < fitters.size() && !interruption.isRequested()) {
      String name = candidates.get(fits.size()).name();
      Fitter fitter = fitters.get(fits.size());
      fits.add(fit(monitor -> fitter.fit(tree, monitor), name, number, 0, interruption));
    }
    shareMaxima(fits, choice, tree, interruption);
    unconverged += (int) fits.stream().filter(each -> !each.converged()).count();
    if (!fits.isEmpty()) {
      fits.forEach(each -> warnings.about(each.fit().score(), number));
      fits.sort(
          Comparator.comparingDouble((FittedTree each) -> each.fit().bic())
              .thenComparing(FittedTree::candidate));
      files.add(given, fits.get(0), rows);
      Map<String, Selection> selections = new LinkedHashMap<>();
      if (!interruption.isRequested()) {
        fits.forEach(each -> selections.put(each.candidate(), files.addClasses(each, alignment)));
      }
      FitFormat.Remarks remarks =
          new FitFormat.Remarks(
              job.lengths == Fitter.Lengths.SCALE,
              choice,
              NestedPair.among(fits, job.candidates),
              selections);
      format.lines(fits, remarks).forEach(out::println);
    }
    if (interruption.isRequested()) {
      throw new Interrupted();
    }
    tests.add(fits, rows);
  }

  /**
   * Lets each model climb from the others' fits until none rises, so that none is below one nested
   * in it. All see the fits of the round before, so their order does not matter.
   */
  private void shareMaxima(
      List<FittedTree> fits, @Nullable Ranking choice, Phylogeny tree, Interruption interruption) {
    List<Fit> risen = new ArrayList<>(fits.stream().map(FittedTree::fit).toList());
    if (choice != null) {
      risen.add(choice.fit());
    }
    while (!risen.isEmpty()) {
      List<Fit> rivals = risen;
      risen = new ArrayList<>();
      for (int at = 0; at < fits.size() && !interruption.isRequested(); at++) {
        Fitter fitter = fitters.get(at);
        FittedTree own = fits.get(at);
        FittedTree next =
            fit(
                monitor -> fitter.improve(tree, own.fit(), rivals, monitor),
                own.candidate(),
                own.number(),
                own.seconds(),
                interruption);
        fits.set(at, next);
        if (next.logLikelihood() > own.logLikelihood()) {
          risen.add(next.fit());
        }
      }
    }
  }

  private Phylogeny phylogeny(AnnotatedTree given, long number) {
    Phylogeny tree = given.phylogeny(0);
    if (job.lengths != Fitter.Lengths.FIT
        && !IntStream.range(0, tree.edgeCount()).allMatch(given::hasLength)) {
      throw new InputException(
          "%s: tree %s has a missing or negative length, which --branches %s needs; leave that option out to fit every length"
              .formatted(job.inputs.trees(), number, job.lengths.name().toLowerCase(Locale.ROOT)));
    }
    return tree;
  }

  private FittedTree fit(
      Function<Fitter.Monitor, Fit> search,
      String name,
      long number,
      double secondsBefore,
      Interruption interruption) {
    long start = System.nanoTime();
    try {
      Fit fit =
          search.apply(
              (evaluations, logLikelihood) -> {
                report(number, name, evaluations, logLikelihood);
                return evaluations < job.mostEvaluations && !interruption.isRequested();
              });
      Ending ending =
          switch (fit.outcome()) {
            case CONVERGED -> Ending.CONVERGED;
            case STALLED -> Ending.STALLED;
            case CANCELLED -> interruption.isRequested() ? Ending.INTERRUPTED : Ending.LIMIT;
          };
      double seconds = secondsBefore + (double) (System.nanoTime() - start) / 1e9;
      return new FittedTree(number, name, fit, ending, seconds);
    } catch (InputException misfit) {
      throw job.inputs.located(misfit, number);
    }
  }

  private void report(long number, String name, int evaluations, double logLikelihood) {
    if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
      lastReport = System.nanoTime();
      err.printf(
          Locale.ROOT,
          "fitting tree %d under %s: lnL %.3f at evaluation %d%n",
          number,
          name,
          logLikelihood,
          evaluations);
    }
  }
}
