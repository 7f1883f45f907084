package org.lvd.bench.score;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.io.internal.Composition;
import org.lvd.likelihood.Algorithm;
import org.lvd.likelihood.Score;
import org.lvd.likelihood.Scorer;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/** Scores the trees of a file as they are read, on an alignment that is prepared once. */
public final class Scoring {
  /** What to score, and how. */
  public record Job(Path trees, Path alignment, Model model, Algorithm algorithm, int threads) {}

  private final Job job;
  private final ScoreFormat format;
  private final PrintWriter out;
  private final Warnings warnings;

  /** Prepares to print results to one writer and warnings to the other. */
  public Scoring(Job job, ScoreFormat format, PrintWriter out, PrintWriter err) {
    this.job = job;
    this.format = format;
    this.out = out;
    this.warnings = new Warnings(err);
  }

  /** Prints the score of each tree and hands it to the listener. */
  public void run(Consumer<Score> listener) {
    try (Stream<Phylogeny> stream = Trees.stream(job.trees())) {
      Iterator<Phylogeny> trees = stream.iterator();
      // Reading ahead finds a bad tree file before the wait for a large alignment.
      if (trees.hasNext()) {
        scoreAll(trees, readAlignment(), listener);
      }
    }
  }

  /** The model settles the alphabet, so a stray letter is never taken for a sign of protein. */
  private Alignment readAlignment() {
    Set<Alphabet> alphabets = job.model().alphabets();
    if (!alphabets.contains(Alphabet.PROTEIN)) {
      return Alignments.read(job.alignment(), Alphabet.DNA);
    }
    Alignment alignment = Alignments.read(job.alignment(), Alphabet.PROTEIN);
    if (alphabets.size() == 1 && Composition.looksLikeDna(alignment)) {
      warnings.aboutNucleotidesAsProtein(job.alignment());
    }
    return alignment;
  }

  private void scoreAll(Iterator<Phylogeny> trees, Alignment alignment, Consumer<Score> listener) {
    Scorer scorer = null;
    String earlierModel = "";
    for (long number = 1; trees.hasNext(); number++) {
      Phylogeny tree = trees.next();
      long start = System.nanoTime();
      Score score;
      try {
        if (scorer == null) {
          Model scaled = job.model().scaledOn(tree, alignment);
          scorer = Scorer.of(alignment, scaled, job.algorithm(), job.threads());
        }
        score = scorer.score(tree);
      } catch (InputException misfit) {
        throw located(misfit, number);
      }
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      ScoredTree scored = new ScoredTree(number, score, job.algorithm(), seconds);
      warnings.about(scored);
      String model = scored.score().model().toString();
      out.println(format.describe(scored, model, !model.equals(earlierModel)));
      if (out.checkError()) {
        throw new InputException("standard output is closed or full; stopped at tree " + number);
      }
      earlierModel = model;
      listener.accept(scored.score());
    }
  }

  private InputException located(InputException misfit, long number) {
    return new InputException(
        "%s, with tree %s of %s: %s"
            .formatted(job.alignment(), number, job.trees(), misfit.getMessage()),
        misfit);
  }
}
