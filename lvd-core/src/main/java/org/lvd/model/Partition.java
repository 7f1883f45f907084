package org.lvd.model;

import org.lvd.alignment.Alignment;
import org.lvd.model.internal.Layout;

/** Some sites of an alignment with their model: see {@link Model#partitions}. It is immutable. */
public final class Partition {
  private final Layout.Part part;
  private final int[] sites;
  private final int wholeSiteCount;
  private final Alignment alignment;
  private final SiteCounts counts;
  private final SiteModel siteModel;

  Partition(
      Layout.Part part, int[] sites, int wholeSiteCount, Alignment alignment, PartModel model) {
    this(part, sites, wholeSiteCount, alignment, new SiteCounts(alignment), model);
  }

  private Partition(
      Layout.Part part,
      int[] sites,
      int wholeSiteCount,
      Alignment alignment,
      SiteCounts counts,
      PartModel model) {
    this.part = part;
    this.sites = sites;
    this.wholeSiteCount = wholeSiteCount;
    this.alignment = alignment;
    this.counts = counts;
    this.siteModel = model.bind(counts);
  }

  /** Returns the same data under another name and model, without counting anything twice. */
  Partition with(Layout.Part renamed, PartModel model) {
    return new Partition(renamed, sites, wholeSiteCount, alignment, counts, model);
  }

  Layout.Part part() {
    return part;
  }

  /** Returns the length of the alignment that this is a part of. */
  int wholeSiteCount() {
    return wholeSiteCount;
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

  /** Returns the model of these sites, with any counted values filled in. */
  public SiteModel siteModel() {
    return siteModel;
  }
}
