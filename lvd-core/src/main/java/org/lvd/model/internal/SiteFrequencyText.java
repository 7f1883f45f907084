package org.lvd.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;

/** Reads IQ-TREE's .sitefreq: on each line a site, or some as in 1-3,7, and their frequencies. */
public final class SiteFrequencyText {
  private static final int MOST_SITES = 10_000_000;
  private static final double ROUNDING = 0.05;
  private static final String FORM =
      "write on each line a site's number and then its frequencies, with blanks between them";

  private final List<double @Nullable []> bySite = new ArrayList<>();
  private int states;

  private SiteFrequencyText() {}

  /** Returns the frequencies by site and state. */
  public static double[][] read(String text, String file) {
    SiteFrequencyText read = new SiteFrequencyText();
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = Values.plain(lines.next()).strip();
      try {
        if (!line.isEmpty()) {
          read.add(line.split("\\s+", -1));
        }
      } catch (InputException e) {
        throw new InputException(file + ": line " + number + ": " + e.getMessage(), e);
      }
    }
    int missing = read.bySite.isEmpty() ? 0 : read.bySite.indexOf(null);
    if (missing >= 0) {
      throw new InputException(
          "%s: site %s has no frequencies; give a line for every site"
              .formatted(file, missing + 1));
    }
    return read.bySite.toArray(double[][]::new);
  }

  private void add(String[] words) {
    if (words.length < 3 || !words[0].matches("\\d[-,\\d\\\\]*+")) {
      throw new InputException(
          Values.quote(words[0]) + " starts no line of site frequencies; " + FORM);
    }
    states = states == 0 ? words.length - 1 : states;
    double[] values =
        Values.checked(
            Arrays.stream(words).skip(1).mapToDouble(Values::number).toArray(),
            states,
            "frequencies");
    double sum = Arrays.stream(values).sum();
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new InputException(
          "the frequencies add up to %s, not 1; %s".formatted((float) sum, FORM));
    }
    for (SiteRange range : SiteRange.parse(words[0])) {
      if (range.last() > MOST_SITES) {
        throw new InputException(
            "sites beyond %s are not supported; check the file".formatted(MOST_SITES));
      }
      for (int at = 0; at < range.count(); at++) {
        set(range.site(at), values);
      }
    }
  }

  private void set(int site, double[] values) {
    while (bySite.size() < site) {
      bySite.add(null);
    }
    if (bySite.set(site - 1, values) != null) {
      throw new InputException("site " + site + " has frequencies already; list each site once");
    }
  }
}
