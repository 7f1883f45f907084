package org.lvd.cli.score;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.TaxonMatch;
import org.lvd.model.ConstantSites;
import org.lvd.model.Model;
import picocli.CommandLine.Option;

/** The options that add constant sites to an alignment, or leave them out. */
public final class ConstantSiteOptions {
  @Option(
      names = "--constant-sites",
      split = ",",
      paramLabel = "A,C,G,T",
      hideParamSyntax = true,
      description =
          "Add so many constant sites of each state, as IQ-TREE's -fconst does. They are one weighted column for each state, after the last.")
  private double @Nullable [] counts;

  @Option(
      names = "--variable-sites",
      description = "Leave out the constant sites of each part whose model has +ASC.")
  private boolean variable;

  /** Makes the options that change nothing, until they are parsed. */
  public ConstantSiteOptions() {}

  /** Tells whether it matters which sequences a tree has. */
  boolean dependOnTaxa() {
    return variable;
  }

  /**
   * Returns the alignment to work on.
   *
   * @param taxa those among which a site must vary
   * @param model null if it is still to be chosen
   */
  public Alignment apply(Alignment read, List<String> taxa, @Nullable Model model) {
    boolean corrected = model != null && ConstantSites.areCorrectedFor(model);
    if (counts != null && corrected) {
      throw new InputException(
          "--constant-sites and +ASC both stand for the sites that were left out; keep one, or give each part its counts as +ASC_STAM{a/c/g/t}");
    } else if (variable && (model == null || !corrected)) {
      throw new InputException(
          "--variable-sites is for a model that corrects for them; add +ASC to the first --model, as in GTR+G+ASC");
    } else if (variable && model != null) {
      return leftOut(read, taxa, model);
    } else if (model == null && counts == null && ConstantSites.areLacking(read)) {
      throw new InputException(
          "no site is constant, as among SNPs, so the models of 'auto' would make branches far too long; give the counts with --constant-sites A,C,G,T, or --model GTR+G+ASC, or name another model");
    }
    return counts == null ? read : added(inStatesOf(read, model), counts, model);
  }

  private static Alignment leftOut(Alignment read, List<String> taxa, Model model) {
    Alignment kept = ConstantSites.leftOut(TaxonMatch.of(taxa, read).alignment(), model);
    double[] weights = IntStream.range(0, read.siteCount()).mapToDouble(kept::weight).toArray();
    long count =
        IntStream.range(0, weights.length)
            .filter(site -> weights[site] < read.weight(site))
            .count();
    return read.withWeights(weights)
        .withNotice(
            Notice.note(
                "%s of the %s sites are left out as constant".formatted(count, weights.length)));
  }

  /** Characters are read with every digit and letter, of which only the model's have counts. */
  private static Alignment inStatesOf(Alignment read, @Nullable Model model) {
    if (model == null || model.alphabets().size() > 1 || !Inputs.hasCharacters(model)) {
      return read;
    }
    Model sized = model.alphabets().contains(Alphabet.CHARACTERS) ? model.boundTo(read) : model;
    return read.selectSites(
        IntStream.range(0, read.siteCount()).toArray(), sized.alphabets().iterator().next());
  }

  private static Alignment added(Alignment read, double[] counts, @Nullable Model model) {
    if (model != null
        && model.alphabets().stream()
            .anyMatch(
                own ->
                    !own.equals(Alphabet.CHARACTERS)
                        && own.stateCount() != read.alphabet().stateCount())) {
      throw new InputException(
          "--constant-sites is for data of one kind, and not for codons; give each part its counts as +ASC_STAM{...}");
    }
    Alignment longer = ConstantSites.added(read, counts);
    if (model != null
        && model.namesSites()
        && model.reportedRun().isEmpty()
        && !listsAll(model, read.siteCount(), longer)) {
      throw new InputException(
          "--constant-sites adds the sites %s-%s, which no partition lists; list them, or give each part its counts as +ASC_STAM{a/c/g/t}"
              .formatted(read.siteCount() + 1, longer.siteCount()));
    }
    return longer;
  }

  private static boolean listsAll(Model model, int first, Alignment longer) {
    double[] given =
        IntStream.range(0, longer.siteCount())
            .mapToDouble(site -> site < first ? longer.weight(site) : 0)
            .toArray();
    return model.partitions(longer.withWeights(given)).stream()
            .flatMapToInt(part -> IntStream.of(part.sites()))
            .filter(site -> site >= first && longer.weight(site) > 0)
            .count()
        == IntStream.range(first, longer.siteCount())
            .filter(site -> longer.weight(site) > 0)
            .count();
  }
}
