package org.lvd.cli.score;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.io.Trees;
import org.lvd.likelihood.Algorithm;
import org.lvd.likelihood.Score;
import org.lvd.likelihood.Scorer;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/** Scores the trees of a file as they are read, on an alignment that is prepared once. */
public final class Scoring {
  /**
   * What to score, and how.
   *
   * @param model that of every tree that has none of its own
   */
  public record Job(
      Inputs inputs, Model model, TreeModels ownModels, Algorithm algorithm, int threads) {}

  private static final Notice NOT_FITTED =
      Notice.note(
          "the model file is from a fit of several trees; a topology that was not among them is"
              + " scored under the model of the best");

  private final Job job;
  private final ScoreFormat format;
  private final PrintWriter out;
  private final Warnings warnings;

  /** Lines that wait for the check that the models are those of these trees. */
  private final List<String> waiting = new ArrayList<>();

  private @Nullable Alignment alignment;
  private @Nullable Scorer common;
  private String earlierModel = "";
  private long done;

  /** Prepares to print results to one writer and warnings to the other. */
  public Scoring(Job job, ScoreFormat format, PrintWriter out, PrintWriter err) {
    this.job = job;
    this.format = format;
    this.out = out;
    this.warnings = new Warnings(err);
  }

  /** Prints the score of each tree and hands it to the listener. */
  public void run(Consumer<Score> listener) {
    Inputs inputs = job.inputs();
    inputs
        .with(inputs.clock().checkedBy(tree -> score(tree).logLikelihood()))
        .forEachTree(
            Trees::streamAnnotated,
            job.model(),
            read -> {
              alignment = read;
              ReportGuard guard = new ReportGuard(job.model(), warnings);
              return (tree, number) -> {
                Score score = scoreAndPrint(tree.phylogeny());
                guard.check(tree.phylogeny(), read);
                listener.accept(score);
              };
            });
    job.ownModels().checkCount(done);
    waiting.forEach(this::print);
  }

  private Score scoreAndPrint(Phylogeny tree) {
    long start = System.nanoTime();
    Score score = score(tree);
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    warnings.about(score, ++done);
    String model = score.model().toShortString();
    String text =
        format.describe(
            new ScoredTree(done, score, job.algorithm(), seconds),
            model,
            !model.equals(earlierModel));
    earlierModel = model;
    if (job.ownModels().goesByNumber()) {
      waiting.add(text);
    } else {
      print(text);
    }
    return score;
  }

  /** Scores the tree whose turn it is, with any lengths. */
  private Score score(Phylogeny tree) {
    Optional<Model> own = job.ownModels().of(tree, done + 1);
    try {
      if (own.isPresent()) {
        return scorer(own.get(), tree).score(tree);
      } else if (!job.ownModels().isEmpty()) {
        warnings.tell(List.of(NOT_FITTED));
      }
      if (common == null) {
        common = scorer(job.model(), tree);
      }
      return common.score(tree);
    } catch (InputException misfit) {
      throw job.inputs().located(misfit, done + 1);
    }
  }

  private Scorer scorer(Model model, Phylogeny tree) {
    Alignment rows = Objects.requireNonNull(alignment);
    return Scorer.of(rows, model.scaledOn(tree, rows), job.algorithm(), job.threads());
  }

  private void print(String text) {
    out.println(text);
    if (out.checkError()) {
      throw new InputException("standard output is closed or full; stopped at tree " + done);
    }
  }
}
