package org.lvd.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.TaxonMatch;
import org.lvd.model.internal.Dialect;
import org.lvd.model.internal.Layout;
import org.lvd.model.internal.PartitionLines;
import org.lvd.model.internal.PrintedRun;
import org.lvd.model.internal.TreeLengths;
import org.lvd.model.internal.ValueFiles;
import org.lvd.model.internal.Values;
import org.lvd.model.internal.WrittenModel;
import org.lvd.model.internal.WrittenPart;
import org.lvd.tree.Phylogeny;

/**
 * The model of a whole alignment: one for all sites, or one for each of several parts. It is
 * immutable. Frequencies and the share of invariant sites may be left to be counted from the data;
 * all other values are given.
 *
 * <pre>{@code
 * Model parsed = Model.parse("HKY{4}+F+G4{0.5}");
 * Model built = Model.of(SiteModel.of(SubstitutionModel.hky(4, frequencies)).withGamma(0.5, 4));
 * }</pre>
 */
public final class Model {
  private final Layout layout;
  private final List<PartModel> models;
  private final TreeLengths treeLengths;
  private final List<Notice> notices;
  private final @Nullable ReportedRun run;

  private Model(
      Layout layout,
      List<PartModel> models,
      TreeLengths treeLengths,
      List<Notice> notices,
      @Nullable ReportedRun run) {
    this.notices = notices.stream().distinct().toList();
    this.layout = layout;
    this.models = List.copyOf(models);
    this.treeLengths = treeLengths;
    this.run = run;
  }

  /** Returns the model that has the given site model at every site. */
  public static Model of(SiteModel siteModel) {
    return of(Layout.whole(""), List.of(new PartModel(siteModel, null)));
  }

  static Model of(Layout layout, List<PartModel> models) {
    return new Model(layout, models, TreeLengths.NONE, List.of(), null);
  }

  /** Returns the model that a reader of {@code org.lvd.io} found. It is no API. */
  public static Model of(WrittenModel written) {
    return SiteFrequencyTerm.read(
        written, plain -> of(plain, false), model -> model, SiteFrequencies::applyTo);
  }

  /** Where it is for fitting, a value that is left out is free, and not refused. */
  static Model of(WrittenModel written, boolean fitting) {
    PrintedRun printed = written.run();
    ReportedRun run =
        printed == null ? null : new ReportedRun(printed, written.layout(), written.files());
    boolean isReport = run != null && written.dialect() == Dialect.REPORT;
    ModelString strings = new ModelString(written.files(), written.dialect(), fitting && !isReport);
    List<PartModel> models = new ArrayList<>();
    for (WrittenPart entry : written.entries()) {
      PartModel model = strings.parse(entry);
      models.add(run != null && isReport ? run.withFrequencyRule(model, entry.model()) : model);
    }
    return new Model(written.layout(), models, written.treeLengths(), List.of(), run)
        .with(isReport ? List.of() : strings.notices())
        .with(written.notices());
  }

  /**
   * Reads a model string in the notation of RAxML-NG or IQ-TREE, or one for each part, as in {@code
   * JC, a = 1-100; HKY{4}, b = 101-300}. Files, and strings that name them, are for {@code
   * org.lvd.io.Models}.
   *
   * @throws InputException if the text is no supported model or lacks a value
   */
  public static Model parse(String text) {
    return of(written(text));
  }

  static WrittenModel written(String text) {
    return new PartitionLines(text, "").model(new ValueFiles(name -> Optional.empty()));
  }

  /** Returns the run whose report this model was read from, until its values are replaced. */
  public Optional<ReportedRun> reportedRun() {
    return Optional.ofNullable(run);
  }

  /**
   * Returns what a user should know about how this model was read. A {@link #boundTo bound} model
   * adds what only the alignment shows, such as sites that no partition lists.
   */
  public List<Notice> notices() {
    return notices;
  }

  /** Returns this model with more notices, to which it adds its source. */
  Model with(List<Notice> more) {
    Stream<Notice> located =
        more.stream().map(notice -> new Notice(notice.level(), layout.located(notice.message())));
    return new Model(
        layout, models, treeLengths, Stream.concat(notices.stream(), located).toList(), run);
  }

  /** Tells whether the model was given for certain sites, as by a partition file or a report. */
  public boolean namesSites() {
    return run != null || !layout.isWhole();
  }

  /** Tells whether the parts are those of one model with {@link SiteFrequencies}. */
  public boolean hasSiteFrequencies() {
    return layout.profiled();
  }

  /** Returns the number of parts, which is 1 for a model without partitions. */
  public int partCount() {
    return models.size();
  }

