package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.TaxonMatch;
import org.lvd.bench.datasets.Notices;
import org.lvd.bench.datasets.Pair;
import org.lvd.io.Models;
import org.lvd.model.Model;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.tree.Phylogeny;

/**
 * Pruning against LvD on real trees and alignments.
 *
 * @param model the model of all pairs, or none to use each pair's own model file
 * @param proteinModel takes its place where the alignment is protein
 * @param seed matters only where a collection has no alignments, and they are simulated
 */
public record Empirical(
    RealData data,
    Optional<Model> model,
    Optional<Model> proteinModel,
    int minTaxa,
    long seed,
    Methods methods) {
  /** The name of the experiment and of its table. */
  public static final String NAME = "empirical";

  private static final Layout LAYOUT = Schema.EMPIRICAL;

  /** Folders hold these words, by which a protein model finds the pairs to try again. */
  private static final String NO_PROTEIN_MODEL = "the alignment is protein but the model is not";

  /** Folders hold these words too, which tell a pair that was not wanted from an unusable one. */
  static final String TOO_SMALL = " taxa, fewer than --min-taxa ";

  /** Checks the range, and that the models fit together. */
  public Empirical {
    Ranges.checkAtLeast("--min-taxa", minTaxa, 0);
    if (proteinModel.isPresent()) {
      if (!proteinModel.get().alphabets().equals(Set.of(Alphabet.PROTEIN))) {
        throw new InputException(
            "--protein-model " + proteinModel.get() + " is not for protein; give one such as LG");
      }
      if (model.map(common -> common.alphabets().contains(Alphabet.PROTEIN)).orElse(true)) {
        throw new InputException(
            "--protein-model goes beside a --model for DNA, and these options already cover protein; leave it out");
      }
    }
  }

  /** Plans one run for each pair. */
  public Experiment plan() {
    Comparison comparison = new Comparison(UpdatingContender.LVD);
    List<Run> runs = new ArrayList<>();
    for (Pair pair : data.pairs()) {
      boolean pruningLeads = runs.size() % 2 == 0;
      Run run =
          new Run(
              RealData.key(pair),
              CostModel.ofPair(pair.cost()),
              notices -> List.of(row(pair, comparison, pruningLeads, notices)),
              Optional.empty());
      runs.add(run.with(methods.chosen(), methods.baseline(), () -> read(pair)));
    }
    Map<String, Object> settings = data.settings();
    settings.put("model", model.map(Model::toString).orElse("each pair's own"));
    proteinModel.ifPresent(protein -> settings.put("protein_model", protein.toString()));
    settings.put("min_taxa", minTaxa);
    settings.put("seed", seed);
    settings.putAll(methods.settings());
    return new Experiment(
        NAME,
        methods.tables(LAYOUT, Schema.SKIPPED),
        settings,
        Naming.DATASET,
        runs,
        reason -> proteinModel.isPresent() && reason.startsWith(NO_PROTEIN_MODEL));
  }

  private List<Object> row(
      Pair pair, Comparison comparison, boolean pruningLeads, Consumer<String> notices) {
    Subject subject = read(pair);
    Notices.of(subject.tree(), subject.alignment(), subject.model()).forEach(notices);
    List<Object> row = new ArrayList<>(RealData.key(pair));
    row.addAll(List.of(subject.tree().tipCount(), subject.alignment().siteCount()));
    row.addAll(comparison.measure(subject, pruningLeads));
    row.add(subject.model());
    return row;
  }

  private Subject read(Pair pair) {
    int taxa = pair.tree().tipCount();
    if (taxa < minTaxa) {
      throw new InputException("the tree has " + taxa + TOO_SMALL + minTaxa);
    }
    Model usual = model.orElseGet(() -> ownModel(pair));
    long pairSeed = Seeds.of(seed, RealData.name(pair));
    Alignment read =
        model.isPresent() ? pair.alignment(pairSeed) : pair.alignmentAsFitted(pairSeed);
    Phylogeny tree = pair.treeFor(read);
    Alignment alignment = TaxonMatch.of(tree.taxa(), read).alignment();
    boolean isProtein = alignment.alphabet().equals(Alphabet.PROTEIN);
    Model chosen = isProtein ? proteinModel.orElse(usual) : usual;
    if (!chosen.alphabets().contains(alignment.alphabet())) {
      throw new InputException(
          isProtein
              ? NO_PROTEIN_MODEL + "; give a --protein-model beside the --model, or --own-models"
              : "the alignment is DNA but the model is not; give a --model that suits it, or --own-models");
    }
    return new Subject(tree, alignment, chosen.scaledOn(tree, alignment).boundTo(alignment));
  }

  private static Model ownModel(Pair pair) {
    return Models.read(
        pair.modelFile()
            .orElseThrow(() -> new InputException("the pair has no model file; give a --model")));
  }
}
