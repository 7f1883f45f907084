package org.lvd.model;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;

/**
 * Which sites belong to which part.
 *
 * @param source the file that says so, for messages; empty if there is none
 */
record Layout(String source, List<Part> parts) {
  static final int MOST_PARTS = 100_000;

  /** The one part of a model that has no partitions. */
  static final Part WHOLE = new Part("all", List.of(SiteRange.ALL));

  /** A named set of sites. */
  record Part(String name, List<SiteRange> ranges) {
    long siteCount(int alignmentLength) {
      return ranges.stream().mapToLong(range -> range.within(alignmentLength).count()).sum();
    }

    @Override
    public String toString() {
      return name + " = " + ranges.stream().map(SiteRange::toString).collect(joining(", "));
    }
  }

  static void checkCount(int parts) {
    if (parts > MOST_PARTS) {
      throw new InputException("there are over %s partitions; join some".formatted(MOST_PARTS));
    }
  }

  boolean isWhole() {
    return parts.size() == 1 && parts.get(0).equals(WHOLE);
  }

  boolean sameSitesAs(Layout other) {
    return parts.size() == other.parts.size()
        && IntStream.range(0, parts.size())
            .allMatch(part -> parts.get(part).ranges().equals(other.parts.get(part).ranges()));
  }

  /** Returns the part of each site, after checking that it has exactly one. */
  int[] partOfSite(int siteCount) {
    int[] owners = new int[siteCount];
    Arrays.fill(owners, -1);
    for (int part = 0; part < parts.size(); part++) {
      for (SiteRange range : parts.get(part).ranges()) {
        claim(part, range.within(siteCount), owners);
      }
    }
    int[] orphans = IntStream.range(0, siteCount).filter(site -> owners[site] < 0).toArray();
    if (orphans.length > 0) {
      throw refusal(
          "site %s is in no partition (%s of the %s sites are not); give every site a model, or remove the site from the alignment"
              .formatted(orphans[0] + 1, orphans.length, siteCount));
    }
    return owners;
  }

  private void claim(int part, SiteRange range, int[] owners) {
    int last = range.site(range.count() - 1);
    if (last > owners.length) {
      throw refusal(
          "partition %s reaches site %s, but the alignment has %s sites; use the partitions of this alignment"
              .formatted(quotedName(part), last, owners.length));
    }
    for (int index = 0; index < range.count(); index++) {
      int site = range.site(index);
      if (owners[site - 1] >= 0) {
        throw refusal(
            "site %s is in partition %s and again in %s; list each site once"
                .formatted(site, quotedName(owners[site - 1]), quotedName(part)));
      }
      owners[site - 1] = part;
    }
  }

  /** Returns the sites of each part, ascending and counted from 0. */
  int[][] sitesOfParts(int siteCount) {
    int[] owners = partOfSite(siteCount);
    int[][] sites = new int[parts.size()][];
    Arrays.setAll(sites, part -> new int[(int) parts.get(part).siteCount(siteCount)]);
    int[] filled = new int[parts.size()];
    for (int site = 0; site < siteCount; site++) {
      sites[owners[site]][filled[owners[site]]++] = site;
    }
    return sites;
  }

  private String quotedName(int part) {
    return Values.quote(parts.get(part).name());
  }

  InputException refusal(int part, String message) {
    return refusal(isWhole() ? message : "partition " + quotedName(part) + ": " + message);
  }

  private InputException refusal(String message) {
    return new InputException(source.isEmpty() ? message : source + ": " + message);
  }
}
