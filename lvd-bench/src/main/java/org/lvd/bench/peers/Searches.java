package org.lvd.bench.peers;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.TaxonMatch;
import org.lvd.bench.datasets.Pair;
import org.lvd.bench.experiment.Estimate;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Naming;
import org.lvd.bench.experiment.RealData;
import org.lvd.bench.experiment.Run;
import org.lvd.bench.jvm.Scratch;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fitter;
import org.lvd.model.FreeModel;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.tree.Phylogeny;

/** Runs tree searches as whole processes, and scores all their trees with one fit. */
public final class Searches {
  private static final String CUT_OFF = "it was cut off at --time-limit ";
  private static final long BYTES_PER_CHARACTER = 500;

  private final int limit;
  private final long masterSeed;
  private final Map<Pair, Double> references = new HashMap<>();

  /** Takes the CPU seconds after which a program is stopped, or 0 for no limit. */
  public Searches(int limit, long masterSeed) {
    this.limit = limit;
    this.masterSeed = masterSeed;
  }

  /** Plans the runs seed by seed, so that a table which is not finished has every data set. */
  public Experiment plan(RealData data, List<Searcher> programs, List<Integer> seeds) {
    List<Run> runs = new ArrayList<>();
    for (int seed : seeds) {
      for (Pair pair : data.pairs()) {
        long size = pair.cost();
        for (Searcher program : programs) {
          runs.add(
              new Run(
                  List.of(pair.collection(), pair.dataset(), program, seed),
                  new Estimate(program.roughSeconds(size), BYTES_PER_CHARACTER * size),
                  () -> List.of(row(pair, program, seed))));
        }
      }
    }
    Map<String, Object> settings = data.settings();
    settings.put("programs", programs.stream().map(Searcher::toString).toList());
    settings.put("seeds", seeds);
    settings.put("seed", masterSeed);
    return new Experiment(
        Schema.SEARCHES.name(),
        List.of(Schema.SEARCHES, Schema.SKIPPED_SEARCHES),
        settings,
        Naming.SEARCH,
        runs,
        reason -> reason.startsWith(CUT_OFF) && !reason.equals(CUT_OFF + limit));
  }

  private List<Object> row(Pair pair, Searcher program, int seed) {
    Alignment read = pair.alignmentAsFitted(masterSeed);
    Phylogeny own = pair.treeFor(read);
    // In the order of their names: that of the tips would give the reference away.
    Alignment named = TaxonMatch.of(own.taxa().stream().sorted().toList(), read).alignment();
    Alignment plain = withPlainNames(named);
    boolean isProtein = named.alphabet().equals(Alphabet.PROTEIN);
    String model = isProtein ? "LG+G4" : "GTR+FO+G4";
    double reference = references.computeIfAbsent(pair, unused -> score(own, named, model));
    try (Scratch scratch = Scratch.create("lvd-search")) {
      Path folder = scratch.folder();
      Alignments.writeFasta(plain, folder.resolve(Searcher.ALIGNMENT));
      TimedProcess ended = TimedProcess.run(program.command(model, isProtein, seed), folder, limit);
      check(program, ended);
      Phylogeny found = firstTree(folder.resolve(program.treeFile()));
      if (!Set.copyOf(found.taxa()).equals(Set.copyOf(plain.names()))) {
        throw new InputException("its tree does not have the alignment's sequences");
      }
      return List.of(
          pair.collection(),
          pair.dataset(),
          program,
          seed,
          plain.rowCount(),
          plain.siteCount(),
          model,
          ended.version(program.isOurs()),
          ended.core(),
          measured(ended.wallSeconds()),
          measured(ended.cpuSeconds()),
          score(found, plain, model),
          reference);
    } catch (IOException failure) {
      throw new InputException("it did not run: " + failure.getMessage(), failure);
    }
  }

  /** Takes lengths as they are, however long. */
  private static Phylogeny firstTree(Path file) throws IOException {
    return Trees.parse(Files.readString(file));
  }

  static Alignment withPlainNames(Alignment alignment) {
    if (alignment.isWeighted()) {
      throw new InputException("its sites have weights, which not all programs take");
    }
    return Alignment.of(
        alignment.alphabet(),
        IntStream.range(0, alignment.rowCount()).mapToObj(row -> "t" + row).toList(),
        IntStream.range(0, alignment.rowCount()).mapToObj(alignment::sequence).toList());
  }

  private void check(Searcher program, TimedProcess ended) {
    if (ended.wasCutOffAt(limit)) {
      throw new InputException(CUT_OFF + limit);
    }
    ended.checkSucceeded();
    if (program == Searcher.FASTTREE && !ended.output().contains("Double precision")) {
      throw new InputException("this FastTree has single precision; build it with -DUSE_DOUBLE");
    }
  }

  /** A polytomy is resolved, so that it costs a program nothing against a branch of length zero. */
  private static double score(Phylogeny tree, Alignment alignment, String model) {
    return Fitter.of(alignment, FreeModel.parse(model)).fit(tree.binary()).score().logLikelihood();
  }
}
