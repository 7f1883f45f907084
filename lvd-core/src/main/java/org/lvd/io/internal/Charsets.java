package org.lvd.io.internal;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.model.internal.Layout;
import org.lvd.model.internal.Quotes;
import org.lvd.model.internal.SiteRange;

/**
 * NEXUS's lists of sites, such as {@code 1-100\3 coding 250-.}, and the sets that they name. A set
 * that cannot be read is refused once it is used, so one that is not may be anything.
 */
final class Charsets {
  /** PAUP* finds these in the data. Gaps, for one, are not kept apart from unknown states here. */
  private static final Set<String> FOUND_BY_PAUP =
      Set.of("gapped", "missambig", "allmissing", "constant", "uninf");

  /** What follows CHARSET, EXSET and their kin: {@code * name (qualifiers) = list}. */
  record Definition(boolean starred, String name, String qualifiers, @Nullable String given) {
    private static final Pattern FORM =
        Pattern.compile(
            "(?is)\\s*+(\\*?)\\s*+("
                + Quotes.QUOTED
                + "|(?:(?!\\s(?:standard|vector)\\s*+=)[^=(]"
                + "|\\((?!\\s*+(?:characters|standard|vector|(?:no)?tokens)\\b))*+)"
                + "((?:[^=(]|\\([^)]*+\\)?)*+)(?:=(.*))?");
    private static final Pattern VECTOR = Pattern.compile("(?i)(?<![\\w'])vector(?![\\w'])");

    static Definition of(String rest) {
      Matcher parts = FORM.matcher(rest);
      boolean unused = parts.matches(); // Every text does.
      return new Definition(
          !parts.group(1).isEmpty(),
          Quotes.unquote(parts.group(2)),
          parts.group(3),
          parts.group(4));
    }

    String list() {
      return given == null ? "" : given;
    }

    boolean isVector() {
      return VECTOR.matcher(qualifiers).find();
    }
  }

  private final Map<String, Supplier<Layout.Part>> sets = new LinkedHashMap<>();
  private long rangeCount;

  /** Returns an unquoted name as NEXUS compares it. */
  static String key(String name) {
    return name.replace("\"", "").replace(' ', '_').toLowerCase(Locale.ROOT);
  }

  void define(String name, Supplier<List<SiteRange>> reader) {
    try {
      Layout.Part part = new Layout.Part(name, reader.get());
      sets.put(key(name), () -> part);
    } catch (InputException fault) {
      sets.put(
          key(name),
          () -> {
            throw fault;
          });
    }
  }

  boolean has(String name) {
    return sets.containsKey(key(name));
  }

  List<Layout.Part> all() {
    return sets.values().stream().map(Supplier::get).toList();
  }

  List<SiteRange> named(String name) {
    Supplier<Layout.Part> set = sets.get(key(name));
    if (set == null && !key(name).equals("all")) {
      throw new InputException(
          Names.show(name)
              + (FOUND_BY_PAUP.contains(key(name))
                  ? " is a set that only PAUP* works out"
                  : " is neither a charset nor a range of sites; define it first, as in 'charset name = 1-100 101-.\\3;'"));
    }
    return set == null ? List.of(SiteRange.ALL) : set.get().ranges();
  }

  List<SiteRange> ranges(String list) {
    // A range is met twice: in its charset, and where that is used.
    SiteRange.checkCount(rangeCount / 2);
    List<SiteRange> ranges = SiteRange.parse(list, word -> named(Quotes.unquote(word)));
    rangeCount += ranges.size();
    return ranges;
  }

  /** Reads a list that may be empty or repeat itself, or a vector with a 1 or 0 for each site. */
  List<SiteRange> distinct(String list, boolean vector, int siteCount) {
    if (!vector) {
      return list.matches("[\\s,]*+") ? List.of() : ranges(list).stream().distinct().toList();
    }
    String flags = list.replaceAll("\\s", "");
    if (flags.length() != siteCount || !flags.matches("[01]*+")) {
      throw new InputException(
          "the vector is not a 0 or 1 for each of the " + siteCount + " sites");
    }
    return Pattern.compile("1++")
        .matcher(flags)
        .results()
        .map(run -> new SiteRange(run.start() + 1, run.end(), 1))
        .toList();
  }

  /** Returns the same sites, counted from 0. */
  BitSet sites(String list, boolean vector, int siteCount) {
    BitSet sites = new BitSet();
    for (SiteRange listed : distinct(list, vector, siteCount)) {
      SiteRange range = listed.within(siteCount);
      if (range.last() > siteCount) {
        throw new InputException(
            Names.show(listed.toString()) + " is no range within the " + siteCount + " sites");
      }
      for (int index = 0; index < range.count(); index++) {
        sites.set(range.site(index) - 1);
      }
    }
    return sites;
  }
}
