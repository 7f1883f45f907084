package org.lvd.io.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.lvd.InputException;
import org.lvd.model.internal.SiteRange;

/**
 * NEXUS's lists of sites, such as {@code 1-100\3 coding 250-.}, and the sets that they name. A set
 * is read only once it is used, so one that is not may be anything.
 */
final class NexusSiteLists {
  /** PAUP* finds these in the data. Gaps, for one, are not kept apart from unknown states here. */
  private static final Set<String> FOUND_BY_PAUP =
      Set.of("GAPPED", "MISSAMBIG", "ALLMISSING", "CONSTANT", "UNINF");

  private record Definition(String list, boolean vector) {}

  /** A set that is being read: the items still to come, and the sites of those before. */
  private record Open(String key, Matcher items, BitSet sites) {}

  private final int siteCount;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<String, BitSet> known = new HashMap<>();

  NexusSiteLists(int siteCount) {
    this.siteCount = siteCount;
  }

  /** Returns a name as NEXUS compares it. */
  static String key(String name) {
    return name.replaceAll("['\"]", "").strip().replace(' ', '_').toUpperCase(Locale.ROOT);
  }

  void define(String name, String list, boolean vector) {
    definitions.put(key(name), new Definition(list, vector));
    known.clear();
  }

  /** Returns the sites, from 0, of a list or of a vector with a 1 or a 0 for each site. */
  BitSet sites(String list, boolean vector) {
    return vector ? ofVector(list) : ofList(list);
  }

  private BitSet ofVector(String vector) {
    String flags = vector.replaceAll("\\s", "");
    if (flags.length() != siteCount || !flags.matches("[01]*+")) {
      throw new InputException(
          "the vector is not a 0 or 1 for each of the " + siteCount + " sites");
    }
    BitSet sites = new BitSet();
    for (int site = 0; site < siteCount; site++) {
      sites.set(site, flags.charAt(site) == '1');
    }
    return sites;
  }

  /** Sets may name each other to any depth, so the open ones are on a stack of our own. */
  private BitSet ofList(String list) {
    BitSet all = new BitSet();
    Deque<Open> open = new ArrayDeque<>(List.of(new Open("", SiteRange.ITEM.matcher(list), all)));
    Set<String> started = new HashSet<>();
    while (!open.isEmpty()) {
      Open set = open.element();
      if (!set.items().find()) {
        open.pop();
        if (!open.isEmpty()) {
          known.put(set.key(), set.sites());
          open.element().sites().or(set.sites());
        }
      } else if (set.items().group(1) != null) {
        addRange(set.items(), set.sites());
      } else {
        String name = set.items().group();
        Definition named = definition(name);
        BitSet sites =
            named.vector()
                ? known.computeIfAbsent(key(name), key -> ofVector(named.list()))
                : known.get(key(name));
        if (sites != null) {
          set.sites().or(sites);
        } else if (started.add(key(name))) {
          open.push(new Open(key(name), SiteRange.ITEM.matcher(named.list()), new BitSet()));
        } else {
          throw new InputException("the CHARSET " + Names.show(name) + " contains itself");
        }
      }
    }
    return all;
  }

  private void addRange(Matcher item, BitSet sites) {
    SiteRange range = SiteRange.of(item).within(siteCount);
    if (range.last() > siteCount) {
      throw new InputException(
          Names.show(item.group()) + " is no range within the " + siteCount + " sites");
    }
    for (int index = 0; index < range.count(); index++) {
      sites.set(range.site(index) - 1);
    }
  }

  private Definition definition(String name) {
    String key = key(name);
    Definition set =
        definitions.getOrDefault(key, key.equals("ALL") ? new Definition("1-.", false) : null);
    if (set == null) {
      throw new InputException(
          Names.show(name)
              + (FOUND_BY_PAUP.contains(key)
                  ? " is a set that only PAUP* works out"
                  : " is no range of sites, and no CHARSET before it"));
    }
    return set;
  }
}
