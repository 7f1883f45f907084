package org.lvd.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.model.internal.Dialect;
import org.lvd.model.internal.Layout;
import org.lvd.model.internal.Outcome;
import org.lvd.model.internal.Outcome.Trait;
import org.lvd.model.internal.PrintedRun;
import org.lvd.model.internal.Rounding;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.ValueFiles;
import org.lvd.model.internal.WrittenModel;
import org.lvd.model.internal.WrittenPart;

/** What a report says of its run besides the model, by which a reading of it can be checked. */
public final class ReportedRun {
  private final PrintedRun printed;
  private final Outcome outcome;
  private final Layout layout;
  private final ValueFiles files;

  ReportedRun(PrintedRun printed, Layout layout, ValueFiles files) {
    this.printed = printed;
    this.outcome = printed.outcome();
    this.layout = layout;
    this.files = files;
  }

  /** Returns where the report came from, which may be empty. */
  public String source() {
    return layout.source();
  }

  /** Returns the log-likelihood that the program printed. */
  public OptionalDouble logLikelihood() {
    return outcome.logLikelihood();
  }

  /**
   * Returns the model with those values free that the program fitted once more after it printed
   * them, if it did.
   */
  public Optional<FreeModel> laterFit() {
    if (!outcome.traits().contains(Trait.FITTED_LATER)) {
      return Optional.empty();
    }
    List<WrittenPart> entries =
        printed.models().stream()
            .map(text -> text.replaceFirst("^(GTR\\{[^}]*+}\\+F)U\\{[^}]*+}", "$1O"))
            .map(text -> text.replaceAll("(^GTR|\\+G4[am]|\\+I)U?\\{[^}]*+}", "$1"))
            .map(text -> new WrittenPart(text, "", false))
            .toList();
    WrittenModel free = new WrittenModel(layout, entries, Dialect.REPORT, files, List.of());
    return Optional.of(FreeModel.of(free).withLinkedLengths());
  }

  /** Tells whether the program may take a constant protein site with gaps for a variable one. */
  public boolean gapsMayVary() {
    return outcome.traits().contains(Trait.GAPS_MAY_VARY);
  }

  /** Returns the run's tree in Newick, from the report or from the run's file beside it. */
  public Optional<String> tree() {
    return outcome.tree();
  }

  /** Tells whether the report gives the sum of its tree's lengths, and this rounds to it. */
  public Optional<Boolean> hasTreeLength(double length) {
    return outcome.treeLength().map(sum -> sum.admits(length));
  }

  /**
   * Returns the model as printed, and then one model for each printed value of a part, with that
   * value moved, in every part, as far as rounding can have moved it.
   */
  public Stream<Model> roundings() {
    int most = printed.models().stream().mapToInt(Rounding::valueCount).max().orElse(0);
    return IntStream.range(-1, most).mapToObj(this::withValueMoved);
  }

  private Model withValueMoved(int index) {
    ModelString strings = new ModelString(files, Dialect.REPORT, false);
    return Model.of(
        layout,
        printed.models().stream()
            .map(text -> withComposite(strings.parse(outcome.rounding().moved(text, index))))
            .toList());
  }

  /** A report's string has +FC with values where the program counted them. */
  PartModel withFrequencyRule(PartModel model, String text) {
    return Term.split(text).stream()
        .filter(term -> term.name().equals("FC") && !term.lists().isEmpty())
        .map(term -> Arrays.stream(term.values()).boxed().toList())
        .map(values -> model.withCounting(new Recount(values, outcome.rounding().frequency())))
        .findFirst()
        .orElseGet(() -> withComposite(model));
  }

  private PartModel withComposite(PartModel model) {
    return outcome.composite().isPresent()
        ? model.withCounting(new CompositeMatch(outcome.composite().getAsDouble()))
        : model;
  }

  /** Refuses an alignment that lacks the weights or the added sites of the run. */
  void requireSitesOf(Alignment alignment) {

    if (outcome.traits().contains(Trait.WEIGHTED) && !alignment.isWeighted()) {
      throw new InputException(
          "RAxML weighted the sites with -a, and this alignment has no weights; give it as NEXUS with those weights in a WTSET, or write the model as a string");
    }
    if (outcome.traits().contains(Trait.CONSTANT_SITES_ADDED) && !hasSitesOf(alignment)) {
      throw new InputException(
          "IQ-TREE added constant sites with -fconst, so it scored %s sites and this alignment has %s; give the same counts as --constant-sites, or write the model as a string"
              .formatted(outcome.siteCount(), alignment.siteCount()));
    }
  }

  List<Notice> noticesOn(Alignment alignment) {
    return hasSitesOf(alignment)
        ? List.of()
        : List.of(
            Notice.warning(
                "the run had %s sites and this alignment has %s, so it is of other data, or had constant sites added with -fconst"
                    .formatted(outcome.siteCount(), alignment.siteCount())));
  }

  private boolean hasSitesOf(Alignment alignment) {
    int count = outcome.siteCount();
    return count == 0
        || count == alignment.siteCount()
        || count == IntStream.range(0, alignment.siteCount()).mapToDouble(alignment::weight).sum();
  }
}
