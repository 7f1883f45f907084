package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.TaxonMatch;
import org.lvd.bench.datasets.Pair;
import org.lvd.bench.results.Layout;
import org.lvd.io.Models;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * Pruning against LvD on real trees and alignments.
 *
 * @param model the model of all pairs, or none to use each pair's own model file
 * @param seed matters only where a collection has no alignments, and they are simulated
 */
public record Empirical(RealData data, Optional<Model> model, int minTaxa, long seed) {
  static final String NAME = "empirical";

  private static final Layout LAYOUT =
      Layout.of(
          NAME,
          "collection,dataset,taxa,sites," + Comparison.MEASURES + ",model",
          Naming.DATASET.header());

  /** Checks the range. */
  public Empirical {
    Ranges.checkAtLeast("--min-taxa", minTaxa, 0);
  }

  /** Plans one run for each pair. */
  public Experiment plan() {
    Comparison comparison = Comparison.withLvd();
    List<Run> runs = new ArrayList<>();
    for (Pair pair : data.pairs()) {
      boolean pruningLeads = runs.size() % 2 == 0;
      runs.add(
          new Run(
              RealData.key(pair),
              CostModel.ofPair(pair.cost()),
              () -> List.of(row(pair, comparison, pruningLeads))));
    }
    Map<String, Object> settings = data.settings();
    settings.put("model", model.map(Model::toString).orElse("each pair's own"));
    settings.put("min_taxa", minTaxa);
    settings.put("seed", seed);
    return new Experiment(
        NAME, List.of(LAYOUT, RealData.skipped("skipped")), settings, Naming.DATASET, runs);
  }

  private List<Object> row(Pair pair, Comparison comparison, boolean pruningLeads) {
    Phylogeny tree = pair.tree();
    if (tree.tipCount() < minTaxa) {
      throw new InputException(
          "the tree has %s taxa, fewer than --min-taxa %s".formatted(tree.tipCount(), minTaxa));
    }
    Model chosen = model.orElseGet(() -> ownModel(pair));
    long pairSeed = Seeds.of(seed, RealData.name(pair));
    Alignment read =
        model.isPresent() ? pair.alignment(pairSeed) : pair.alignmentAsFitted(pairSeed);
    Alignment alignment = TaxonMatch.of(tree.taxa(), read).alignment();
    if (!chosen.alphabets().contains(alignment.alphabet())) {
      throw new InputException(
          "the alignment is %s but the model is not; give a --model that suits it, or --own-models"
              .formatted(alignment.alphabet() == Alphabet.DNA ? "DNA" : "protein"));
    }
    Model bound = chosen.scaledOn(tree, alignment).boundTo(alignment);
    List<Object> row = new ArrayList<>(RealData.key(pair));
    row.addAll(List.of(tree.tipCount(), alignment.siteCount()));
    row.addAll(comparison.measure(tree, alignment, bound, pruningLeads));
    row.add(bound);
    return row;
  }

  private static Model ownModel(Pair pair) {
    return Models.read(
        pair.modelFile()
            .orElseThrow(() -> new InputException("the pair has no model file; give a --model")));
  }
}
