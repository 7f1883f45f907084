package org.lvd.bench.peers;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.lvd.model.FreeModel;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.tree.Phylogeny;

/** Runs fits of all lengths and a model on a given topology, as whole processes. */
public final class Fits {
  /** A guess for GTR+G4, which serves for progress and shards. */
  private static final double SECONDS_PER_CHARACTER = 1e-5;

  private static final long BYTES_PER_CHARACTER = 500;

  /**
   * What every program is asked to do.
   *
   * @param isBare whether it gets the tree without its lengths
   * @param limit the CPU seconds after which it is stopped, or 0 for none
   * @param heapMegabytes for our own program, or 0 for its default
   */
  public record Job(String model, boolean isBare, int limit, int heapMegabytes) {
    /** Refuses a model that is not one string. */
    public Job {
      if (model.contains("=")) {
        throw new InputException("--model has partitions, which not all programs take; give one");
      }
      FreeModel.parse(model);
    }

    Alphabet alphabet() {
      return FreeModel.parse(model).start().alphabets().iterator().next();
    }
  }

  private final Job job;
  private final long masterSeed;

  /** Takes the seed of the data sets that are simulated. */
  public Fits(Job job, long masterSeed) {
    this.job = job;
    this.masterSeed = masterSeed;
  }

  /** Plans one run for each data set and program. */
  public Experiment plan(RealData data, List<FitProgram> programs) {
    List<Run> runs = new ArrayList<>();
    for (Pair pair : data.pairs()) {
      long size = pair.cost();
      for (FitProgram program : programs) {
        runs.add(
            new Run(
                List.of(pair.collection(), pair.dataset(), program, job.model),
                new Estimate(SECONDS_PER_CHARACTER * (double) size, BYTES_PER_CHARACTER * size),
                () -> List.of(Schema.FITS.row(row(pair, program)))));
      }
    }
    Map<String, Object> settings = data.settings();
    settings.put("programs", programs.stream().map(FitProgram::toString).toList());
    settings.put("models", List.of(job.model));
    settings.put("bare", job.isBare);
    settings.put("seed", masterSeed);
    return new Experiment(
        Schema.FITS.name(), List.of(Schema.FITS, Schema.SKIPPED_FITS), settings, Naming.FIT, runs);
  }

  private Map<String, Object> row(Pair pair, FitProgram program) {
    Alignment read = pair.alignmentAsFitted(masterSeed);
    Phylogeny tree = (job.isBare ? pair.tree() : pair.treeFor(read)).binary();
    if (tree.tipCount() < 3) {
      throw new InputException("a fit needs three taxa or more");
    }
    Alignment plain = Searches.withPlainNames(TaxonMatch.of(tree.taxa(), read).alignment());
    Map<String, Object> row = new HashMap<>();
    row.putAll(Map.of("collection", pair.collection(), "dataset", pair.dataset()));
    row.putAll(Map.of("program", program, "model", job.model));
    row.putAll(Map.of("taxa", plain.rowCount(), "sites", plain.siteCount()));
    if (program == FitProgram.LVD && job.heapMegabytes > 0) {
      row.put("heap_mb", job.heapMegabytes);
    }
    try (Scratch scratch = Scratch.create("lvd-fit")) {
      Path folder = scratch.folder();
      Alignments.writeFasta(plain, folder.resolve(Searcher.ALIGNMENT));
      String newick = Trees.toNewick(unrooted(tree, plain.names())) + "\n";
      Files.writeString(
          folder.resolve(FitProgram.TREE), job.isBare ? newick.replaceAll(":[^,);]*", "") : newick);
      TimedProcess ended = program.run(job, folder);
      row.putAll(Map.of("version", ended.version(program == FitProgram.LVD), "core", ended.core()));
      ended.peakKilobytes().ifPresent(peak -> row.put("peak_mb", measured((double) peak / 1024)));
      if (ended.wasCutOffAt(job.limit)) {
        row.put("unfinished_after_seconds", measured(ended.cpuSeconds()));
      } else {
        ended.checkSucceeded();
        row.put("wall_seconds", measured(ended.wallSeconds()));
        row.put("cpu_seconds", measured(ended.cpuSeconds()));
        row.put("lnl", program.value(ended, folder));
      }
      return row;
    } catch (IOException failure) {
      throw new InputException("it did not run: " + failure.getMessage(), failure);
    }
  }

  /** The node before a binary tree's root is its last inner child, and takes its place. */
  private static Phylogeny unrooted(Phylogeny tree, List<String> names) {
    int top = tree.root() - 1;
    int[] parents = new int[top + 1];
    double[] lengths = new double[top + 1];
    for (int node = 0; node < top; node++) {
      parents[node] = Math.min(tree.parent(node), top);
      lengths[node] =
          tree.branchLength(node) + (tree.parent(node) > top ? tree.branchLength(top) : 0);
    }
    parents[top] = Phylogeny.NONE;
    return Phylogeny.of(parents, lengths, Arrays.copyOf(names.toArray(String[]::new), top + 1));
  }
}