  /** Returns the parts' alphabets. Read a file as characters if any has them, else as protein. */
  public Set<Alphabet> alphabets() {
    Set<Alphabet> alphabets = new LinkedHashSet<>();
    models.forEach(model -> alphabets.add(model.siteModel().alphabet()));
    return Collections.unmodifiableSet(alphabets);
  }

  /** Returns the {@link SiteModel#classList} of each part, before anything is counted. */
  public List<List<SiteClasses.SiteClass>> classLists() {
    return models.stream().map(model -> model.siteModel().classList()).toList();
  }

  /**
   * Splits an alignment into this model's parts and counts the values that were left open. Sites
   * that a NEXUS file does not list are in no part. A codon model reads its part {@link
   * Alignment#codons in frame}.
   *
   * @throws InputException if a site is in two parts, is in none where each needs one, or has data
   *     of another alphabet; or if the model needs site weights or a {@link #scaledOn tree}
   */
  public List<Partition> partitions(Alignment alignment) {
    if (StateCount.isOpen(this)) {
      return StateCount.applied(this, alignment).partitions(alignment);
    }
    if (run != null) {
      try {
        run.requireSitesOf(alignment);
      } catch (InputException e) {
        throw layout.refusal(String.valueOf(e.getMessage()));
      }
    }
    int[][] sites = layout.sitesOfParts(alignment);
    List<Alignment> data = PartData.of(this, alignment, sites);
    List<PartModel> scaled = scaled(alignment.siteCount(), data, null);
    int length = alignment.siteCount();
    IntFunction<Partition> made =
        at ->
            new Partition(layout.parts().get(at), sites[at], length, data.get(at), scaled.get(at));
    return indices().mapToObj(part -> layout.within(part, () -> made.apply(part))).toList();
  }

  /** Tells whether two models list the same ranges of sites, with the same alphabets, in order. */
  public boolean sameSitesAs(Model other) {
    return layout.sameSitesAs(other.layout)
        && !StateCount.isOpen(this)
        && indices().allMatch(part -> alphabet(part).equals(other.alphabet(part)));
  }

  /**
   * Returns the partitions of another model under this one, at a cost that does not grow with the
   * alignment: they share their data, and their frequencies are counted at most once.
   *
   * @throws IllegalArgumentException unless that model has the {@link #sameSitesAs same sites}
   */
  public List<Partition> rebind(List<Partition> partitions) {
    Layout earlier = new Layout("", partitions.stream().map(Partition::part).toList());
    if (!layout.sameSitesAs(earlier)
        || indices()
            .anyMatch(
                part -> !alphabet(part).equals(partitions.get(part).siteModel().alphabet()))) {
      throw new IllegalArgumentException("the model has other partitions or alphabets than before");
    }
    List<PartModel> scaled =
        scaled(
            partitions.get(0).wholeSiteCount(),
            partitions.stream().map(Partition::alignment).toList(),
            null);
    return indices()
        .mapToObj(part -> partitions.get(part).with(layout.parts().get(part), scaled.get(part)))
        .toList();
  }

  /**
   * Returns this model with every value that depends on the alignment written out.
   *
   * @throws InputException as {@link #partitions} does
   */
  public Model boundTo(Alignment alignment) {
    if (StateCount.isOpen(this)) {
      return StateCount.applied(this, alignment).boundTo(alignment);
    }
    List<Partition> parts = partitions(alignment);
    Model bound =
        withSiteModels(parts.stream().map(Partition::siteModel).toList())
            .with(PartData.notices(parts, alignment))
            .with(run == null ? List.of() : run.noticesOn(alignment));
    int[] unlisted = layout.unlistedSites(alignment);
    return unlisted.length == 0
        ? bound
        : new Model(layout.leavingOut(), bound.models, TreeLengths.NONE, bound.notices, null)
            .with(List.of(Layout.leftOut(unlisted, alignment.siteCount())));
  }

  /**
   * Returns the same parts with the given site models, one for each.
   *
   * @throws IllegalArgumentException if there are more or fewer
   */
  public Model withSiteModels(List<SiteModel> siteModels) {
    if (siteModels.size() != models.size()) {
      throw new IllegalArgumentException("give " + models.size() + " site models, one per part");
    }
    boolean parted = hasSiteFrequencies() && !SiteFrequencyTerm.shareAllElse(siteModels);
    return new Model(
        parted ? new Layout(layout.source(), layout.parts()) : layout,
        siteModels.stream().map(model -> new PartModel(model, null)).toList(),
        TreeLengths.NONE,
        notices,
        null);
  }

  /**
   * Returns the site model of each part when there are no data, as in a simulation.
   *
   * @param siteCount the length of the alignment, on which IQ-TREE's branch scalers can depend
   * @throws InputException if values are left to be counted
   */
  public List<SiteModel> siteModels(int siteCount) {
    if (StateCount.isOpen(this)) {
      throw StateCount.uncounted();
    }
    List<PartModel> scaled =
        treeLengths.isEmpty() ? models : scaledBy(treeLengths.scalers(layout.shares(siteCount)));
    return indices().mapToObj(part -> layout.within(part, scaled.get(part)::withoutData)).toList();
  }

