package org.lvd.cli.fit;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/** Fits the trees of a file as they are read, each under every candidate model. */
public final class Fitting {
  /** What to fit, and how. */
  public record Job(
      Inputs inputs,
      List<Candidate> candidates,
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
        job.candidates.stream()
            .map(each -> new ReportGuard(each.model().start(), warnings))
            .toList();
  }

  /** Fits, prints and writes each tree. Returns whether every fit ran and converged. */
  public boolean run(FitFiles files) {
    try (Interruption interruption = new Interruption()) {
      try {
        fitAll(files, interruption);
        warnings.tell(files.finish());
      } catch (Interrupted stopped) {
        err.println("lvd: interrupted" + (files.hasResults() ? "; " + files.finishEarly() : ""));
        return false;
      }
    }
    if (unconverged > 0) {
      err.println(
          "lvd: "
              + (unconverged == 1 ? "1 fit" : unconverged + " fits")
              + " did not converge; the values are only the best so far");
    }
    return unconverged == 0;
  }

  private void fitAll(FitFiles files, Interruption interruption) {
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
              firstModel(),
              alignment -> {
                List<Fitter> fitters = fitters(alignment);
                return (tree, number) ->
                    fitTree(fitters, alignment, tree, number, files, interruption);
              });
    } catch (InputException refusal) {
      if (!files.hasResults()) {
        throw refusal;
      }
      throw new InputException(refusal.getMessage() + "; " + files.finishEarly(), refusal);
    }
  }

  /** It stands for all in reading the alignment. */
  private Model firstModel() {
    Candidate first = job.candidates.get(0);
    for (Candidate other : job.candidates) {
      if (!other.model().start().alphabets().equals(first.model().start().alphabets())) {
        throw incomparable(first.name(), other.name(), "alphabets");
      }
    }
    return first.model().start();
  }

  private static InputException incomparable(String one, String other, String what) {
    return new InputException(
        "the models '%s' and '%s' are for different %s, so BIC cannot rank them; fit them apart"
            .formatted(one, other, what));
  }

  private List<Fitter> fitters(Alignment alignment) {
    return job.candidates.stream()
        .map(
            each -> job.settings.apply(Fitter.of(alignment, each.model()).withLengths(job.lengths)))
        .toList();
  }

  private void fitTree(
      List<Fitter> fitters,
      Alignment alignment,
      AnnotatedTree given,
      long number,
      FitFiles files,
      Interruption interruption) {
    Phylogeny tree = phylogeny(given, number);
    Alignment rows = rows(tree, alignment, number);
    guards.forEach(guard -> guard.check(tree, alignment));
    interruption.defer();
    List<FittedTree> fits = new ArrayList<>();
    while (fits.size() < fitters.size() && !interruption.isRequested()) {
      String name = job.candidates.get(fits.size()).name();
      Fitter fitter = fitters.get(fits.size());
      fits.add(fit(monitor -> fitter.fit(tree, monitor), name, number, 0, interruption));
    }
    shareMaxima(fitters, fits, tree, interruption);
    unconverged += (int) fits.stream().filter(each -> !each.converged()).count();
    if (!fits.isEmpty()) {
      fits.forEach(each -> warnings.about(each.fit().score(), number));
      fits.sort(
          Comparator.comparingDouble((FittedTree each) -> each.fit().bic())
              .thenComparing(FittedTree::candidate));
      files.add(given, fits.get(0), rows);
      format.lines(fits, job.lengths == Fitter.Lengths.SCALE).forEach(out::println);
    }
    if (interruption.isRequested()) {
      throw new Interrupted();
    }
  }

  /**
   * Lets each model climb from the others' fits until none rises, so that none is below one nested
   * in it. All see the fits of the round before, so their order does not matter.
   */
  private void shareMaxima(
      List<Fitter> fitters, List<FittedTree> fits, Phylogeny tree, Interruption interruption) {
    List<Fit> risen = fits.stream().map(FittedTree::fit).toList();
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

  /**
   * Returns the sequences of a tree's taxa. At the first tree, the models must agree on the data.
   */
  private Alignment rows(Phylogeny tree, Alignment alignment, long number) {
    try {
      Alignment rows = TaxonMatch.of(tree.taxa(), alignment).alignment();
      if (number == 1 && job.candidates.size() > 1) {
        Candidate first = job.candidates.get(0);
        byte[] sites = first.dataOfSites(rows);
        for (Candidate other : job.candidates.subList(1, job.candidates.size())) {
          if (!Arrays.equals(sites, other.dataOfSites(rows))) {
            throw incomparable(first.name(), other.name(), "sites");
          }
        }
      }
      return rows;
    } catch (InputException misfit) {
      throw job.inputs.located(misfit, number);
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
