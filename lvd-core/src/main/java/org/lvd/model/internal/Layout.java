package org.lvd.model.internal;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;

/**
 * Which sites belong to which part.
 *
 * @param source the file that says so, for messages; empty if there is none
 * @param profiled whether the parts are those of one model with frequencies by site
 */
public record Layout(String source, List<Part> parts, Unlisted unlisted, boolean profiled) {
  /** What becomes of sites that no part lists. */
  public enum Unlisted {
    REFUSED,
    /** Any are left out. It takes an alignment to tell whether there are some. */
    ALLOWED,
    /** There are some, and they are left out. */
    LEFT_OUT
  }

  /** The entry of a partition file that says {@link Unlisted#LEFT_OUT}. */
  public static final String LEAVE_OUT = "leave out other sites";

  private static final int NO_PART = -1;

  static final int MOST_PARTS = 100_000;

  /** The one part of a model that has no partitions. */
  static final Part WHOLE = new Part("all", List.of(SiteRange.ALL));

  /** A named set of sites. */
  public record Part(String name, List<SiteRange> ranges) {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[=;]|^['\\s]|\\s$");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    public Part {
      name = LINE_BREAK.matcher(name).replaceAll(" ");
    }

    public long siteCount(int alignmentLength) {
      return ranges.stream().mapToLong(range -> range.within(alignmentLength).count()).sum();
    }

    @Override
    public String toString() {
      String sites = ranges.stream().map(SiteRange::toString).collect(joining(", "));
      return (NEEDS_QUOTES.matcher(name).find() ? Quotes.quote(name) : name) + " = " + sites;
    }
  }

  public Layout(String source, List<Part> parts, Unlisted unlisted) {
    this(source, parts, unlisted, false);
  }

  public Layout(String source, List<Part> parts) {
    this(source, parts, Unlisted.REFUSED);
  }

  /** Returns the layout of a model that has no partitions. */
  public static Layout whole(String source) {
    return new Layout(source, List.of(WHOLE));
  }

  public static void checkCount(int parts) {
    if (parts > MOST_PARTS) {
      throw new InputException("there are over %s partitions; join some".formatted(MOST_PARTS));
    }
  }

  public boolean isWhole() {
    return parts.size() == 1 && parts.get(0).equals(WHOLE);
  }

  /** Returns each part's share of the sites that are listed. */
  public double[] shares(int siteCount) {
    return Values.normalised(
        parts.stream().mapToDouble(part -> (double) part.siteCount(siteCount)).toArray());
  }

  public boolean sameSitesAs(Layout other) {
    return parts.size() == other.parts.size()
        && IntStream.range(0, parts.size())
            .allMatch(part -> parts.get(part).ranges().equals(other.parts.get(part).ranges()));
  }

  /** Returns the part of each site, after checking that it has exactly one. */
  public int[] partOfSite(int siteCount) {
    int[] owners = owners(siteCount);
    refuse(orphans(owners, site -> true), siteCount);
    return owners;
  }

  /** Returns the number of sites that have frequencies. Each is a range of its own. */
  public int profiledSites() {
    return parts.stream().mapToInt(part -> part.ranges().size()).sum();
  }

  private int[] owners(int siteCount) {
    if (profiled && profiledSites() != siteCount) {
      throw refusal(
          "there are frequencies for %s sites, but the alignment has %s; use those of this alignment"
              .formatted(profiledSites(), siteCount));
    }
    int[] owners = new int[siteCount];
    Arrays.fill(owners, NO_PART);
    for (int part = 0; part < parts.size(); part++) {
      for (SiteRange range : parts.get(part).ranges()) {
        claim(part, range.within(siteCount), owners);
      }
    }
    return owners;
  }

  private static int[] orphans(int[] owners, IntPredicate counts) {
    return IntStream.range(0, owners.length)
        .filter(site -> owners[site] == NO_PART)
        .filter(counts)
        .toArray();
  }

  /** Returns the sites that are in no part, though the alignment does not exclude them. */
  public int[] unlistedSites(Alignment alignment) {
    return orphans(owners(alignment.siteCount()), site -> alignment.weight(site) > 0);
  }

  public Layout leavingOut() {
    return new Layout(source, parts, Unlisted.LEFT_OUT);
  }

  public static Notice leftOut(int[] unlistedSites, int siteCount) {
    return Notice.warning(
        "no partition lists %s of the %s sites (the first is site %s), so they are left out"
            .formatted(unlistedSites.length, siteCount, unlistedSites[0] + 1));
  }

  private void refuse(int[] orphans, int siteCount) {
    if (orphans.length > 0) {
      throw refusal(
          "site %s is in no partition (%s of the %s sites are not); list every site, or remove the site from the alignment"
              .formatted(orphans[0] + 1, orphans.length, siteCount));
    }
  }

  private void claim(int part, SiteRange range, int[] owners) {
    int last = range.site(range.count() - 1);
    if (last > owners.length) {
      throw refusal(
          "partition %s reaches site %s, but the alignment has %s sites; use the partitions of this alignment, or the --constant-sites that they were fitted with"
              .formatted(quotedName(part), last, owners.length));
    }
    for (int index = 0; index < range.count(); index++) {
      int site = range.site(index);
      if (owners[site - 1] != NO_PART) {
        throw refusal(
            "site %s is in partition %s and again in %s; list each site once, or name the charsets to use in a charpartition"
                .formatted(site, quotedName(owners[site - 1]), quotedName(part)));
      }
      owners[site - 1] = part;
    }
  }

  /** Returns the sites of each part, ascending and counted from 0. */
  public int[][] sitesOfParts(Alignment alignment) {
    int siteCount = alignment.siteCount();
    int[] owners = owners(siteCount);
    if (unlisted == Unlisted.REFUSED) {
      refuse(orphans(owners, site -> alignment.weight(site) > 0), siteCount);
    }
    int[][] sites = new int[parts.size()][];
    Arrays.setAll(sites, part -> new int[(int) parts.get(part).siteCount(siteCount)]);
    int[] filled = new int[parts.size()];
    for (int site = 0; site < siteCount; site++) {
      if (owners[site] != NO_PART) {
        sites[owners[site]][filled[owners[site]]++] = site;
      }
    }
    return sites;
  }

  private String quotedName(int part) {
    return Values.quote(parts.get(part).name());
  }

  /** Runs an action for a part, and adds the file and the part to a refusal. */
  public <T> T within(int part, Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      throw refusal(part, String.valueOf(e.getMessage()));
    }
  }

  public InputException refusal(int part, String message) {
    return refusal(isWhole() ? message : "partition " + quotedName(part) + ": " + message);
  }

  public InputException refusal(String message) {
    return new InputException(located(message));
  }

  public String located(String message) {
    return source.isEmpty() ? message : source + ": " + message;
  }
}
