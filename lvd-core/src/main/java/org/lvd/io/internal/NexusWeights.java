package org.lvd.io.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;

/** Reads the weights of a WTSET, or of PAUP*'s WEIGHTS command. */
final class NexusWeights {
  private static final Pattern WEIGHT = Pattern.compile("(?<![^\\s,])([^\\s,:]++)\\s*+:");

  private NexusWeights() {}

  /** Sets the weights that a list such as {@code 2: 1-10, 0.5: third} gives. */
  static void setListed(String list, Charsets lists, double[] weights) {
    Matcher entry = WEIGHT.matcher(list);
    boolean more = entry.find();
    if (!list.substring(0, more ? entry.start() : list.length()).isBlank()) {
      throw new InputException("the weights are not written like 2: 1-10, 1: 11-60");
    }
    BitSet remainder = lists.sites("1-.", false, weights.length);
    while (more) {
      double weight = weight(entry.group(1));
      int from = entry.end();
      more = entry.find();
      String items = list.substring(from, more ? entry.start() : list.length());
      BitSet sites =
          items.strip().matches("(?i)remainder\\s*+,?")
              ? (BitSet) remainder.clone()
              : lists.sites(items, false, weights.length);
      sites.stream().forEach(site -> weights[site] = weight);
      remainder.andNot(sites);
    }
  }

  /** Sets every weight, from a number or else a digit for each site. */
  static void setAll(String vector, double[] weights) {
    String[] words = vector.strip().split("[\\s,]++", -1);
    String digits = String.join("", words);
    if (words.length == weights.length) {
      Arrays.setAll(weights, site -> weight(words[site]));
    } else if (digits.length() == weights.length) {
      Arrays.setAll(weights, site -> weight(digits.substring(site, site + 1)));
    } else {
      throw new InputException(
          "the vector has %s weights for %s sites".formatted(words.length, weights.length));
    }
  }

  private static double weight(String word) {
    double weight = Decimals.parse(word);
    if (!(weight >= 0 && weight <= Alignment.MAX_WEIGHT)) {
      throw new InputException(
          "the weight %s is no number from 0 to %s"
              .formatted(Names.show(word), (long) Alignment.MAX_WEIGHT));
    }
    return weight;
  }
}
