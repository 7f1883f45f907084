package org.lvd.model;

import java.util.stream.IntStream;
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

  /**
   * Returns where each site of {@link #alignment} is in the whole alignment, ascending and counted
   * from 0. A codon is at its first nucleotide.
   */
  public int[] sites() {
    return IntStream.range(0, alignment.siteCount()).map(at -> sites[at * width()]).toArray();
  }

  /** Returns all columns that the part lists: three for a codon, and those of a dropped stop. */
  public int[] columns() {
    return sites.clone();
  }

  /** Returns how many {@link #columns} make a site: 3 for codons, and else 1. */
  public int width() {
    return alignment.alphabet().geneticCode().isPresent() ? 3 : 1;
  }

  /** Returns these sites alone, in the site model's alphabet with any sets that they show. */
  public Alignment alignment() {
    return alignment;
  }

  /** Returns the model of these sites, with any counted values filled in. */
  public SiteModel siteModel() {
    return siteModel;
  }
}
