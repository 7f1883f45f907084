package org.lvd.model;

import org.lvd.alignment.Alignment;

/** Some sites of an alignment with their model: see {@link Model#partitions}. It is immutable. */
public final class Partition {
  private final Layout.Part part;
  private final int[] sites;
  private final Alignment alignment;
  private final CodeCounts counts;
  private final SiteModel siteModel;

  Partition(Layout.Part part, int[] sites, Alignment alignment, PartModel model) {
    this(part, sites, alignment, new CodeCounts(alignment), model);
  }

  private Partition(
      Layout.Part part, int[] sites, Alignment alignment, CodeCounts counts, PartModel model) {
    this.part = part;
    this.sites = sites;
    this.alignment = alignment;
    this.counts = counts;
    this.siteModel = model.bind(counts);
  }

  /** Returns the same data under another name and model, without counting anything twice. */
  Partition with(Layout.Part renamed, PartModel model) {
    return new Partition(renamed, sites, alignment, counts, model);
  }

  Layout.Part part() {
    return part;
  }

  /** Returns the name in the partition file, or "all" for a model without partitions. */
  public String name() {
    return part.name();
  }

  /** Returns a copy of the site numbers in the whole alignment, ascending and counted from 0. */
  public int[] sites() {
    return sites.clone();
  }

  /** Returns these sites alone, in the alphabet of the site model. */
  public Alignment alignment() {
    return alignment;
  }

  /** Returns the model of these sites, with any counted frequencies filled in. */
  public SiteModel siteModel() {
    return siteModel;
  }
}