  /**
   * Returns the index of the part of each site, for an alignment of the given length.
   *
   * @throws InputException unless each site is in exactly one part
   */
  public int[] partOfSite(int siteCount) {
    return layout.partOfSite(siteCount);
  }

  /**
   * Returns this model with IQ-TREE's tree lengths corrected for taxa that a part lacks. IQ-TREE
   * measures each length without the taxa that have only gaps in the part, so the branch scalers
   * follow only from the tree that it wrote, or else from its report, if that lay beside the
   * model's file. A model without tree lengths is returned as it is.
   *
   * @throws InputException as {@link #partitions} does, if a taxon has no sequence, or unless it
   *     {@link #hasScalersOn has scalers} on this tree
   */
  public Model scaledOn(Phylogeny tree, Alignment alignment) {
    if (treeLengths.isEmpty()) {
      return this;
    }
    List<PartModel> scaled = scaled(alignment.siteCount(), dataOf(tree, alignment), tree);
    return new Model(layout, scaled, TreeLengths.NONE, notices, run);
  }

  /** Tells whether {@link #scaledOn} can find the scalers. If not, a fit has to. */
  public boolean hasScalersOn(Phylogeny tree, Alignment alignment) {
    return treeLengths.isEmpty()
        || treeLengths
            .scalers(layout.shares(alignment.siteCount()), dataOf(tree, alignment), tree)
            .isPresent();
  }

  private List<Alignment> dataOf(Phylogeny tree, Alignment alignment) {
    Alignment rows = TaxonMatch.of(tree.taxa(), alignment).alignment();
    return PartData.of(this, rows, layout.sitesOfParts(rows));
  }

  /** Returns the models of the parts, with any tree lengths turned into branch scalers. */
  private List<PartModel> scaled(int siteCount, List<Alignment> data, @Nullable Phylogeny tree) {
    if (treeLengths.isEmpty()) {
      return models;
    }
    return scaledBy(
        treeLengths
            .scalers(layout.shares(siteCount), data, tree)
            .orElseThrow(
                () ->
                    layout.refusal(
                        "some taxa lack a partition, so IQ-TREE's tree lengths give the partitions' rates only on the tree that it wrote; put the run's .iqtree beside this file, or "
                            + (tree == null ? "call scaledOn with" : "give first")
                            + " its .treefile")));
  }

  private List<PartModel> scaledBy(double[] scalers) {
    return indices().mapToObj(part -> models.get(part).scaledBy(scalers[part])).toList();
  }

  Model withoutTreeLengths() {
    return new Model(layout, models, TreeLengths.NONE, notices, run);
  }

  Model withEachPart(UnaryOperator<PartModel> change) {
    return new Model(layout, models.stream().map(change).toList(), treeLengths, notices, run);
  }

  Model withNotices(List<Notice> all) {
    return new Model(layout, models, treeLengths, all, run);
  }

  Layout layout() {
    return layout;
  }

  List<PartModel> partModels() {
    return models;
  }

  boolean hasTreeLengths() {
    return !treeLengths.isEmpty();
  }

  Alphabet alphabet(int part) {
    return models.get(part).siteModel().alphabet();
  }

  private IntStream indices() {
    return IntStream.range(0, models.size());
  }

  /**
   * Returns the model in RAxML-NG's notation, on one line with semicolons between partitions. For a
   * model that is {@link #boundTo bound}, {@link #parse(String)} reads it back without loss.
   */
  @Override
  public String toString() {
    return hasSiteFrequencies()
        ? SiteFrequencyTerm.write(this, false)
        : notation(models.stream().map(PartModel::toString).toList());
  }

  /** Returns the same, but with the name of their file in place of any site frequencies. */
  public String toShortString() {
    return hasSiteFrequencies() ? SiteFrequencyTerm.write(this, true) : toString();
  }

  /** Returns the text of {@link #toString} with the given model strings, one for each part. */
  public String notation(List<String> strings) {
    if (layout.isWhole() && treeLengths.isEmpty()) {
      return strings.get(0);
    }
    String end = layout.unlisted() == Layout.Unlisted.LEFT_OUT ? "; " + Layout.LEAVE_OUT : "";
    return indices()
        .mapToObj(part -> line(part, strings.get(part)))
        .collect(joining("; ", "", end));
  }

  private String line(int part, String model) {
    String line = model + ", " + layout.parts().get(part);
    return treeLengths.isEmpty()
        ? line
        : line + " (tree length " + Values.format(treeLengths.ofParts().get(part)) + ")";
  }
}
