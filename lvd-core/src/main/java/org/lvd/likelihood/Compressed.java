package org.lvd.likelihood;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.internal.numerics.Correction;
import org.lvd.internal.numerics.Vectors;
import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.engine.Problem;
import org.lvd.likelihood.internal.engine.Purpose;
import org.lvd.likelihood.internal.fit.Unknowns;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * An alignment as the engine needs it: each partition's distinct patterns. It fits any tree of its
 * taxa.
 */
final class Compressed {
  private final List<Partition> partitions;
  private final List<Patterns> patterns;
  private final Map<String, Integer> rows = new HashMap<>();
  private final int siteCount;
  private final ScoredSites scored;

  Compressed(Alignment alignment, Model model) {
    partitions = model.partitions(alignment);
    patterns = partitions.stream().map(part -> Patterns.of(part.alignment())).toList();
    alignment.names().forEach(name -> rows.put(name, rows.size()));
    siteCount = alignment.siteCount();
    scored = new ScoredSites(siteCount, partitions);
  }

  private Compressed(Compressed other, List<Partition> partitions) {
    this.partitions = partitions;
    patterns = other.patterns;
    rows.putAll(other.rows);
    siteCount = other.siteCount;
    scored = other.scored;
  }

  /** Returns the same patterns under a model that has the same partitions. */
  Compressed under(Model model) {
    return new Compressed(this, model.rebind(partitions));
  }

  Engine engine(Phylogeny tree, Purpose purpose, Options options, boolean vectors) {
    int[] rowOfTip =
        tree.taxa().stream().mapToInt(name -> Objects.requireNonNull(rows.get(name))).toArray();
    return new Engine(
        tree,
        siteModels(partitions),
        new Problem(
            rowOfTip,
            patterns,
            purpose,
            options.threads(),
            options.memoryLimit(),
            vectors && Vectors.usable()));
  }

  /** Returns each partition's site model under a model that has the same partitions. */
  List<SiteModel> siteModels(Model model) {
    return siteModels(model.rebind(partitions));
  }

  private static List<SiteModel> siteModels(List<Partition> partitions) {
    return partitions.stream().map(Partition::siteModel).toList();
  }

  /** Returns the multiply-adds of a full evaluation if no sub-pattern were shared. */
  double mostWork() {
    double work = 0;
    for (int part = 0; part < partitions.size(); part++) {
      SiteModel model = partitions.get(part).siteModel();
      int states = model.alphabet().stateCount();
      work += (double) patterns.get(part).count() * model.categoryCount() * states * states;
    }
    return work * rows.size();
  }

  /** Returns the sites that the parts' corrections stand for. */
  double unseenSites() {
    return partitions.stream()
        .flatMap(part -> Correction.of(part.siteModel(), part.alignment()).stream())
        .mapToDouble(Correction::unseenSites)
        .sum();
  }

  /**
   * Returns a fit's values at their bounds, and names a tree so short that under Lewis's correction
   * it expects no site to change twice.
   */
  List<String> atBounds(Unknowns.Estimate found) {
    double repeats = 0;
    for (int part = 0; part < found.models().size(); part++) {
      SiteModel model = found.models().get(part);
      repeats +=
          Correction.of(model, partitions.get(part).alignment())
              .filter(Correction::isConditional)
              .map(own -> own.sites() * model.branchScaler())
              .orElse(Double.POSITIVE_INFINITY);
    }
    return repeats * Arrays.stream(found.lengths()).sum() < 1
        ? Stream.concat(
                found.atBounds().stream(),
                Stream.of(
                    "the tree's length is near 0, as under +ASC only repeated changes tell it; give the counts of constant sites if they are known"))
            .toList()
        : found.atBounds();
  }

  List<Partition> partitions() {
    return partitions;
  }

  ScoredSites scoredSites() {
    return scored;
  }

  int patternCount() {
    return patterns.stream().filter(part -> part.weight(0) > 0).mapToInt(Patterns::count).sum();
  }

  /** Puts values by partition into the order of the whole alignment. A site in none gets NaN. */
  double[] inOrder(double[][] byPartition) {
    double[] values = new double[siteCount];
    Arrays.fill(values, Double.NaN);
    for (int part = 0; part < byPartition.length; part++) {
      int[] sites = partitions.get(part).sites();
      for (int site = 0; site < sites.length; site++) {
        values[sites[site]] = byPartition[part][site];
      }
    }
    return values;
  }

  /** Puts log-likelihoods by partition into that order, and weighs them. */
  double[] bySite(double[][] byPartition) {
    return scored.weigh(inOrder(byPartition));
  }
}
