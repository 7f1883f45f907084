package org.lvd.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.model.internal.report.Outcome;

/** What a report says of its run besides the model, by which a reading of it can be checked. */
public final class ReportedRun {
  private final String source;
  private final Outcome outcome;
  private final Supplier<Stream<Model>> roundings;

  ReportedRun(String source, Outcome outcome, Supplier<Stream<Model>> roundings) {
    this.source = source;
    this.outcome = outcome;
    this.roundings = roundings;
  }

  /** Returns where the report came from, which may be empty. */
  public String source() {
    return source;
  }

  /** Returns the log-likelihood that the program printed. */
  public OptionalDouble logLikelihood() {
    return outcome.logLikelihood();
  }

  /** Returns how much the program's fitting may have gained after it printed the model. */
  public double laterGain() {
    return outcome.laterGain();
  }

  /** Returns the run's tree in Newick, from the report or from the run's file beside it. */
  public Optional<String> tree() {
    return outcome.tree();
  }

  /** Tells whether the report gives the sum of its tree's lengths, and this rounds to it. */
  public Optional<Boolean> hasTreeLength(double length) {
    return outcome.treeLength().map(printed -> printed.admits(length));
  }

  /**
   * Returns the model as printed, and then one model for each printed value of a part, with that
   * value moved, in every part, as far as rounding can have moved it.
   */
  public Stream<Model> roundings() {
    return roundings.get();
  }

  /** Refuses an alignment that lacks the weights or the added sites of the run. */
  void requireSitesOf(Alignment alignment) {
    Outcome.Sites sites = outcome.sites();
    if (sites.weighted() && !alignment.isWeighted()) {
      throw new InputException(
          "RAxML weighted the sites with -a, and this alignment has no weights; give it as NEXUS with those weights in a WTSET, or write the model as a string");
    }
    if (sites.constantAdded() && !hasSitesOf(alignment)) {
      throw new InputException(
          "IQ-TREE added constant sites with -fconst, so it scored %s sites and this alignment has %s; add them to the alignment, or write the model as a string"
              .formatted(sites.count(), alignment.siteCount()));
    }
  }

  List<Notice> noticesOn(Alignment alignment) {
    return hasSitesOf(alignment)
        ? List.of()
        : List.of(
            Notice.warning(
                "the run had %s sites and this alignment has %s, so it is of other data, or had constant sites added with -fconst"
                    .formatted(outcome.sites().count(), alignment.siteCount())));
  }

  private boolean hasSitesOf(Alignment alignment) {
    int count = outcome.sites().count();
    return count == 0
        || count == alignment.siteCount()
        || count == IntStream.range(0, alignment.siteCount()).mapToDouble(alignment::weight).sum();
  }
}
